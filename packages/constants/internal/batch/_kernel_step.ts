import type { Kernel } from "../simd/mod.ts";
import { copy, view } from "./_arrays.ts";
import type { Call } from "./_check.ts";
import type { Form } from "./_form.ts";
import { runLoop, type Step } from "./_loop_step.ts";

/** Room to gather the values that a kernel leaves to the plain loop. */
interface Leftovers {
  readonly places: Int32Array;
  readonly input: Float64Array;
  readonly output: Float64Array;
}

/** Kept between calls, since a short call would otherwise spend most of its time allocating it. */
let leftovers: Leftovers | undefined;

/** The step that runs a SIMD kernel on the one argument of `call`. */
export function kernelStep(form: Form, { operands, out }: Call, kernel: Kernel): Step {
  const parts = form.resultParts;
  return (start, n) => {
    copy(operands[0].elements, start * parts, n * parts, kernel.input);
    if (kernel.run(n) !== 0) computeMarked(form, kernel, n);
    out.set(view(kernel.output, 0, n * parts), start * parts);
  };
}

/** Replaces each NaN among the kernel's first `n` results by the plain loop's value. */
function computeMarked(form: Form, { input, output }: Kernel, n: number): void {
  const parts = form.resultParts;
  const room = reserve(n * parts);
  let length = 0;
  for (let i = 0; i < n * parts; i += parts) {
    if (!Number.isNaN(output[i])) continue;
    for (let j = i; j < i + parts; j++) {
      room.places[length] = j;
      room.input[length++] = input[j];
    }
  }
  runLoop(form, [room.input], room.output, length / parts);
  for (let i = 0; i < length; i++) output[room.places[i]] = room.output[i];
}

function reserve(length: number): Leftovers {
  if (leftovers !== undefined && leftovers.places.length >= length) return leftovers;
  return leftovers = {
    places: new Int32Array(length),
    input: new Float64Array(length),
    output: new Float64Array(length),
  };
}
