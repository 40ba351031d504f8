/**
 * Complex logarithms to about 65 bits, and the exponential that goes with them.
 *
 * @module
 */
import { powerOfTwo, scale } from "../bits.ts";
import { logOfOnePlusPoint, logOfPoint, type Tier } from "./_complex_log.ts";
import { tamePoint } from "./_point.ts";
import { load, loadSecond, registers } from "./_registers.ts";
import { circle } from "./_sector.ts";
import { angle } from "./atan_extended.ts";
import { complexResult } from "./complex_arithmetic.ts";
import { expExponent, scaledExp } from "./exp_extended.ts";
import { logOfOnePlus, logOfSum } from "./log_extended.ts";
import { circleOfRadians } from "./trig_extended.ts";

const io = registers, out = complexResult;

const EXTENDED: Tier = { log: logOfSum, logOfOnePlus, angle };

/**
 * Leaves the extended log(re + i·im) in `complexResult`, for all doubles. Each part has a relative
 * error below 2^-64, the real one next to |z| = 1 too. Edge values are those of C99's `clog`.
 */
export function complexLogExtended(re: number, im: number): void {
  load(re, 0);
  loadSecond(im, 0);
  logOfPoint(EXTENDED, out);
}

/**
 * {@linkcode complexLogExtended} of double-double parts. Next to |z| = 1, low parts add an absolute
 * error of 2^-105 to the real part.
 */
export function complexLogSumExtended(re: number, reLow: number, im: number, imLow: number): void {
  load(re, reLow);
  loadSecond(im, imLow);
  logOfPoint(EXTENDED, out);
}

/**
 * Leaves the extended log(1 + z) in `complexResult`, with a relative error below 2^-64 in each
 * part. Next to |1 + z| = 1, the real part may also be off by 2^-103 |z|.
 */
export function complexLog1pExtended(re: number, im: number): void {
  load(re, 0);
  loadSecond(im, 0);
  logOfOnePlusPoint(EXTENDED, out);
}

/**
 * {@linkcode complexExpTimes} with the factor 1. Each part is within 2.5 ULP, unless `im` is
 * subnormal.
 */
export function complexExp(re: number, reLow: number, im: number, imLow: number): void {
  complexExpTimes(re, reLow, im, imLow, 1, 0);
}

/**
 * Leaves (`factorRe` + i·`factorIm`)·exp(re + i·im) in `complexResult`, for a finite factor, within
 * 2.5 ε of its modulus. `re` and `im` are double-doubles. Nothing overflows or underflows on the
 * way, a part that is exactly zero stays so when the other overflows, and a modulus that underflows
 * gives zeros whatever the angle. Beyond |im| = 2^40 the angle goes through `Math.sin` and
 * `Math.cos`.
 */
export function complexExpTimes(
  re: number,
  reLow: number,
  im: number,
  imLow: number,
  factorRe: number,
  factorIm: number,
): void {
  load(re, reLow);
  loadSecond(im, imLow);
  out.re = factorRe;
  out.im = factorIm;
  multiplyByExpOfPoint();
}

function multiplyByExpOfPoint(): void {
  const { y, yLow } = io;
  scaledExp();
  const size = io.x;
  load(y, yLow);
  circleOfRadians();
  load(out.re, 0);
  loadSecond(out.im, 0);
  const k = expExponent[0] + tamePoint(), a = io.x, b = io.y, { sin, cos } = circle;
  // Adding a zero product could only spoil the sign of a zero.
  const re = size * (a * cos - b * sin), im = size * (b === 0 ? a * sin : a * sin + b * cos);
  if (k > -1000 && k < 1000) {
    const power = powerOfTwo(k);
    out.re = re * power;
    out.im = im * power;
  } else {
    const vanishes = Math.abs(y) === Infinity && scale(size * (Math.abs(a) + Math.abs(b)), k) === 0;
    out.re = vanishes ? 0 : scale(re, k);
    out.im = vanishes ? 0 * Math.sign(y) : scale(im, k);
  }
}
