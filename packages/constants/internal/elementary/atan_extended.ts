/**
 * The angle of a point, to about 65 bits, and the reduction that the precise form shares.
 *
 * @module
 */
import { ATAN_NODES } from "../../_data/atan_extended.ts";
import { HALF_PI, HALF_PI_LOW } from "../../_data/extended_constants.ts";
import { signBit } from "../bits.ts";
import { highPart } from "../double_double.ts";
import { divideBy } from "./_arithmetic.ts";
import { rescalePoint } from "./_point.ts";
import { load, loadSecond, registers, settle, unload } from "./_registers.ts";

const io = registers, nodes = ATAN_NODES, halfPi = HALF_PI, halfPiLow = HALF_PI_LOW;

/** The bits that say how a point was mirrored into the first octant. */
const SWAPPED = 1, LEFT = 2, BELOW = 4;

/**
 * Extended atan2(y, x) for all doubles, with a relative error below 2^-64 for results above
 * 2^-1000. Signed zeros, infinities and NaN give what they give in C99 and `Math.atan2`.
 */
export function atan2Extended(y: number, x: number): number {
  load(x, 0);
  loadSecond(y, 0);
  angle();
  return unload();
}

/** Kernel of {@linkcode atan2Extended}, which takes low parts too. */
export function angle(): void {
  const octant = foldOctant(), j = 2 * rotateToNode();
  const u = io.x, u2 = u * u, head = nodes[j] * 2 ** -24, sum = head + u;
  const series = (u2 * 0.2 - 1 / 3) + u2 * u2 * ((u2 * (1 / 9) - 1 / 7) - u2 * u2 * (1 / 11));
  settle(sum, ((u - (sum - head)) + nodes[j + 1] + io.xLow * (1 - u2)) + u * u2 * series);
  unfoldOctant(octant);
}

/** Mirrors the point (x, y) to 0 ≤ y ≤ x and returns how. */
export function foldOctant(): number {
  const { x, y } = io, left = signBit(x), below = signBit(y);
  const a = Math.abs(x), aLow = left ? -io.xLow : io.xLow;
  const b = Math.abs(y), bLow = below ? -io.yLow : io.yLow;
  if (b > a) {
    load(b, bLow);
    loadSecond(a, aLow);
  } else {
    load(a, aLow);
    loadSecond(b, bLow);
  }
  if (!(io.x < 2 ** 500 && io.y > 2 ** -500)) tameOctant();
  return (b > a ? SWAPPED : 0) | (left ? LEFT : 0) | (below ? BELOW : 0);
}

/** Moves a point of the first octant along its ray, to where no product leaves the normal range. */
function tameOctant(): void {
  const { x, y } = io;
  if (x === Infinity || x === 0) {
    load(1, 0);
    loadSecond(y === Infinity ? 1 : 0 * y, 0);
  } else {
    rescalePoint(200);
  }
}

/** Returns j, and leaves the u with atan(y/x) = atan(j/32) + atan u, so that |u| ≤ 1/64. */
export function rotateToNode(): number {
  const { x, xLow, y, yLow } = io, j = (y / x * 32 + 0.5) | 0, c = j * (1 / 32);
  // c has five bits, so its products with both halves of a double are exact, and so is y - cx.
  const xHead = highPart(x), yHead = highPart(y), cy = c * y, sum = x + cy;
  const errors = (cy - (sum - x)) + ((c * yHead - cy) + c * (y - yHead));
  settle(sum, errors + (xLow + c * yLow));
  const denominator = io.x, denominatorLow = io.xLow;
  settle((y - c * xHead) - c * (x - xHead), yLow - c * xLow);
  divideBy(denominator, denominatorLow);
  return j;
}

/** Turns the angle in the first octant into that of the point before {@linkcode foldOctant}. */
export function unfoldOctant(octant: number): void {
  const swapped = octant & SWAPPED, left = (octant & LEFT) >> 1;
  const quarters = swapped + 2 * (left & ~swapped), direction = 1 - 2 * (swapped ^ left);
  const base = quarters * halfPi, turn = direction * io.x, sum = base + turn;
  settle(sum, (turn - (sum - base)) + (quarters * halfPiLow + direction * io.xLow));
  const sign = 1 - ((octant & BELOW) >> 1);
  load(sign * io.x, sign * io.xLow);
}
