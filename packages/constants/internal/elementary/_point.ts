/**
 * Registers x and y as one point of the plane.
 *
 * @module
 */
import { exponentOf, scale } from "../bits.ts";
import { load, loadSecond, registers } from "./_registers.ts";

const io = registers;

/** Divides the point by the 2^k that gives its larger part the exponent `target`, and returns k. */
export function rescalePoint(target: number): number {
  const k = exponentOf(Math.max(Math.abs(io.x), Math.abs(io.y))) - target;
  load(scale(io.x, -k), scale(io.xLow, -k));
  loadSecond(scale(io.y, -k), scale(io.yLow, -k));
  return k;
}

/** Like {@linkcode rescalePoint}, but only where a product of a few parts could leave the range. */
export function tamePoint(): number {
  const size = Math.abs(io.x) + Math.abs(io.y);
  return size > 2 ** -200 && size < 2 ** 200 ? 0 : rescalePoint(0);
}
