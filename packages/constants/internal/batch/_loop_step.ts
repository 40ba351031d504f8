import { copy, isFloat64Array, view } from "./_arrays.ts";
import type { Call, Operand } from "./_check.ts";
import type { Form, Parts } from "./_form.ts";
import type { Overlap } from "./_overlap.ts";

/** Computes the `n` values from number `start` on, reading all before it overwrites any. */
export type Step = (start: number, n: number) => void;

/** Gives the `n` values of an argument from number `start` on, as a loop reads them. */
type Reader = (start: number, n: number) => Float64Array;

/** The step that runs the form's plain loop on up to `size` values. */
export function loopStep(form: Form, call: Call, size: number, overlap: Overlap): Step {
  const { operands, out, count } = call;
  const parts = form.resultParts;
  const readers = operands.map((operand, k) => reader(operand, form.parts[k], count, size));
  const direct = overlap === "apart" && isFloat64Array(out);
  const results = direct ? out : new Float64Array(size * parts);
  return (start, n) => {
    const target = view(results, direct ? start * parts : 0, n * parts);
    runLoop(form, readers.map((read) => read(start, n)), target, n);
    if (!direct) out.set(target, start * parts);
  };
}

/** Runs the form's loop, with NaN for each value at which it throws a `RangeError`. */
export function runLoop(form: Form, inputs: Float64Array[], out: Float64Array, n: number): void {
  if (completes(form, inputs, out, n)) return;
  for (let i = 0; i < n; i++) {
    const values = inputs.map((input, k) => view(input, i * form.parts[k], form.parts[k]));
    const result = view(out, i * form.resultParts, form.resultParts);
    if (!completes(form, values, result, 1)) result.fill(NaN);
  }
}

function completes(form: Form, inputs: Float64Array[], out: Float64Array, n: number): boolean {
  try {
    form.loop(inputs, out, n);
    return true;
  } catch (error) {
    if (error instanceof RangeError) return false;
    throw error;
  }
}

function reader({ elements, single }: Operand, parts: Parts, count: number, size: number): Reader {
  const laidOutForLoop = !single && elements.length === count * parts;
  if (laidOutForLoop && isFloat64Array(elements)) {
    return (start, n) => view(elements, start * parts, n * parts);
  }
  const chunk = new Float64Array(size * parts);
  if (single) {
    for (let i = 0; i < chunk.length; i++) chunk[i] = elements[i % parts];
    return () => chunk;
  }
  return (start, n) => {
    if (laidOutForLoop) copy(elements, start * parts, n * parts, chunk);
    else copyRealParts(elements, start, n, chunk);
    return chunk;
  };
}

/** Reads real orders from an interleaved array. One that is not real is outside the domain. */
function copyRealParts(pairs: ArrayLike<number>, start: number, n: number, to: Float64Array): void {
  for (let i = 0, j = 2 * start; i < n; i++, j += 2) to[i] = pairs[j + 1] === 0 ? pairs[j] : NaN;
}
