/** From typed text to the arguments of a call. */
import { type Complex, formatComplex, parseComplex } from "@specfun/constants/complex";
import type { Entry, Parameter } from "./catalog.ts";

/** An argument or a result. */
export type Value = number | Complex;

/** A function with its parameters fixed. */
export interface Call {
  readonly name: string;
  /** `null` holds the place of the plotted argument. */
  readonly values: readonly (Value | null)[];
}

/** Reads a value of a kind, as a `number` if its imaginary part is +0. Throws if it cannot. */
export function readValue(text: string, { name, kind }: Pick<Parameter, "name" | "kind">): Value {
  const z = parseComplex(text);
  if (kind === "complex") return Object.is(z.im, 0) ? z.re : z;
  if (z.im !== 0) throw new RangeError(`${name} must be real`);
  if (kind === "whole" && !Number.isInteger(z.re)) {
    throw new RangeError(`${name} must be a whole number`);
  }
  return z.re;
}

/** Writes a value with all its digits and the sign of its zeros. */
export function writeValue(value: Value): string {
  if (typeof value !== "number") return formatComplex(value);
  return Object.is(value, -0) ? "-0" : `${value}`;
}

/** The call with these parameters, or nothing if one is missing. */
export function callOf(entry: Entry, parameters: ReadonlyMap<string, Value>): Call | undefined {
  const values = entry.signature.map((a) => typeof a === "string" ? null : parameters.get(a.name));
  return values.every((value) => value !== undefined) ? { name: entry.name, values } : undefined;
}

/** The whole argument list, with `variable` in its place. */
export function argumentsOf<T>(call: Call, variable: T): (Value | T)[] {
  return call.values.map((value) => value ?? variable);
}

/** Writes a call as in `polylog(2.5, z)`. */
export function writeCall({ name, values }: Call, variable = ""): string {
  return `${name}(${values.map((v) => v === null ? variable : writeValue(v)).join(", ")})`;
}

/** Whether no parameter is complex. */
export function hasRealParameters(call: Call): boolean {
  return argumentsOf(call, 0).every((value) => typeof value === "number");
}

/** The text to show for something thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : `${error}`;
}
