import type { Complex } from "../../complex/complex.ts";

/** `Float16Array` where the consumer's `lib` declares it, and otherwise `never`. */
export type HalfArray = typeof globalThis extends { Float16Array: { prototype: infer T } } ? T
  : never;

/** An array that can hold results. */
export type FloatArray = Float64Array | Float32Array | HalfArray;

/** An array that counts as `Float64Array`. */
export type DoubleArray =
  | Float64Array
  | readonly number[]
  | Int8Array
  | Int16Array
  | Int32Array
  | Uint8Array
  | Uint8ClampedArray
  | Uint16Array
  | Uint32Array;

/** An array of real values, or of interleaved complex ones. */
export type NumberArray = FloatArray | DoubleArray;

/** An argument of a real batch form. */
export type RealArgument = number | NumberArray;

/** An argument of a complex batch form. */
export type ComplexArgument = number | Complex | NumberArray;

/** The last argument: any `Argument`, but an array if none of those `Before` it can be one. */
export type LastArgument<Before, Argument> = [Before] extends [number | Complex] ? NumberArray
  : Argument;

/** The widest float array that a member of the union `U` counts as. */
export type WidestOf<U> = [Extract<U, DoubleArray>] extends [never]
  ? [Extract<U, Float32Array>] extends [never]
    ? [Extract<U, HalfArray>] extends [never] ? never : HalfArray
  : Float32Array
  : Float64Array;

/** The result for arguments of types `A`, `B` and `C`, each of which may be a union. */
export type Widest<A, B = number, C = number> = A extends unknown
  ? B extends unknown ? C extends unknown ? WidestOf<A | B | C> : never : never
  : never;

/** The result when `Out` is passed: that array, or `Fresh` if it is `undefined`. */
export type Filled<Out, Fresh> = Out extends undefined ? Fresh : Out;

/**
 * The batch form of a function of one real argument.
 *
 * @internal
 */
export interface RealBatch1 {
  /** Fills and returns `out`. */
  <X extends NumberArray, Out extends FloatArray | undefined>(
    x: X,
    out: Out,
  ): Filled<Out, Widest<X>>;
  /** Returns a new array as wide as `x`. */
  <X extends NumberArray>(x: X): Widest<X>;
}

/**
 * The batch form of a function of one complex argument, on interleaved arrays.
 *
 * @internal
 */
export type ComplexBatch1 = RealBatch1;

/** The batch form of a function of two arguments, of the types `First` and `Second`. */
export interface Batch2<First, Second> {
  /** Fills and returns `out`. */
  <A extends First, B extends LastArgument<A, Second>, Out extends FloatArray | undefined>(
    a: A,
    b: B,
    out: Out,
  ): Filled<Out, Widest<A, B>>;
  /** Returns a new array as wide as the widest argument. */
  <A extends First, B extends LastArgument<A, Second>>(a: A, b: B): Widest<A, B>;
}

/**
 * The batch form of a function of two real arguments.
 *
 * @internal
 */
export type RealBatch2 = Batch2<RealArgument, RealArgument>;

/**
 * The batch form of a function of two complex arguments, on interleaved arrays.
 *
 * @internal
 */
export type ComplexBatch2 = Batch2<ComplexArgument, ComplexArgument>;

/**
 * The batch form of a function of a real order and a complex argument.
 *
 * @internal
 */
export type MixedBatch2 = Batch2<RealArgument, ComplexArgument>;

/**
 * The batch form of a function of three real arguments.
 *
 * @internal
 */
export interface RealBatch3 {
  /** Fills and returns `out`. */
  <
    A extends RealArgument,
    B extends RealArgument,
    C extends LastArgument<A | B, RealArgument>,
    Out extends FloatArray | undefined,
  >(a: A, b: B, c: C, out: Out): Filled<Out, Widest<A, B, C>>;
  /** Returns a new array as wide as the widest argument. */
  <A extends RealArgument, B extends RealArgument, C extends LastArgument<A | B, RealArgument>>(
    a: A,
    b: B,
    c: C,
  ): Widest<A, B, C>;
}

/**
 * Computes `n` values from `x` into `out`. Complex values take two elements each.
 *
 * @internal
 */
export type Loop1 = (x: Float64Array, out: Float64Array, n: number) => void;

/**
 * Like {@linkcode Loop1}, for two arguments. A single value arrives repeated `n` times.
 *
 * @internal
 */
export type Loop2 = (a: Float64Array, b: Float64Array, out: Float64Array, n: number) => void;

/**
 * Like {@linkcode Loop2}, for three arguments.
 *
 * @internal
 */
export type Loop3 = (
  a: Float64Array,
  b: Float64Array,
  c: Float64Array,
  out: Float64Array,
  n: number,
) => void;
