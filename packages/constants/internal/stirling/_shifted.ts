/**
 * Complex log Γ for either tier: the recurrence moves z out to where Stirling's series holds.
 *
 * @module
 */
import { TWO_PI, TWO_PI_LOW } from "../../_data/extended_constants.ts";
import { STIRLING_OFFSET, STIRLING_OFFSET_LOW } from "../../_data/stirling.ts";
import { signBit } from "../bits.ts";
import { addTo, multiplyBy } from "../elementary/_arithmetic.ts";
import { logOfPoint, type Tier } from "../elementary/_complex_log.ts";
import {
  addSigned,
  loadPoint,
  loadRe,
  multiplyParts,
  storeIm,
  storeRe,
} from "../elementary/_complex_parts.ts";
import { load } from "../elementary/_registers.ts";
import type { ComplexParts } from "../elementary/complex_arithmetic.ts";
import { newComplexRegister } from "../register.ts";

/** The kernels of one precision, with its Stirling series. */
export interface StirlingTier extends Tier {
  /** The modulus from which the series holds. */
  radius: number;
  /** z ← Stirling's correction at z. */
  correct(z: ComplexParts): void;
}

const product: ComplexParts = /* @__PURE__ */ newComplexRegister();
const term: ComplexParts = /* @__PURE__ */ newComplexRegister();
const log: ComplexParts = /* @__PURE__ */ newComplexRegister();

/** Beyond this an exact product would overflow, and log Γ(z) is z(log z - 1). */
const HUGE = 1e290;

/** z ← log Γ(z), for Re z ≥ 0. */
export function logGammaOfParts(tier: StirlingTier, z: ComplexParts): void {
  const isBelow = signBit(z.im), isReal = z.im === 0;
  if (isBelow) conjugate(z);
  if (isInside(z, tier.radius)) byRecurrence(tier, z);
  else byStirling(tier, z);
  if (isReal) z.im = z.imLow = 0;
  if (isBelow) conjugate(z);
}

/** log Γ(z + n) - log(z(z + 1)…(z + n - 1)), for z in the first quadrant. */
function byRecurrence(tier: StirlingTier, z: ComplexParts): void {
  let turns = 0;
  copy(product, z, 1);
  for (addReal(z, 1, 0); isInside(z, tier.radius); addReal(z, 1, 0)) {
    const wasAbove = product.im >= 0;
    multiplyParts(product, z);
    // No factor turns the product by more than a quarter, so it cannot cross the cut unseen.
    if (wasAbove && product.im < 0) turns++;
  }
  byStirling(tier, z);
  product.im += 0;
  loadPoint(product);
  logOfPoint(tier, log);
  load(TWO_PI, TWO_PI_LOW);
  multiplyBy(turns, 0);
  addTo(log.im, log.imLow);
  storeIm(log);
  addSigned(z, log, -1);
}

/** (z - ½)(log z - 1) + (log √(2π) - ½) + the correction. */
function byStirling(tier: StirlingTier, z: ComplexParts): void {
  loadPoint(z);
  logOfPoint(tier, log);
  addReal(log, -1, 0);
  if (z.re + z.im > HUGE) {
    copy(z, z, 2 ** -64);
    multiplyParts(z, log);
    return copy(z, z, 2 ** 64);
  }
  copy(term, z, 1);
  tier.correct(term);
  addReal(term, STIRLING_OFFSET, STIRLING_OFFSET_LOW);
  addReal(z, -0.5, 0);
  multiplyParts(z, log);
  addSigned(z, term, 1);
}

function isInside(z: ComplexParts, radius: number): boolean {
  return z.re >= 0 && z.re * z.re + z.im * z.im < radius * radius;
}

function addReal(z: ComplexParts, x: number, xLow: number): void {
  loadRe(z);
  addTo(x, xLow);
  storeRe(z);
}

function conjugate(z: ComplexParts): void {
  z.im = -z.im;
  z.imLow = -z.imLow;
}

/** w ← z times a power of two. */
function copy(w: ComplexParts, z: ComplexParts, power: number): void {
  w.re = z.re * power;
  w.reLow = z.reLow * power;
  w.im = z.im * power;
  w.imLow = z.imLow * power;
}
