import { copyIn, copyOut, isFloat64Array, view } from "./_arrays.ts";
import type { Call, Operand } from "./_check.ts";
import { COMPLEX, type Form, type Parts } from "./_form.ts";

/** Values per chunk of a plain loop: enough to hide the cost of a step, and still in cache. */
export const LOOP_CHUNK = 2048;

/** Kept between calls, since a short call would otherwise spend most of its time allocating. */
const scratches: Float64Array[] = [];

/** Room for a chunk of argument number `k`. The result counts as the argument after the last. */
function scratch(k: number): Float64Array {
  return scratches[k] ??= new Float64Array(COMPLEX * LOOP_CHUNK);
}

/** Repeats each single value of a call `n` times, for all its steps to read. */
export function repeatSingles({ parts }: Form, { operands }: Call, n: number): void {
  for (let k = 0; k < operands.length; k++) {
    const { elements, single } = operands[k];
    if (!single) continue;
    const chunk = scratch(k), first = elements[0], last = elements[parts[k] - 1];
    for (let i = 0; i < n * parts[k]; i += 2) {
      chunk[i] = first;
      chunk[i + 1] = last;
    }
  }
}

/**
 * Runs the plain loop on the `n` values from number `start` on. Unless `out` is `apart` from the
 * inputs, it reads them all before it overwrites any.
 */
export function loopStep(form: Form, call: Call, apart: boolean, start: number, n: number): void {
  const { operands, out, count } = call, parts = form.resultParts;
  const arrays: Float64Array[] = [];
  for (let k = 0; k < operands.length; k++) {
    arrays.push(read(operands[k], k, form.parts[k], count, start, n));
  }
  const direct = apart && isFloat64Array(out);
  const results = direct ? from(out, start * parts) : scratch(operands.length);
  arrays.push(results);
  runLoop(form, arrays, n);
  if (!direct) copyOut(results, n * parts, out, start * parts);
}

/**
 * Runs the form's loop on `arrays`, of which the last takes the results, with NaN for each value at
 * which it throws a `RangeError`.
 */
export function runLoop(form: Form, arrays: Float64Array[], n: number): void {
  if (completes(form, arrays, n)) return;
  const parts = [...form.parts, form.resultParts];
  for (let i = 0; i < n; i++) {
    const values = arrays.map((array, k) => view(array, i * parts[k], parts[k]));
    if (!completes(form, values, 1)) values[form.parts.length].fill(NaN);
  }
}

function completes({ loop }: Form, arrays: Float64Array[], n: number): boolean {
  const args = new Array<Float64Array | number>(arrays.length + 1);
  for (let k = 0; k < arrays.length; k++) args[k] = arrays[k];
  args[arrays.length] = n;
  try {
    // V8 does not inline such a call. If it did, the driver would use up the budget for inlining
    // that the loop needs for its scalar function.
    Reflect.apply(loop, undefined, args);
    return true;
  } catch (error) {
    if (error instanceof RangeError) return false;
    throw error;
  }
}

/** An array that starts with the `n` values of argument `k` from number `start` on. */
function read(
  { elements, single }: Operand,
  k: number,
  parts: Parts,
  count: number,
  start: number,
  n: number,
): Float64Array {
  if (single) return scratch(k);
  if (elements.length !== count * parts) copyRealParts(elements, start, n, scratch(k));
  else if (isFloat64Array(elements)) return from(elements, start * parts);
  else copyIn(elements, start * parts, n * parts, scratch(k));
  return scratch(k);
}

function from(array: Float64Array, start: number): Float64Array {
  return start === 0 ? array : array.subarray(start);
}

/** Reads real orders from an interleaved array. One that is not real is outside the domain. */
function copyRealParts(pairs: ArrayLike<number>, start: number, n: number, to: Float64Array): void {
  for (let i = 0, j = 2 * start; i < n; i++, j += 2) to[i] = pairs[j + 1] === 0 ? pairs[j] : NaN;
}
