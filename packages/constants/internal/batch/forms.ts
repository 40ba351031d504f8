// Each batch form brings a loop of its own, because an engine inlines the scalar function only
// into a loop that calls nothing else.
import type { Complex } from "../../complex/complex.ts";
import type { EmbeddedKernel } from "../simd/mod.ts";
import { evaluate } from "./_evaluate.ts";
import { COMPLEX, type Form, type Parts, REAL } from "./_form.ts";
import type {
  ComplexBatch1,
  ComplexBatch2,
  Loop1,
  Loop2,
  Loop3,
  MixedBatch2,
  RealBatch1,
  RealBatch2,
  RealBatch3,
} from "./types.ts";

/** Declares the batch form of `name(x)`. With a `kernel`, `loop` computes what that leaves. */
export function realBatch1(name: string, loop: Loop1, kernel?: EmbeddedKernel): RealBatch1 {
  return declareForm(name, ["x"], [REAL], loop, kernel);
}

/** Declares the batch form of a function of two real arguments, called `names` in errors. */
export function realBatch2(name: string, names: [string, string], loop: Loop2): RealBatch2 {
  return declareForm(name, names, [REAL, REAL], loop);
}

/** Declares the batch form of a function of three real arguments, called `names` in errors. */
export function realBatch3(name: string, names: [string, string, string], loop: Loop3): RealBatch3 {
  return declareForm(name, names, [REAL, REAL, REAL], loop);
}

/** Declares the batch form of `name(z)`. With a `kernel`, `loop` computes what that leaves. */
export function complexBatch1(name: string, loop: Loop1, kernel?: EmbeddedKernel): ComplexBatch1 {
  return declareForm(name, ["z"], [COMPLEX], loop, kernel);
}

/** Declares the batch form of a complex function of a real `x`. Its result is twice as long. */
export function realToComplexBatch1(name: string, loop: Loop1): RealBatch1 {
  return declareForm(name, ["x"], [REAL], loop, undefined, COMPLEX);
}

/** Declares the batch form of a function of two complex arguments, called `names` in errors. */
export function complexBatch2(name: string, names: [string, string], loop: Loop2): ComplexBatch2 {
  return declareForm(name, names, [COMPLEX, COMPLEX], loop);
}

/**
 * Declares the batch form of a function of a real order and a complex argument. `loop` gets one
 * element per order, however the caller laid them out.
 */
export function mixedBatch2(name: string, names: [string, string], loop: Loop2): MixedBatch2 {
  return declareForm(name, names, [REAL, COMPLEX], loop);
}

/** Stores `z` as value number `i` of an interleaved array. */
export function storeComplex(out: Float64Array, i: number, z: Complex): void {
  out[2 * i] = z.re;
  out[2 * i + 1] = z.im;
}

function declareForm<Batch>(
  name: string,
  names: string[],
  parts: Parts[],
  loop: Form["loop"],
  kernel?: EmbeddedKernel,
  resultParts: Parts = parts[parts.length - 1],
): Batch {
  const form: Form = { name, names, parts, resultParts, loop, kernel };
  const batch = (...args: unknown[]): unknown => evaluate(form, args);
  return Object.defineProperty(batch, "name", { value: name }) as Batch;
}
