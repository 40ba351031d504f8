/**
 * Sines and cosines to about 65 bits.
 *
 * @module
 */
import { PI, PI_LOW } from "../../_data/extended_constants.ts";
import { SINE_NODES } from "../../_data/trig_extended.ts";
import { scaleSum } from "../bits.ts";
import { newRegister } from "../register.ts";
import { multiplyBy } from "./_arithmetic.ts";
import { load, registers, settle, unload } from "./_registers.ts";
import {
  circle,
  foldSector,
  MODERATE_ANGLE,
  sectorOfHalfTurns,
  sectorOfRadians,
  sectorSign,
} from "./_sector.ts";

const io = registers, out = circle, nodes = SINE_NODES;

/**
 * sin r and cos r of the remainder, as a multiple of 2^-28 and the rest; sin r has a middle part.
 */
const local = /* @__PURE__ */ newRegister({
  sinHead: NaN,
  sinMiddle: NaN,
  sinTail: NaN,
  cosHead: NaN,
  cosTail: NaN,
});

/** Adding and subtracting this rounds to a multiple of 2^-28. */
const GRID = 0x1800000;
/** Below this, sin πx is πx, and the low part of that product would underflow. */
const TINY_HALF_TURNS = 1e-200;

/**
 * Extended sin πx of a double-double x of any size, with a relative error below 2^-64 for results
 * above 2^-1000. The returned high part is within 0.501 ULP, subnormals included. A whole x gives a
 * zero with the sign of x.
 */
export function sinPiExtended(x: number, xLow: number): number {
  load(x, xLow);
  sineOfHalfTurns();
  return unload();
}

/** Extended cos πx, as accurate as {@linkcode sinPiExtended}. Its zeros are +0. */
export function cosPiExtended(x: number, xLow: number): number {
  load(x, xLow);
  cosineOfHalfTurns();
  return unload();
}

/** sin πx for every double, within 0.501 ULP. A whole x gives a zero with the sign of x. */
export function sinPi(x: number): number {
  load(x, 0);
  sineOfHalfTurns();
  return io.x;
}

/** Leaves {@linkcode sinPiExtended} and {@linkcode cosPiExtended} in `circle`, at less cost. */
export function sinCosPiExtended(x: number, xLow: number): void {
  load(x, xLow);
  circleOfHalfTurns();
}

/**
 * Leaves the extended sine and cosine of `x` + `xLow` radians in `circle`.
 *
 * For |x| < 2^40 the relative error is below 2^-64, next to the zeros too. Beyond, the results are
 * only as good as `Math.sin` and `Math.cos`; `sinCosWide` keeps its accuracy there.
 */
export function sinCosExtended(x: number, xLow: number): void {
  load(x, xLow);
  circleOfRadians();
}

/** Kernel of {@linkcode sinCosExtended}. */
export function circleOfRadians(): void {
  const x = io.x;
  if (Math.abs(x) < MODERATE_ANGLE) circleOfSector(sectorOfRadians());
  else circleFromMath();
  if (x === 0) out.sin = x;
}

function circleFromMath(): void {
  const sin = Math.sin(io.x), cos = Math.cos(io.x);
  const sinOfLow = Math.sin(io.xLow), cosOfLow = Math.cos(io.xLow);
  out.sin = sin * cosOfLow + cos * sinOfLow;
  out.cos = cos * cosOfLow - sin * sinOfLow;
  out.sinLow = out.cosLow = 0;
}

function sineOfHalfTurns(): void {
  const x = io.x;
  if (Math.abs(x) < TINY_HALF_TURNS) return tinySineOfHalfTurns();
  const n = sectorOfHalfTurns();
  expandRemainder();
  sineOfSector(n);
  if (io.x === 0) io.x = 0 * x;
}

function cosineOfHalfTurns(): void {
  const n = sectorOfHalfTurns();
  expandRemainder();
  sineOfSector(n + 32);
  io.x += 0;
}

function circleOfHalfTurns(): void {
  const { x, xLow } = io;
  circleOfSector(sectorOfHalfTurns());
  mendHalfTurns(x, xLow);
}

/** Puts the signs of zeros, and the sine of a tiny πx, right in `circle`. */
export function mendHalfTurns(x: number, xLow: number): void {
  out.cos += 0;
  if (Math.abs(x) < TINY_HALF_TURNS) {
    load(x, xLow);
    tinySineOfHalfTurns();
    out.sin = io.x;
    out.sinLow = io.xLow;
  } else if (out.sin === 0) {
    out.sin = 0 * x;
  }
}

function tinySineOfHalfTurns(): void {
  if (io.x === 0) return;
  load(io.x * 2 ** 200, io.xLow * 2 ** 200);
  multiplyBy(PI, PI_LOW);
  load(scaleSum(io.x, io.xLow, -200), io.xLow * 2 ** -200);
}

/** Fills `circle` for the angle nπ/64 + x. */
export function circleOfSector(n: number): void {
  expandRemainder();
  sineOfSector(n);
  out.sin = io.x;
  out.sinLow = io.xLow;
  sineOfSector(n + 32);
  out.cos = io.x;
  out.cosLow = io.xLow;
}

/** Fills `local` from the remainder in register x. */
function expandRemainder(): void {
  const r = io.x, rLow = io.xLow, r2 = r * r, r4 = r2 * r2;
  const head = (r + GRID) - GRID, halfSquare = 0.5 * head * head;
  const drop = (halfSquare + GRID) - GRID;
  const sineSeries = (r2 * (1 / 120) - 1 / 6) + r4 * (r2 * (1 / 362880) - 1 / 5040);
  const cosineSeries = (1 / 24 - r2 * (1 / 720)) + r4 * (1 / 40320);
  local.sinHead = head;
  local.sinMiddle = r - head;
  local.sinTail = rLow * (1 - drop) + r * r2 * sineSeries;
  local.cosHead = 1 - drop;
  local.cosTail = (drop - halfSquare) - (0.5 * (r - head) * (r + head) + r * rLow) +
    r4 * cosineSeries;
}

/** x ← sin(nπ/64 + r) = sin(nπ/64) cos r + cos(nπ/64) sin r. */
function sineOfSector(n: number): void {
  const j = 2 * foldSector(n), sinSign = sectorSign(n), cosSign = sectorSign(n + 32);
  const sin = sinSign * 2 ** -24 * nodes[j], sinTail = sinSign * nodes[j + 1];
  const cos = cosSign * 2 ** -24 * nodes[64 - j], cosTail = cosSign * nodes[65 - j];
  // Multiples of 2^-24 times multiples of 2^-28: exact. At a zero the middle term is exact too.
  const head = sin * local.cosHead + cos * local.sinHead;
  const middle = cos * local.sinMiddle, sum = head + middle;
  const tails = sinTail * local.cosHead + cosTail * (local.sinHead + local.sinMiddle) +
    (sin + sinTail) * local.cosTail;
  settle(sum, ((middle - (sum - head)) + tails) + (cos + cosTail) * local.sinTail);
}
