/**
 * Sines and cosines to about 100 bits.
 *
 * @module
 */
import { COSINE_SERIES, SINE_SERIES } from "../../_data/elementary_precise.ts";
import { SINE_PRECISE_NODES } from "../../_data/trig_extended.ts";
import { newRegister } from "../register.ts";
import { addTo, multiplyBy, sumSeries } from "./_arithmetic.ts";
import { sectorOfAnyAngle } from "./_payne_hanek.ts";
import { load, registers } from "./_registers.ts";
import { circle, foldSector, sectorOfHalfTurns, sectorSign } from "./_sector.ts";
import { mendHalfTurns } from "./trig_extended.ts";

const io = registers, out = circle, nodes = SINE_PRECISE_NODES;

/** The sine and cosine of the remainder. */
const local = /* @__PURE__ */ newRegister({ sin: NaN, sinLow: NaN, cos: NaN, cosLow: NaN });

/**
 * Leaves the sine and cosine of `x` + `xLow` radians in `circle`, for every finite x. The relative
 * error is below 2^-101, next to the zeros too.
 */
export function sinCosPrecise(x: number, xLow: number): void {
  load(x, xLow);
  preciseCircle();
}

/**
 * Leaves sin πx and cos πx of a double-double x of any size in `circle`, with a relative error
 * below 2^-101 for results above 2^-969. Zeros have the signs that `sinCosPiExtended` gives them.
 */
export function sinCosPiPrecise(x: number, xLow: number): void {
  load(x, xLow);
  preciseCircleOfHalfTurns();
}

/** Kernel of {@linkcode sinCosPrecise}. */
export function preciseCircle(): void {
  const x = io.x;
  preciseCircleOfSector(sectorOfAnyAngle());
  if (x === 0) out.sin = x;
}

function preciseCircleOfHalfTurns(): void {
  const { x, xLow } = io;
  preciseCircleOfSector(sectorOfHalfTurns());
  mendHalfTurns(x, xLow);
}

function preciseCircleOfSector(n: number): void {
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
  const r = io.x, rLow = io.xLow;
  multiplyBy(-r, -rLow);
  const minusSquare = io.x, minusSquareLow = io.xLow;
  sumSeries(COSINE_SERIES, 0, 4, 7);
  local.cos = io.x;
  local.cosLow = io.xLow;
  load(minusSquare, minusSquareLow);
  sumSeries(SINE_SERIES, 0, 4, 7);
  multiplyBy(r, rLow);
  local.sin = io.x;
  local.sinLow = io.xLow;
}

/** x ← sin(nπ/64 + r) = sin(nπ/64) cos r + cos(nπ/64) sin r. */
function sineOfSector(n: number): void {
  const j = 2 * foldSector(n), sinSign = sectorSign(n), cosSign = sectorSign(n + 32);
  load(sinSign * nodes[j], sinSign * nodes[j + 1]);
  multiplyBy(local.cos, local.cosLow);
  const first = io.x, firstLow = io.xLow;
  load(cosSign * nodes[64 - j], cosSign * nodes[65 - j]);
  multiplyBy(local.sin, local.sinLow);
  addTo(first, firstLow);
}
