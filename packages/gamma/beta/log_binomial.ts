import { checkReal } from "@specfun/constants/internal/arguments";
import { ComplexPrecise } from "@specfun/constants/internal/complex";
import { digammaExtended, digammaPrecise } from "@specfun/constants/internal/digamma";
import { sumError } from "@specfun/constants/internal/double-double";
import {
  binomialAtInfinity,
  directBinomial,
  logOfBinomial,
  shortBinomial,
  splitBinomial,
  u,
  v,
} from "./_binomial.ts";
import { logBinomialOfSmall, SERIES_UP_TO } from "./_near_zero.ts";
import { total } from "./_quotient.ts";
import { plainLogBeta } from "./_stirling.ts";
import { EXTENDED, PRECISE, PRECISE_BELOW } from "./_tier.ts";
import { Wide } from "./_wide.ts";

const first = /* @__PURE__ */ new Wide(), second = /* @__PURE__ */ new Wide();
const preciseFirst = /* @__PURE__ */ new ComplexPrecise();
const preciseSecond = /* @__PURE__ */ new ComplexPrecise();

/** Over a step this small against the distance to a pole, quadrature is exact to a double. */
const SHORT_STEP = 1e-8;

/**
 * log|C(n, k)| of {@linkcode binomial}, for real arguments of any sign and size.
 *
 * It is within 32 ULP, also next to the zeros at k = 0 and k = n. It is -Infinity where the
 * coefficient is 0, and Infinity at its poles.
 *
 * @example
 * ```ts
 * import { logBinomial } from "@specfun/gamma";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(logBinomial(1e20, 100), 4241.430810432528, 1e-11);
 * ```
 */
export function logBinomial(n: number, k: number): number {
  return realLogBinomial(checkReal("logBinomial", "n", n), checkReal("logBinomial", "k", k));
}

/** {@linkcode logBinomial} with no check of the arguments' types. */
export function realLogBinomial(n: number, k: number): number {
  // A logarithm below 1 would magnify the error of its argument.
  const direct = Math.log(directBinomial(n, k));
  if (direct > 1) return direct;
  const rest = n - k;
  // With k and n - k above 1, little cancels between these two logarithms.
  const plain = k > 1 && rest > 1 ? Math.log(1 / k + 1 / rest) - plainLogBeta(k, rest) : NaN;
  return plain < Infinity ? plain : fromParts(n, k);
}

function fromParts(n: number, k: number): number {
  if (!(Number.isFinite(n) && Number.isFinite(k))) {
    return Math.log(Math.abs(binomialAtInfinity(n, k)));
  }
  if (k === 1 || (n - k === 1 && sumError(n, -k, 1) === 0)) return Math.log(Math.abs(n));
  const sign = splitBinomial(n, k);
  if (!sign) return sign === 0 ? -Infinity : Infinity;
  const isOrdered = Math.abs(u.high) < Math.abs(v.high);
  const lesser = isOrdered ? u : v, greater = isOrdered ? v : u;
  if (lesser.high === 0) return 0;
  if (Math.abs(greater.high) <= SERIES_UP_TO) return logBinomialOfSmall(greater.high, lesser.high);
  if (Math.abs(lesser.high) < SHORT_STEP * distanceToPole(greater)) {
    return byQuadrature(lesser, greater);
  }

  const short = Math.abs(shortBinomial());
  if (short > Math.E) return Math.log(short);
  logOfBinomial(EXTENDED);
  if (Math.abs(total.high) < PRECISE_BELOW) logOfBinomial(PRECISE);
  return total.high;
}

/** The distance from x to a pole of x!, or 1 if that is less. */
function distanceToPole(x: Wide): number {
  return x.high > 0 ? 1 : Math.abs((x.high - Math.min(Math.round(x.high), -1)) + x.low);
}

/**
 * The integral of ψ(1 + x + t) - ψ(1 + t) from 0 to `step`, by Gauss's two-point rule. For negative
 * x the integrand has zeros, next to which the midpoint rule's error would show.
 */
function byQuadrature(step: Wide, x: Wide): number {
  const half = step.high / 2, offset = half / Math.sqrt(3);
  return step.high * ((slope(x, half - offset) + slope(x, half + offset)) / 2);
}

function slope(x: Wide, t: number): number {
  first.copy(x).plus(1).plus(t);
  second.set(1, 0).plus(t);
  first.take(digammaExtended(first.high, first.low));
  second.take(digammaExtended(second.high, second.low));
  const difference = first.add(-1, second).high;
  if (!(Math.abs(difference) < PRECISE_BELOW)) return difference;
  digammaPrecise(preciseFirst.setParts(x.high, x.low, 0, 0).addReal(1, 0).addReal(t, 0));
  return preciseFirst.subtract(digammaPrecise(preciseSecond.set(1, 0).addReal(t, 0))).re;
}
