/**
 * Angles of any size. Kept apart, so that other bundles do without the digits of 1/π.
 *
 * @module
 */
import { PI, PI_LOW } from "../../_data/extended_constants.ts";
import { addTo, multiplyBy } from "./_arithmetic.ts";
import { sectorOfAnyAngle } from "./_payne_hanek.ts";
import { load, registers, unload } from "./_registers.ts";
import { circle } from "./_sector.ts";
import { circleOfSector } from "./trig_extended.ts";

/** `quadrant[0]` is the k mod 4, from 0 to 3, of the latest {@linkcode reduceHalfPi}. */
export const quadrant: Int32Array = /* @__PURE__ */ new Int32Array(1);

const io = registers;

/**
 * Leaves the extended sine and cosine of `x` + `xLow` radians in `circle`, for every finite x, with
 * a relative error below 2^-64, next to the zeros too. Below 2^40 it costs what `sinCosExtended`
 * does.
 */
export function sinCosWide(x: number, xLow: number): void {
  load(x, xLow);
  circleOfAnyAngle();
}

/**
 * The double-double r = x - kπ/2 in [-π/4, π/4], for every finite double-double x, with k left in
 * `quadrant[0]`. The relative error is below 2^-102.
 */
export function reduceHalfPi(x: number, xLow: number): number {
  load(x, xLow);
  quadrant[0] = reduceByQuadrants() & 3;
  return unload();
}

function circleOfAnyAngle(): void {
  const x = io.x;
  circleOfSector(sectorOfAnyAngle());
  if (x === 0) circle.sin = x;
}

/**
 * Takes the nearest multiple of π/2, which is 32 sectors, from x, and returns which, modulo a turn.
 */
function reduceByQuadrants(): number {
  if (Math.abs(io.x) < PI / 4) return 0;
  const n = sectorOfAnyAngle(), r = io.x, rLow = io.xLow;
  const k = Math.floor((n + (r < 0 ? -0.5 : 0.5)) / 32 + 0.5);
  load(PI, PI_LOW);
  multiplyBy((n - k * 32) / 64, 0);
  addTo(r, rLow);
  return k;
}
