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
import { DOUBLE_DEPTH, DOUBLE_TOLERANCE, seriesReach } from "./_reach.ts";

const weights = BERNOULLI_WEIGHTS, tolerance = DOUBLE_TOLERANCE;
const io = { s: NaN, a: NaN, sum: NaN };

/** Up to this whole order, repeated squaring is quicker than a logarithm and an exponential. */
const SQUARING_UP_TO = 1024;
/** Below this order the integral magnifies a small last term, which then needs all its digits. */
const NEXT_TO_POLE = 2;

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
  const { s, a } = io, reach = seriesReach(s, 0, DOUBLE_DEPTH);
  const bySquaring = s <= SQUARING_UP_TO && s === Math.floor(s);
  let sum = 0, sumLow = 0, term = 1, k = 0;
  while (a + k < reach) {
    const next = sum + term;
    sumLow += term - (next - sum);
    sum = next;
    const x = ++k / a;
    term = bySquaring ? 1 / (1 + powerMinusOne(x, s | 0)) : Math.exp(-s * Math.log1p(x));
    if (term * (s + a + k) < tolerance * (s - 1)) {
      io.sum = sum + (sumLow + term);
      return;
    }
  }
  if (s < NEXT_TO_POLE) term = roundedTerm(k);
  const w = io.a = a + k;
  io.sum = term;
  sumSeries();
  io.sum = (sum + (sumLow + (0.5 * term + io.sum))) + term * (w / (s - 1));
}

/** Multiplies `io.sum` by the series at w = `io.a`, until the product's terms are negligible. */
function sumSeries(): void {
  const s = io.s, inverse = 1 / io.a;
  let rising = io.sum * s * inverse, series = 0;
  for (let j = 0; j < weights.length; j++) {
    const addend = weights[j] * rising;
    series += addend;
    if (Math.abs(addend) < tolerance) break;
    rising *= ((s + (2 * j + 1)) * inverse) * ((s + (2 * j + 2)) * inverse);
  }
  io.sum = series;
}

function roundedTerm(k: number): number {
  if (k === 0) return 1;
  const x = k / io.a, log = log1pExtended(x, quotientError(k, io.a, x));
  return expRounded(multiply(log, low[0], -io.s, 0), low[0]);
}

/** (1 + x)^n - 1 for x > 0 and n ≥ 1, which never rounds 1 + x. */
function powerMinusOne(x: number, n: number): number {
  let power = x;
  for (let bit = 30 - Math.clz32(n); bit >= 0; bit--) {
    power *= 2 + power;
    if ((n >> bit) & 1) power += x + power * x;
  }
  return power;
}
