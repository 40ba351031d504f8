import type { Kernel } from "../simd/kernel.ts";
import { copyIn, copyOut } from "./_arrays.ts";
import type { Call } from "./_check.ts";
import type { Form } from "./_form.ts";
import { runLoop } from "./_loop_step.ts";

/**
 * Runs a SIMD kernel on the `n` values of the one argument from number `start` on, and the plain
 * loop on those that it leaves. It reads them all before it overwrites any.
 */
export function kernelStep(form: Form, call: Call, kernel: Kernel, start: number, n: number): void {
  const parts = form.resultParts, length = n * parts;
  copyIn(call.operands[0].elements, start * parts, length, kernel.input);
  if (kernel.run(n) === 0) return copyOut(kernel.output, length, call.out, start * parts);

  const { sieve } = kernel;
  copyOut(kernel.input, length, sieve.input, 0);
  copyOut(kernel.output, length, sieve.output, 0);
  const count = sieve.gather(n, parts);
  runLoop(form, [sieve.values, sieve.results], count);
  sieve.scatter(count * parts);
  copyOut(sieve.output, length, call.out, start * parts);
}
