/**
 * Exponentials to about 67 bits.
 *
 * @module
 */
import { EXP_NODES, EXP_STEP_HEAD, EXP_STEP_TAIL } from "../../_data/exp_extended.ts";
import { exponentOf, powerOfTwo, scale, scaleSum } from "../bits.ts";
import { squareError } from "../double_double.ts";
import { outOfLine } from "../register.ts";
import { addTo, multiplyBy } from "./_arithmetic.ts";
import { load, loadSecond, registers, settle, unload } from "./_registers.ts";

/** `expExponent[0]` is the power of two that the latest `expScaled…` result leaves out. */
export const expExponent: Int32Array = /* @__PURE__ */ new Int32Array(1);

/** Arguments are clamped to this size, where no product of a few doubles brings e^x into range. */
export const EXP_LIMIT = 65536;

const io = registers, exponent = expExponent, nodes = EXP_NODES, limit = EXP_LIMIT;
const stepHead = EXP_STEP_HEAD, stepTail = EXP_STEP_TAIL;
const productKernel = /* @__PURE__ */ outOfLine(roundedProduct);

/** Adding and subtracting these rounds to a whole number, and to a multiple of 2^-28. */
const WHOLE = 0x18000000000000, GRID = 0x1800000;
/** Beyond this, subtracting 1 from e^x cancels less than one bit. */
const EXPM1_DIRECT_FROM = 1;

/**
 * exp(`x` + `xLow`) within 0.501 ULP for every x, overflow and subnormal results included.
 * Here and below, `xLow` need not be normalized: up to 2^-16 in size it costs no accuracy.
 */
export function expRounded(x: number, xLow: number): number {
  load(x, xLow);
  unscaledExp();
  return io.x;
}

/**
 * exp(`x` + `rest`) within 0.6 ULP, at half the cost of {@linkcode expRounded} where it is inlined.
 * The sum must lie between -707 and 709.79, and `rest` may be as large as 1/16.
 */
export function expQuick(x: number, rest: number): number {
  const n = ((x + rest) * (64 * Math.LOG2E) + WHOLE) - WHOLE, bits = n | 0, node = 2 * (bits & 63);
  const r = (x - n * stepHead) + (rest - n * stepTail), r2 = r * r;
  const series = (0.5 + r * (1 / 6)) + r2 * ((1 / 24 + r * (1 / 120)) + r2 * (1 / 720));
  // Doubled, so that the last power of two before overflow is in range.
  const head = nodes[node] * 2 ** -23, tail = 2 * nodes[node + 1];
  return (head + (tail + (head + tail) * (r + r2 * series))) * powerOfTwo((bits >> 6) - 1);
}

/**
 * (`factor` + `factorLow`)·exp(`x` + `xLow`) within 0.501 ULP, for any factor. Nothing overflows or
 * underflows on the way. A factor that is zero, infinite or NaN is returned as it is, unless x is
 * NaN.
 */
export function expTimes(x: number, xLow: number, factor: number, factorLow: number): number {
  load(x, xLow);
  loadSecond(factor, factorLow);
  productKernel();
  return io.x;
}

/**
 * Extended exp(`x` + `xLow`), with a relative error below 2^-66 for results above 2^-1000. On
 * overflow the low part is 0.
 */
export function expExtended(x: number, xLow: number): number {
  load(x, xLow);
  unscaledExp();
  return unload();
}

/**
 * Extended m, between 0.99 and 2, such that exp(`x` + `xLow`) = m·2^`expExponent[0]`. The relative
 * error is below 2^-66 for |x| ≤ 65536; a larger x counts as ±65536.
 */
export function expScaledExtended(x: number, xLow: number): number {
  load(x, xLow);
  scaledExp();
  return unload();
}

/** Extended exp(`x` + `xLow`) - 1 for every normalized x, with a relative error below 2^-66. */
export function expm1Extended(x: number, xLow: number): number {
  load(x, xLow);
  expMinusOne();
  return unload();
}

/** Kernel of {@linkcode expScaledExtended}: with x = n·log(2)/64 + r, e^x = 2^(n/64)·e^r. */
export function scaledExp(): void {
  let { x, xLow } = io;
  if (Math.abs(x) > limit) {
    x = x > 0 ? limit : -limit;
    xLow = 0;
  }
  const n = ((x + xLow) * (64 * Math.LOG2E) + WHOLE) - WHOLE, node = 2 * (n & 63);
  const exact = x - n * stepHead, small = xLow - n * stepTail, r = exact + small, r2 = r * r;
  const series = (0.5 + r * (1 / 6)) +
    r2 * ((1 / 24 + r * (1 / 120)) + r2 * (1 / 720 + r * (1 / 5040)));
  // The node's head has 25 bits and 1 + rHead has 29; their product, below 2, is exact.
  const rHead = (r + GRID) - GRID, rest = ((exact - rHead) + small) + r2 * series;
  const head = nodes[node] * 2 ** -24, tail = nodes[node + 1];
  exponent[0] = n >> 6;
  settle(head * (1 + rHead), tail * (1 + rHead) + (head + tail) * rest);
}

/** x ← x·2^`expExponent[0]`, with the high part rounded once. */
export function applyExponent(): void {
  const k = exponent[0];
  if (k > -900 && k < 900) {
    const power = powerOfTwo(k);
    load(io.x * power, io.xLow * power);
  } else {
    applyFarExponent();
  }
}

function applyFarExponent(): void {
  const high = scaleSum(io.x, io.xLow, exponent[0]);
  load(high, Math.abs(high) === Infinity ? 0 : scale(io.xLow, exponent[0]));
}

function unscaledExp(): void {
  scaledExp();
  applyExponent();
}

function roundedProduct(): void {
  let { y, yLow } = io;
  scaledExp();
  if (!(Math.abs(y) > 2 ** -100 && Math.abs(y) < 2 ** 100)) {
    if (y === 0 || !Number.isFinite(y)) return load(y * io.x, 0);
    const k = exponentOf(y);
    y = scale(y, -k);
    yLow = scale(yLow, -k);
    exponent[0] += k;
  }
  multiplyBy(y, yLow);
  applyExponent();
}

/**
 * With t = 2^(n/64), e^x - 1 = t·(e^r - 1) + (t - 1), where e^r - 1 keeps its relative accuracy.
 */
function expMinusOne(): void {
  const { x, xLow } = io;
  if (!(Math.abs(x) < EXPM1_DIRECT_FROM)) {
    unscaledExp();
    if (io.x < Infinity) addTo(-1, 0);
    return;
  }
  if (x === 0) return;
  const n = (x * (64 * Math.LOG2E) + WHOLE) - WHOLE;
  settle(x - n * stepHead, xLow - n * stepTail);
  const r = io.x, rLow = io.xLow, r2 = r * r, sum = r + 0.5 * r2;
  const series = (1 / 6 + r * (1 / 24)) +
    r2 * ((1 / 120 + r * (1 / 720)) + r2 * (1 / 5040 + r * (1 / 40320)));
  const errors = (0.5 * r2 - (sum - r)) + 0.5 * squareError(r, r2) + rLow * (1 + r);
  settle(sum, errors + r2 * r * series);
  if (n === 0) return;
  const power = powerOfTwo(n >> 6), node = 2 * (n & 63);
  const head = nodes[node] * 2 ** -24 * power, tail = nodes[node + 1] * power, t = head + tail;
  multiplyBy(t, tail - (t - head));
  addTo(head - 1, tail);
}
