import { checkReal } from "@specfun/constants/internal/arguments";
import { outOfLine } from "@specfun/constants/internal/register";
import { call, directBeta, isDirect, logOfBeta } from "./_beta.ts";
import { logBinomialOfSmall } from "./_near_zero.ts";
import { total } from "./_quotient.ts";
import { plainLogBeta } from "./_stirling.ts";
import { EXTENDED, PRECISE, PRECISE_BELOW } from "./_tier.ts";

const io = call, kernel = /* @__PURE__ */ outOfLine(evaluate);

/** This close to (1, 1), the series in a - 1 and b - 1 errs by less than the precise tier. */
const SERIES_WITHIN = 2.5e-7;

/**
 * log|B(a, b)|, within 32 ULP for arguments of any sign and size. Next to the curves on which
 * |B| = 1, that holds for results down to 1e-14, and smaller ones are within 32 ULP of 1e-14.
 *
 * It is Infinity at the poles of {@linkcode beta}, and -Infinity at its zeros.
 *
 * @example
 * ```ts
 * import { logBeta } from "@specfun/gamma";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(logBeta(1e300, 2), -600 * Math.LN10, 1e-12);
 * ```
 */
export function logBeta(a: number, b: number): number {
  return realLogBeta(checkReal("logBeta", "a", a), checkReal("logBeta", "b", b));
}

/** {@linkcode logBeta} with no check of the arguments' types. */
export function realLogBeta(a: number, b: number): number {
  io.a = a;
  io.b = b;
  kernel();
  return io.result;
}

function evaluate(): void {
  const { a, b } = io;
  io.result = a === 1 || b === 1 ? 0 - Math.log(Math.abs(a * b)) : plainLogBeta(a, b);
  if (Number.isNaN(io.result)) byGammas();
}

function byGammas(): void {
  const { a, b } = io, direct = isDirect(a, b) ? Math.log(directBeta(a, b)) : 0;
  // A logarithm below 1 would magnify the error of its argument.
  if (Math.abs(direct) > 1) io.result = direct;
  else io.result = withCare(a, b);
}

function withCare(a: number, b: number): number {
  const u = a - 1, v = b - 1;
  if (Math.abs(u) + Math.abs(v) < SERIES_WITHIN) {
    return -Math.log1p(u + v) - logBinomialOfSmall(u, v);
  }
  logOfBeta(EXTENDED, a, b);
  if (Math.abs(total.high) < PRECISE_BELOW) logOfBeta(PRECISE, a, b);
  return total.high;
}
