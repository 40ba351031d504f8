import { loadKernel } from "../simd/mod.ts";
import { checkCall } from "./_check.ts";
import type { Form } from "./_form.ts";
import { kernelStep } from "./_kernel_step.ts";
import { loopStep } from "./_loop_step.ts";
import { resolveOverlap } from "./_overlap.ts";
import type { FloatArray } from "./types.ts";

/** Values per chunk of a plain loop: enough to hide the cost of a step, and still in cache. */
const LOOP_CHUNK = 2048;

/** Runs one call of a batch form: all checks first, then the values chunk by chunk. */
export function evaluate(form: Form, args: unknown[]): FloatArray {
  const call = checkCall(form, args);
  const { count, out } = call;
  if (count === 0) return out;

  const overlap = out === args[form.names.length] ? resolveOverlap(call) : "apart";
  const kernel = form.kernel && loadKernel(form.kernel, call.width === 8 ? 8 : 4);
  const size = Math.min(count, kernel?.capacity ?? LOOP_CHUNK);
  const step = kernel ? kernelStep(form, call, kernel) : loopStep(form, call, size, overlap);

  const chunks = Math.ceil(count / size);
  for (let k = 0; k < chunks; k++) {
    const start = size * (overlap === "backward" ? chunks - 1 - k : k);
    step(start, Math.min(size, count - start));
  }
  return out;
}
