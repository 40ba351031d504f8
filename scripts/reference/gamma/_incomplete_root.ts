/** True values of the inverses of the incomplete gamma and beta functions. */
import { arb, type Ball, ball } from "../../arb/mod.ts";
import type { Tail } from "./_incomplete.ts";

/** Beyond these in t, the root rounds to 0, or to 1 for the beta function. */
export const UNDERFLOW = -750, ROUNDS_TO_ONE = 50;
const ROOT_BITS = 72, MOST_STEPS = 200;

/**
 * The t at which the `upper` or lower tail is `probability`, by Newton's method on the logarithm of
 * a tail, which is concave. `start` only decides how many steps it takes. It stops at the ends.
 */
export function solve(
  tailAt: (t: Ball) => Tail,
  probability: Ball,
  upper: boolean,
  start: Ball,
  end = Infinity,
): Ball {
  let t = start.midpoint();
  for (let i = 0; i < MOST_STEPS; i++) {
    const { isUpper, value, density } = tailAt(t);
    const logTarget = isUpper === upper ? probability.log() : arb("arb_log1p", probability.neg());
    const step = logTarget.sub(value.log()).mul(value).div(isUpper ? density.neg() : density);
    const next = t.add(step), size = step.abs();
    if (!size.isFinite() || !step.radius().scaled(2).isBelow(size.add(2 ** -ROOT_BITS))) {
      return next;
    }
    // The next step would be this one's square times the tail's curvature, which this bounds.
    if (size.mul(size).mul(density.div(value).mul(2).add(32)).scaled(ROOT_BITS).isBelow(1)) {
      return next;
    }
    if (size.scaled(ROOT_BITS).isBelow(1)) return next;
    const bounded = Math.max(UNDERFLOW, Math.min(next.toNumber(), end));
    if (bounded === UNDERFLOW || bounded === end) {
      if (t.toNumber() === bounded) return t;
      t = ball(bounded);
    } else t = next.midpoint();
  }
  throw new Error("Newton's method does not converge");
}
