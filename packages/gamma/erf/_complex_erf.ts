/**
 * erf and erfc in the first quadrant.
 *
 * - On the real axis: the real functions.
 * - Next to the imaginary axis: one Taylor term off it, as 1 - Re erfc z would cancel there.
 * - |z| < 1: the Taylor series of erf.
 * - Elsewhere: erfc z = e^(-z²) w(iz).
 *
 * @module
 */
import { squareError } from "@specfun/constants/internal/double-double";
import { expTimes } from "@specfun/constants/internal/exp";
import { INVERSE_SQRT_PI } from "../_data/erfcx.ts";
import { ERF_SERIES } from "../_data/faddeeva.ts";
import { faddeevaOfQuadrant } from "./_faddeeva.ts";
import { multiplyByGaussian } from "./_gaussian.ts";
import { parts } from "./_parts.ts";
import { NEAR_AXIS, oddSeries, point, SERIES_RADIUS, setResult } from "./_point.ts";
import { erfiValue } from "./_real_dawson.ts";
import { erfParts } from "./_real_erf.ts";

const io = point;

/** Beyond this, e^(y²) times the least double overflows. */
const ALWAYS_OVERFLOWS = 40;

/** Leaves erf z. */
export function erfOfQuadrant(): void {
  const { x, y } = io;
  if (Number.isNaN(x + y)) return setResult(NaN, NaN);
  if (y === 0) {
    parts.x = x;
    erfParts();
    return setResult(parts.head + parts.rest, 0);
  }
  if (x === 0 || x * (1 + y) < NEAR_AXIS) return erfNearImaginaryAxis();
  if (x * x + y * y < SERIES_RADIUS) return oddSeries(ERF_SERIES);
  erfcFromFaddeeva();
  setResult(1 - io.re, 0 - io.im);
}

/** Leaves erfc z, for a z off the real axis. */
export function erfcOfQuadrant(): void {
  const { x, y } = io;
  if (x > 0 && x * (1 + y) >= NEAR_AXIS) return erfcFromFaddeeva();
  erfOfQuadrant();
  setResult(1 - io.re, -io.im);
}

function erfNearImaginaryAxis(): void {
  const y = Math.min(io.y, ALWAYS_OVERFLOWS), square = y * y;
  parts.x = y;
  erfiValue();
  setResult(2 * INVERSE_SQRT_PI * expTimes(square, squareError(y, square), io.x, 0), parts.value);
}

function erfcFromFaddeeva(): void {
  const { x, y } = io;
  if (y === Infinity) return setResult(NaN, NaN);
  if (x === Infinity) return setResult(0, 0);
  // w(iz) is the conjugate of w(y + ix).
  io.x = y;
  io.y = x;
  faddeevaOfQuadrant();
  io.x = x;
  io.y = y;
  io.im = -io.im;
  multiplyByGaussian();
}
