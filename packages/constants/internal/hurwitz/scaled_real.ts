/**
 * The scaled Hurwitz sum of real arguments.
 *
 * Its terms are e^-u with u = s·log(1 + k/a). A relative error δ in u changes one by δ·u·e^-u, which
 * is under δ/2 whatever s is, so plain doubles do.
 *
 * @module
 */
import { BERNOULLI_WEIGHTS } from "../../_data/euler_maclaurin.ts";
import { low, multiply, quotientError } from "../double_double.ts";
import { expRounded } from "../elementary/exp_extended.ts";
import { log1pExtended } from "../elementary/log_extended.ts";
import { powers, raise } from "./_powers.ts";
import { DOUBLE_DEPTH, DOUBLE_TOLERANCE, seriesReach } from "./_reach.ts";

const weights = BERNOULLI_WEIGHTS, tolerance = DOUBLE_TOLERANCE, terms = powers;
const io = { s: NaN, a: NaN, sum: NaN };

/** Terms from e to minus this on are lost. Before the series takes over, that is within 23 terms. */
const LOST_FROM = 39;
/** Below this order the integral magnifies a small last term, which then needs all its digits. */
const NEXT_TO_POLE = 1.5, SMALL_TERM = 0.125;

/**
 * a^s·ζ(s, a) = Σ (1 + k/a)^-s, for finite s > 1 and a > 0, within 6 ULP. It lies between 1 and
 * 1 + a/(s - 1), and overflows only with that quotient.
 */
export function realScaledHurwitz(s: number, a: number): number {
  io.s = s;
  io.a = a;
  sumTerms();
  return io.sum;
}

/**
 * The series Σ B(2j)/(2j)!·s(s + 1)…(s + 2j - 2)/w^(2j - 1) by itself, for w ≥ 7 + |s|/2. The error
 * is below 3e-17 and 3 ULP together.
 */
export function bernoulliSeries(s: number, w: number): number {
  io.s = s;
  io.a = w;
  io.sum = 1;
  sumSeries();
  return io.sum;
}

function sumTerms(): void {
  const s = terms[0] = io.s, a = io.a, reach = seriesReach(s, 0, DOUBLE_DEPTH);
  // The series may err the more, the smaller its first term is; and u ≥ sk/(a + k/2).
  let k = 0, isRestLost = false;
  while ((reach - (a + k)) * (a + 0.5 * k) > s * k * (0.5 / Math.PI)) {
    terms[++k] = k / a;
    isRestLost = s * k > LOST_FROM * (a + 0.5 * k);
    if (isRestLost) break;
  }
  if (k > 0) raise(k);
  let sum = 0, term = k > 0 ? terms[k] : 1;
  for (let i = k - 1; i > 0; i--) sum += terms[i];
  if (isRestLost) {
    io.sum = 1 + sum;
    return;
  }
  if (s < NEXT_TO_POLE && term < SMALL_TERM && term > 0) term = roundedTerm(k);
  const w = io.a = a + k;
  io.sum = term;
  sumSeries();
  io.sum = ((sum + (0.5 * term + io.sum)) + (k > 0 ? 1 : 0)) + term * (w / (s - 1));
}

/** Multiplies `io.sum` by the series at w = `io.a`, until the product's terms are negligible. */
function sumSeries(): void {
  const s = io.s, inverse = 1 / io.a;
  let rising = io.sum * s * inverse, series = 0;
  for (let j = 0, m = s + 1; j < weights.length; j++, m += 2) {
    const addend = weights[j] * rising, factor = m * inverse;
    series += addend;
    if (Math.abs(addend) < tolerance) break;
    rising *= factor * (factor + inverse);
  }
  io.sum = series;
}

function roundedTerm(k: number): number {
  const x = k / io.a, log = log1pExtended(x, quotientError(k, io.a, x));
  return expRounded(multiply(log, low[0], -io.s, 0), low[0]);
}
