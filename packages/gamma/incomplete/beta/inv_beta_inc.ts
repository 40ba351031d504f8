import { checkReal } from "@specfun/constants/internal/arguments";
import { outOfLine } from "@specfun/constants/internal/register";
import { call } from "../_tail.ts";
import { inverseBeta } from "./_inverse.ts";

const kernel = /* @__PURE__ */ outOfLine(inverseBeta);

/**
 * The x at which I(a, b, x) = p: the quantile of a beta variable.
 *
 * Within 32 ULP for every p, or 450 ULP where a or b is below 0.1. It is 0 at p = 0 and 1 at p = 1.
 * A negative parameter, or a p outside 0..1, gives NaN. For x close to 1, `invBetaInc(b, a, 1 - p)`
 * is 1 - x.
 *
 * @example
 * ```ts
 * import { invBetaInc } from "@specfun/gamma";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(invBetaInc(2, 1, 0.25), 0.5, 1e-15);
 * assertAlmostEquals(invBetaInc(200, 2, 1e-60), 0.48970503636005447, 1e-15);
 * ```
 */
export function invBetaInc(a: number, b: number, p: number): number {
  return realInvBetaInc(
    checkReal("invBetaInc", "a", a),
    checkReal("invBetaInc", "b", b),
    checkReal("invBetaInc", "p", p),
  );
}

/** {@linkcode invBetaInc}, with no check of the arguments' types. */
export function realInvBetaInc(a: number, b: number, p: number): number {
  call.a = a;
  call.b = b;
  call.probability = p;
  kernel();
  return call.result;
}
