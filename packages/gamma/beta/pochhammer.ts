import { checkReal } from "@specfun/constants/internal/arguments";
import { isNonPositiveWhole } from "@specfun/constants/internal/bits";
import { expRounded } from "@specfun/constants/internal/exp";
import { realGamma } from "../gamma/gamma.ts";
import { realGammaSign } from "../gamma/gamma_sign.ts";
import { gammaOfSum, isModerate, MOST_FACTORS, multiplyShifts } from "./_direct.ts";
import { addLogGamma, addLogRise, addReflection, total } from "./_quotient.ts";
import { EXTENDED } from "./_tier.ts";
import { Wide } from "./_wide.ts";

const start = /* @__PURE__ */ new Wide(), end = /* @__PURE__ */ new Wide();
const steps = /* @__PURE__ */ new Wide();

/** More steps than this overflow from anywhere, and as many back underflow. */
const OUT_OF_RANGE = 1e4;

/**
 * The Pochhammer symbol or rising factorial (x)ₙ = Γ(x + n)/Γ(x), for real arguments of any sign
 * and size. For a whole n ≥ 0 it is x(x + 1)…(x + n - 1).
 *
 * It is within 32 ULP, and a whole result below 2^53 is exact. It is 0 where only x is a pole of Γ,
 * NaN where only x + n is, and the limit in x where both are.
 *
 * @example
 * ```ts
 * import { pochhammer } from "@specfun/gamma";
 * import { assertAlmostEquals, assertEquals } from "@std/assert";
 *
 * assertEquals(pochhammer(-5, 3), -5 * -4 * -3);
 * assertAlmostEquals(pochhammer(1e200, 0.5) / 1e100, 1, 1e-15);
 * ```
 */
export function pochhammer(x: number, n: number): number {
  return realPochhammer(checkReal("pochhammer", "x", x), checkReal("pochhammer", "n", n));
}

/** {@linkcode pochhammer} with no check of the arguments' types. */
export function realPochhammer(x: number, n: number): number {
  if ((n | 0) === n && Math.abs(n) <= MOST_FACTORS) {
    return byProduct(x, n | 0) || byLogarithms(x, n);
  }
  if (isModerate(x) && isModerate(x + n)) return gammaOfSum(x, n) / realGamma(x);
  return byLogarithms(x, n);
}

/** Gives 0 or NaN at a zero, at a pole and next to the ends of the range. */
function byProduct(x: number, n: number): number {
  if (n === 0 || n === 1) return n === 0 && !Number.isNaN(x) ? 1 : x;
  if (n > 0) return multiplyShifts(start.set(x, 0), 0, n - 1).high;
  return end.set(1, 0).divide(multiplyShifts(start.set(x, 0), n, -1)).high;
}

function byLogarithms(x: number, n: number): number {
  if (!(Number.isFinite(x) && Number.isFinite(n))) return atInfinity(x, n);
  start.set(x, 0);
  steps.set(n, 0);
  if (Number.isFinite(x + n)) end.copy(start).add(1, steps);
  else end.set(Math.sign(n) * Number.MAX_VALUE, 0);
  const startsAtPole = x <= 0 && start.isWhole(), endsAtPole = end.high <= 0 && end.isWhole();
  if (startsAtPole !== endsAtPole) return startsAtPole ? 0 : NaN;

  total.set(0, 0);
  let sign = 1;
  if (startsAtPole) {
    // The poles cancel, and leave (-1)ⁿ Γ(1 - x)/Γ(1 - x - n).
    sign = steps.parity();
    start.plus(-1);
    end.plus(-1);
  } else {
    sign = addReflection(EXTENDED, -1, start) * addReflection(EXTENDED, 1, end);
  }
  if (Math.abs(n) > OUT_OF_RANGE) return sign * (n > 0 ? Infinity : 0);
  addReflectedQuotient(n > 0 ? 1 : -1);
  return sign * expRounded(total.high, total.low);
}

/** Adds what the reflections leave of log|Γ(end)/Γ(start)|, where n has the sign `direction`. */
function addReflectedQuotient(direction: number): void {
  if ((start.high > 0) === (end.high > 0)) {
    const nearer = (start.high > 0) === (direction > 0) ? start : end;
    return addLogRise(EXTENDED, direction, nearer.abs(), steps.abs());
  }
  addLogGamma(EXTENDED, direction, start);
  addLogGamma(EXTENDED, direction, end);
}

function atInfinity(x: number, n: number): number {
  if (x === Infinity) return n === -Infinity ? NaN : x ** n;
  if (x === -Infinity) return Number.isInteger(n) ? x ** n : NaN;
  if (n !== Infinity) return NaN;
  return isNonPositiveWhole(x) ? 0 : realGammaSign(x) * Infinity;
}
