/**
 * Γ(x) and 1/Γ(x) for real x.
 *
 * - Γ at whole x from 1 to 171: a table.
 * - x ≥ 10: the exponential of Stirling's series.
 * - 0 to 10: a polynomial and the recurrence.
 * - Negative x: reflection.
 *
 * @module
 */
import { divide, low, normalize } from "@specfun/constants/internal/double-double";
import { expQuick, expRounded, expTimes } from "@specfun/constants/internal/exp";
import { outOfLine } from "@specfun/constants/internal/register";
import { FACTORIALS } from "../_data/factorial.ts";
import {
  MEDIUM_BELOW,
  MEDIUM_FROM,
  slot,
  toMediumLogGamma,
  toSmallFactorial,
} from "./_positive.ts";
import { OUT_OF_RANGE_BELOW, POLE_ALONE_BELOW, toReflectionFactor } from "./_reflection.ts";
import { realGammaSign } from "./gamma_sign.ts";

const io = slot, lowPart = low, mediumFrom = MEDIUM_FROM, factorials = FACTORIALS;
const exp = expQuick, toLog = toMediumLogGamma;
const reflectGamma = /* @__PURE__ */ outOfLine(() => byReflection(1));
const reflectReciprocal = /* @__PURE__ */ outOfLine(() => byReflection(-1));

/** Below this, both Γ and 1/Γ are well inside the normal range. */
const NORMAL_BELOW = 171;

/**
 * Turns x in the slot into Γ(x) to the `power` 1 or -1. The dispatch is one function, too long for
 * V8 to inline, so that its callers stay small enough to be inlined themselves.
 */
export function toGammaPower(power: number): void {
  const x = io[0], n = x | 0, isGamma = power > 0;
  if (n === x && isGamma && n >= 1 && n <= factorials.length) {
    io[0] = factorials[n - 1];
  } else if (x >= mediumFrom && x < NORMAL_BELOW) {
    toLog();
    io[0] = exp(power * io[0], power * lowPart[0]);
  } else if (x >= 1 && x < mediumFrom) {
    io[0] = x - 1;
    toSmallFactorial();
    if (!isGamma) invert();
  } else if (x >= MEDIUM_BELOW) {
    io[0] = isGamma ? Infinity : 0;
  } else if (x >= NORMAL_BELOW) {
    toLog();
    io[0] = expRounded(power * normalize(io[0], lowPart[0]), power * lowPart[0]);
  } else if (Math.abs(x) < POLE_ALONE_BELOW) {
    io[0] = isGamma ? 1 / x : x;
  } else if (x > 0) {
    belowOne(power);
  } else if (Number.isInteger(x)) {
    io[0] = isGamma ? NaN : 0;
  } else if (x > OUT_OF_RANGE_BELOW) {
    (isGamma ? reflectGamma : reflectReciprocal)();
  } else {
    io[0] = (isGamma ? 0 : Infinity) * realGammaSign(x);
  }
}

/** Γ(x) = Γ(1 + x)/x. */
function belowOne(power: number): void {
  const x = io[0];
  toSmallFactorial();
  io[0] = divide(io[0], lowPart[0], x, 0);
  if (power < 0) invert();
}

function byReflection(power: number): void {
  const x = io[0];
  toReflectionFactor();
  if (power > 0) invert();
  if (x > -mediumFrom) return;
  const factor = io[0], factorLow = lowPart[0];
  io[0] = -x;
  toLog();
  io[0] = expTimes(-power * normalize(io[0], lowPart[0]), -power * lowPart[0], factor, factorLow);
}

function invert(): void {
  io[0] = divide(1, 0, io[0], lowPart[0]);
}
