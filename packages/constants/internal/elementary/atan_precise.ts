/**
 * The angle of a point, to about 100 bits.
 *
 * @module
 */
import { ATAN_PRECISE_NODES, ODD_RECIPROCALS } from "../../_data/elementary_precise.ts";
import { addTo, multiplyBy, sumSeries } from "./_arithmetic.ts";
import { registers } from "./_registers.ts";
import { foldOctant, rotateToNode, unfoldOctant } from "./atan_extended.ts";

const io = registers, nodes = ATAN_PRECISE_NODES;

/**
 * x ← atan2(y, x) of the registers, with a relative error below 2^-102 for results above 2^-969.
 * Signed zeros, infinities and NaN give what they give in C99 and `Math.atan2`.
 */
export function preciseAngle(): void {
  const octant = foldOctant(), j = 2 * rotateToNode(), u = io.x, uLow = io.xLow;
  multiplyBy(-u, -uLow);
  sumSeries(ODD_RECIPROCALS, 0, 5, 9);
  multiplyBy(u, uLow);
  addTo(nodes[j], nodes[j + 1]);
  unfoldOctant(octant);
}
