import { checkReal } from "@specfun/constants/internal/arguments";
import { low } from "@specfun/constants/internal/double-double";
import { expQuick, expRounded } from "@specfun/constants/internal/exp";
import { outOfLine } from "@specfun/constants/internal/register";
import { call, directBeta, isDirect, logOfBeta } from "./_beta.ts";
import { total } from "./_quotient.ts";
import { isMedium, mediumLogBeta } from "./_stirling.ts";
import { EXTENDED } from "./_tier.ts";

const io = call, kernel = /* @__PURE__ */ outOfLine(evaluate);

/**
 * The beta function B(a, b) = Γ(a)Γ(b)/Γ(a + b), within 32 ULP for arguments of any sign and size.
 *
 * It is 0 where only a + b is a pole of Γ. Where a is a pole and b a positive whole number up to
 * -a, the poles cancel and the limit in a is given. B(±0, b) is otherwise ±Infinity, and the other
 * poles give NaN.
 *
 * @example
 * ```ts
 * import { beta } from "@specfun/gamma";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(beta(0.5, 0.5), Math.PI, 1e-14);
 * assertAlmostEquals(beta(-3, 2), 1 / 6, 1e-16);
 * ```
 */
export function beta(a: number, b: number): number {
  return realBeta(checkReal("beta", "a", a), checkReal("beta", "b", b));
}

/** {@linkcode beta} with no check of the arguments' types. */
export function realBeta(a: number, b: number): number {
  io.a = a;
  io.b = b;
  kernel();
  return io.result;
}

function evaluate(): void {
  const { a, b } = io;
  if (isMedium(a, b)) byStirling();
  else if (a === 1 || b === 1) io.result = 1 / (a * b);
  else if (isDirect(a, b)) io.result = directBeta(a, b);
  else byLogarithm();
}

function byStirling(): void {
  io.result = expQuick(mediumLogBeta(io.a, io.b, 0), low[0]);
}

function byLogarithm(): void {
  io.result = logOfBeta(EXTENDED, io.a, io.b) * expRounded(total.high, total.low);
}
