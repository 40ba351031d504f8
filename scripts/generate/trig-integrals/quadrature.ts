/**
 * A rule for e^z E1(z) = ∫ e^-t/(z + t) dt in the closed upper half-plane.
 *
 * The path leaves 0 at 45°, so the pole t = -z keeps its distance even when z is on the cut. Along
 * it, |t| = exp(s - e^-s)/2 makes the integrand fall doubly exponentially at both ends, and the
 * trapezoidal rule in s converges geometrically.
 */
import { type Ball, ball, pi } from "../../arb/mod.ts";
import { generatedModule, type Output, table } from "../emit.ts";

const STEPS_PER_UNIT = 9;
/** No weight outside |s| ≤ 5 counts. */
const LAST_STEP = 5 * STEPS_PER_UNIT;
const NEGLIGIBLE = 2 ** -56;

function nodeAt(s: Ball): { node: Ball; weight: Ball } {
  const squeeze = s.neg().exp();
  const node = s.sub(squeeze).add(pi().div(4).timesI()).exp().div(2);
  return { node, weight: node.mul(squeeze.add(1)).mul(node.neg().exp()).div(STEPS_PER_UNIT) };
}

export default function generate(): Output[] {
  const steps = Array.from({ length: 2 * LAST_STEP + 1 }, (_, i) => i - LAST_STEP);
  const rows = steps.map((step) => nodeAt(ball(step).div(STEPS_PER_UNIT)))
    .filter(({ weight }) => !weight.abs().isBelow(NEGLIGIBLE))
    .sort((a, b) => a.weight.abs().toNumber() - b.weight.abs().toNumber())
    .map(({ node, weight }) => [node.real(), node.imag(), weight.real(), weight.imag()]);
  return [generatedModule("packages/trig-integrals/_data/quadrature.ts", import.meta.url, [
    table(
      "QUADRATURE",
      "Complex nodes and their weights, the lightest first to round least.",
      rows,
    ),
  ])];
}
