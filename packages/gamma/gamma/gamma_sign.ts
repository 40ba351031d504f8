import { checkReal } from "@specfun/constants/internal/arguments";

/**
 * The sign of Γ(x), 1 or -1, which the real `logGamma` leaves out.
 *
 * ±0 gives ±1. At the negative whole numbers, where the sign changes, it is NaN.
 *
 * @example
 * ```ts
 * import { gamma, gammaSign, logGamma } from "@specfun/gamma";
 * import { assertAlmostEquals, assertEquals } from "@std/assert";
 *
 * assertEquals(gammaSign(-0.5), -1);
 * assertAlmostEquals(gammaSign(-2.5) * Math.exp(logGamma(-2.5)), gamma(-2.5), 1e-15);
 * ```
 */
export function gammaSign(x: number): number {
  return realGammaSign(checkReal("gammaSign", "x", x));
}

/** The sign of Γ(x), with no check of the argument's type. */
export function realGammaSign(x: number): number {
  if (x >= 0) return x === 0 ? Math.sign(1 / x) : 1;
  const floor = Math.floor(x);
  if (!(floor < x)) return NaN;
  return Number.isInteger(0.5 * floor) ? 1 : -1;
}
