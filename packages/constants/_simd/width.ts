// Every kernel is compiled twice: with this file as it stands, and with 32 in place of 64.

/** The type of a lane. */
export type Float = f64;

/** The unsigned type of a lane's bits. */
export type Bits = u64;
