import { loadKernel } from "../simd/kernel.ts";
import { SHORT } from "./_arrays.ts";
import { checkCall } from "./_check.ts";
import type { Form } from "./_form.ts";
import { kernelStep } from "./_kernel_step.ts";
import { LOOP_CHUNK, loopStep, repeatSingles } from "./_loop_step.ts";
import { type Overlap, resolveOverlap } from "./_overlap.ts";
import type { FloatArray } from "./types.ts";

/** Runs one call of a batch form: all checks first, then the values chunk by chunk. */
export function evaluate(form: Form, args: unknown[]): FloatArray {
  const call = checkCall(form, args);
  const { count, out } = call;
  if (count === 0) return out;

  const kernel = form.kernel && loadKernel(form.kernel, call.width === 8 ? 8 : 4);
  const size = Math.min(count, kernel?.capacity ?? LOOP_CHUNK);
  // One buffered step is right for any overlap, and may cost less than finding out.
  const buffered = size === count && (kernel !== undefined || count <= SHORT);
  let overlap: Overlap = "apart";
  if (out === args[form.names.length]) overlap = buffered ? "forward" : resolveOverlap(call);
  repeatSingles(form, call, size);

  const chunks = Math.ceil(count / size);
  for (let k = 0; k < chunks; k++) {
    const start = size * (overlap === "backward" ? chunks - 1 - k : k);
    const n = Math.min(size, count - start);
    if (kernel) kernelStep(form, call, kernel, start, n);
    else loopStep(form, call, overlap === "apart", start, n);
  }
  return out;
}
