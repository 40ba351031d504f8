/** The constants and polynomials of the vector logarithm and arctangent. */
import { arb, type Ball, ball } from "../../arb/mod.ts";
import { constant, generatedModule, type Output } from "../emit.ts";
import { fit } from "../fit.ts";
import { roundToBits } from "../heads.ts";
import { EPSILON, tablePerWidth, type Width } from "../simd/widths.ts";

/** Room for arguments that rounding has pushed just beyond their reduced range. */
const MARGIN = 1.0001;

/** Fits P in g(t) = t + t³ P(t²) for |t| ≤ `reach`, so that g is within ε/4. */
function oddTail(
  g: string,
  reach: number,
  degrees: Record<Width, number>,
): (width: Width) => Ball[] {
  return (width) =>
    fit({
      f: (x) => arb(g, x.sqrt()).div(x.sqrt()).sub(1).div(x),
      size: (x) => x.inv(),
      from: 0,
      to: reach * reach * MARGIN,
      degree: degrees[width],
      tolerance: EPSILON[width] / 4,
    }).coefficients;
}

export default function generate(): Output[] {
  const halfLog2 = ball(2).log().div(2);
  const short = roundToBits(halfLog2, 17);
  return [generatedModule("packages/constants/_simd/_data/elementary.ts", import.meta.url, [
    constant(
      "HALF_LOG_2",
      "½ log 2 in 16 bits, so that its product with an exponent is exact.",
      short,
    ),
    constant("HALF_LOG_2_LOW", "What HALF_LOG_2 lacks of its true value.", halfLog2.sub(short)),
    tablePerWidth(
      "ATANH_TAIL",
      "P in atanh s = s + s³ P(s²), within ε/4 for |s| ≤ 3 - √8.",
      oddTail("arb_atanh", 3 - 2 * Math.SQRT2, { 64: 6, 32: 2 }),
    ),
    tablePerWidth(
      "ATAN_TAIL",
      "P in atan t = t + t³ P(t²), within ε/4 for |t| ≤ tan(π/8).",
      oddTail("arb_atan", Math.SQRT2 - 1, { 64: 9, 32: 3 }),
    ),
  ])];
}
