/** The constants and polynomials of the vector sine and cosine. */
import { type Ball, ball, pi } from "../../arb/mod.ts";
import { generatedModule, type Output } from "../emit.ts";
import { fit } from "../fit.ts";
import { roundToBits } from "../heads.ts";
import { EPSILON, tablePerWidth, type Width } from "../simd/widths.ts";

/** A little over π/4, since rounding may pick the wrong one of two nearly equal quadrants. */
const REACH = 0.8;
/** The bits in each short part of π/2. The rest of a float is left for the quadrant's number. */
const PART_BITS: Record<Width, number> = { 64: 23, 32: 10 };

function halfPiParts(width: Width): Ball[] {
  const halfPi = pi().div(2);
  const [first, both] = [1, 2].map((count) => roundToBits(halfPi, count * PART_BITS[width] - 1));
  return [ball(first), ball(both - first), halfPi.sub(both)];
}

/** Fits `tail` in r², whose product with r^`power` is to be within ε/16 of the leading term. */
function series(
  tail: (square: Ball) => Ball,
  power: number,
  degrees: Record<Width, number>,
): (width: Width) => Ball[] {
  return (width) =>
    fit({
      f: tail,
      size: (square) => square.pow(-power / 2),
      from: 0,
      to: REACH * REACH,
      degree: degrees[width],
      tolerance: EPSILON[width] / 16,
    }).coefficients;
}

export default function generate(): Output[] {
  return [generatedModule("packages/constants/_simd/_data/radians.ts", import.meta.url, [
    tablePerWidth("HALF_PI_PARTS", "π/2 as two short parts and the rest.", halfPiParts),
    tablePerWidth(
      "SINE_TAIL",
      `P in sin r = r + r³ P(r²), within ε/16 for |r| ≤ ${REACH}.`,
      series((u) => u.sqrt().sin().div(u.sqrt()).sub(1).div(u), 2, { 64: 5, 32: 2 }),
    ),
    tablePerWidth(
      "COSINE_TAIL",
      `P in cos r = 1 - r²/2 + r⁴ P(r²), within ε/16 for |r| ≤ ${REACH}.`,
      series((u) => u.sqrt().cos().sub(1).div(u).add(0.5).div(u), 4, { 64: 5, 32: 2 }),
    ),
  ])];
}
