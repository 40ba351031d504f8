/**
 * Argument checks and result types, for the sibling packages.
 *
 * The checks are small enough to be inlined; their errors are built in functions that are not.
 *
 * @module
 */
import { isComplex } from "../complex/_is_complex.ts";
import type { Complex } from "../complex/complex.ts";

export type { Complex };

/**
 * The result type for arguments of types `A` and `B`: `number` if both are, else `Complex`.
 *
 * @internal
 */
export type Like<A, B = number> = A extends number ? (B extends number ? number : Complex)
  : Complex;

/** Returns `x` if it is a number, and throws a `TypeError` otherwise. */
export function checkReal(fn: string, name: string, x: unknown): number {
  return typeof x === "number" ? x : rejectType(fn, name, "a number", x);
}

/**
 * Returns `z`, already known to be no number, if it is complex, and throws a `TypeError` if not.
 */
export function checkComplex(fn: string, name: string, z: unknown): Complex {
  return isComplex(z) ? z : rejectType(fn, name, "a number or a complex { re, im }", z);
}

/** Like {@linkcode checkComplex}, but a number passes too and gets the imaginary part +0. */
export function toComplex(fn: string, name: string, z: unknown): Complex {
  return typeof z === "number" ? { re: z, im: 0 } : checkComplex(fn, name, z);
}

/** Throws the `TypeError` for argument `name` of `fn`, which should have been `expected`. */
export function rejectType(fn: string, name: string, expected: string, value: unknown): never {
  throw new TypeError(`${fn}: ${name} must be ${expected}, not ${describe(value)}`);
}

/** Throws the `RangeError` of `fn`; `rule` names the limit or range that the call is beyond. */
export function rejectRange(fn: string, rule: string): never {
  throw new RangeError(`${fn}: ${rule}`);
}

function describe(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (isComplex(value)) return "a complex number";
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return "an array";
  return typeof value === "object" ? "an object of another shape" : `a ${typeof value}`;
}
