/**
 * The Hurwitz sum of real arguments, in doubles.
 *
 * Scaled by a^s, its terms are e^-u with u = s·log(1 + k/a). A relative error δ in u changes one by
 * δ·u·e^-u, which is under δ/2 whatever s is.
 *
 * @module
 */
import { BERNOULLI_WEIGHTS } from "../../_data/euler_maclaurin.ts";
import { powerOfTwo } from "../bits.ts";
import { outOfLine } from "../register.ts";
import { realSum, realTerms, setTerms } from "./_powers.ts";
import { DOUBLE_DEPTH, DOUBLE_TOLERANCE, seriesReach } from "./_reach.ts";

const io = realSum, terms = realTerms, weights = BERNOULLI_WEIGHTS, tolerance = DOUBLE_TOLERANCE;
const sumScaled = /* @__PURE__ */ outOfLine(() => sumTerms(true));
const sumUnscaled = /* @__PURE__ */ outOfLine(() => sumTerms(false));

/** Terms from e to minus this on are lost. No sum has over 20 terms before that or its series. */
const LOST_FROM = 39;

/**
 * a^s·ζ(s, a) = Σ (1 + k/a)^-s, for finite s > 1 and a > 0, within 6 ULP. It lies between 1 and
 * 1 + a/(s - 1), and overflows only with that quotient.
 */
export function realScaledHurwitz(s: number, a: number): number {
  io.s = s;
  io.a = a;
  sumScaled();
  return io.value;
}

/** ζ(s, a) itself, for 1 < s ≤ 40 and 1e-6 ≤ a ≤ 1e6, within 6 ULP and as quickly. */
export function realModerateHurwitz(s: number, a: number): number {
  io.s = s;
  io.a = a;
  sumUnscaled();
  return io.value;
}

/**
 * The series Σ B(2j)/(2j)!·s(s + 1)…(s + 2j - 2)/w^(2j - 1) by itself, for w ≥ 7 + |s|/2. The error
 * is below 3e-17 and 3 ULP together.
 */
export function bernoulliSeries(s: number, w: number): number {
  io.s = s;
  io.a = w;
  sumSeries(0, 0);
  return io.value;
}

function sumTerms(isScaled: boolean): void {
  const { s, a } = io, reach = seriesReach(s, 0, DOUBLE_DEPTH);
  // The series may err the more, the smaller its first term is; and u ≥ sk/(a + k/2).
  let k = 0, isRestLost = false;
  while (!isRestLost && (reach - (a + k)) * (a + 0.5 * k) > s * k * (0.5 / Math.PI)) {
    k++;
    isRestLost = s * k > LOST_FROM * (a + 0.5 * k);
  }
  let sum = 0;
  if (!isRestLost) {
    sumSeries(k, k === 0 ? 0 : (s * k * Math.LOG2E / (a + 0.5 * k)) | 0);
    sum = (a + k) / (s - 1) + (0.5 + io.value);
  }
  setTerms(k, isScaled);
  sum *= terms[k];
  while (k > 0) sum += terms[--k];
  io.value = sum;
}

/** Sets `io.value` to the series at w = a + k, less its last `spareBits`. */
function sumSeries(k: number, spareBits: number): void {
  const s = io.s, inverse = 1 / (io.a + k), least = tolerance * powerOfTwo(spareBits);
  let rising = s * inverse, factor = (s + 1) * inverse, series = 0;
  // Two terms a round. Beyond a factor of 2π they would grow again.
  for (let j = 0; factor < 2 * Math.PI; j += 2) {
    const nextRising = rising * (factor * (factor + inverse)), last = weights[j + 1] * nextRising;
    series += weights[j] * rising + last;
    if (Math.abs(last) < least) break;
    const nextFactor = factor + 2 * inverse;
    rising = nextRising * (nextFactor * (nextFactor + inverse));
    factor += 4 * inverse;
  }
  io.value = series;
}
