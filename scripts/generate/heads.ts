/** Splits values into short heads, whose products are exact, and what remains. */
import { arb, type Ball } from "../arb/mod.ts";

/** The fast kernels' tables count heads in units of 2^-24, as whole numbers make short literals. */
const HEAD_BITS = 24;

/** The multiple of 2^-`bits` nearest to `value`. */
export function roundToBits(value: Ball, bits: number): number {
  return arb("arb_floor", value.scaled(bits).add(0.5).midpoint()).toNumber() / 2 ** bits;
}

/** `value` as a whole number of units of 2^-24, and the rest. */
export function headAndTail(value: Ball): [number, number] {
  const head = roundToBits(value, HEAD_BITS);
  return [head * 2 ** HEAD_BITS, value.sub(head).toNumber()];
}

/** `value` as multiples of 2^-`bits[0]`, 2^-`bits[1]` and so on, and one double for the rest. */
export function cut(value: Ball, bits: number[]): number[] {
  if (bits.length === 0) return [value.toNumber()];
  const head = roundToBits(value, bits[0]);
  return [head, ...cut(value.sub(head), bits.slice(1))];
}

/** `value` rounded to `bits` bits. */
export function shortened(value: Ball, bits: number): number {
  const x = value.toNumber(), unit = 2 ** (Math.floor(Math.log2(Math.abs(x))) + 1 - bits);
  return Math.round(x / unit) * unit;
}
