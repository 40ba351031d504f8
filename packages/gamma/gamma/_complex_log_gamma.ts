/**
 * log Γ(z), cut along the negative axis.
 *
 * - Next to the zeros 1 and 2: Taylor series.
 * - Re z ≥ 0: the recurrence and Stirling's series.
 * - Re z < 0: reflection, with the branch of log sin πz that is continuous above the axis.
 *
 * @module
 */
import type { Complex } from "@specfun/constants/internal/arguments";
import { signBit } from "@specfun/constants/internal/bits";
import { complexLogExtended, complexResult } from "@specfun/constants/internal/complex";
import { sumError } from "@specfun/constants/internal/double-double";
import { complexLogGammaExtended } from "@specfun/constants/internal/stirling";
import { LN2, PI } from "@specfun/constants/internal/trig";
import { LOG_GAMMA_AT_ONE, LOG_GAMMA_AT_TWO } from "../_data/log_gamma.ts";
import { realLogGamma } from "./_real_log_gamma.ts";
import { dampSine, sine } from "./_reflection.ts";

const out = complexResult;

/** Within this distance of a zero, Stirling's absolute error would show. */
const TAYLOR_RADIUS = 0.0625;
/** Beyond this, log Γ(z) is z(log z - 1), and the terms of a reflection could overflow. */
const HUGE = 1e290;

/** log Γ(re + i·im), with no check of the arguments' types. */
export function complexLogGamma(re: number, im: number): Complex {
  const side = signBit(im) ? -1 : 1;
  out.re = re;
  out.im = Math.abs(im);
  aboveAxis();
  return { re: out.re, im: side * out.im };
}

function aboveAxis(): void {
  const { re: x, im: y } = out, size = Math.abs(x) + y, zero = x < 1.5 ? 1 : 2;
  if (Number.isNaN(size) || (x === -Infinity && y === 0)) set(NaN, NaN);
  else if (y === 0) set(realLogGamma(x), x < 0 ? PI * Math.floor(x) : 0);
  else if (size > HUGE) farOut();
  else if (Math.abs(x - zero) + y < TAYLOR_RADIUS) nextToZero(zero);
  else if (x >= 0) complexLogGammaExtended(x, 0, y, 0);
  else byReflection();
}

function set(re: number, im: number): void {
  out.re = re;
  out.im = im;
}

function farOut(): void {
  const { re: x, im: y } = out;
  if (y === Infinity) return set(x === Infinity ? x : -Infinity, y);
  if (Math.abs(x) === Infinity) return set(x, x);
  complexLogExtended(x, y);
  // Scaled so that two overflowing terms cannot meet. An angle that underflows leaves x·angle = y.
  const log = (out.re - 1) / 1024, angle = out.im / 1024;
  const im = Math.abs(angle) < 1e-100 ? y * out.re : (x * angle + y * log) * 1024;
  set((x * log - y * angle) * 1024, im);
}

function nextToZero(zero: number): void {
  const series = zero === 1 ? LOG_GAMMA_AT_ONE : LOG_GAMMA_AT_TWO, x = out.re - zero, y = out.im;
  let re = 0, im = 0;
  for (let k = series.length - 1; k >= 0; k--) {
    const sum = re + series[k];
    re = sum * x - im * y;
    im = sum * y + im * x;
  }
  set(re, im);
}

/**
 * iπn - πy - log S - log Γ(1 - z), for the whole n next to x and S = e^(-πy) sin(π(z - n))/π. The
 * modulus is above 1 in this half-plane, so plain doubles do.
 */
function byReflection(): void {
  const { re: x, im: y } = out, n = Math.round(x);
  sine.re = x - n;
  sine.im = y;
  const lift = dampSine();
  complexLogExtended(sine.re, sine.im);
  const re = lift * LN2 - out.re, im = PI * n - out.im;
  complexLogGammaExtended(1 - x, sumError(1, -x, 1 - x), y, 0);
  set((re - out.re) - PI * y, im + out.im);
}
