import { type Ball, ball, type Operand, precision } from "./ball.ts";

const MOST_STEPS = 100;

/**
 * The zero of `f` next to `guess`, by the secant method, to well over half the working precision.
 * The result is a centre without a radius: it carries no proof.
 */
export function findRoot(f: (x: Ball) => Ball, guess: Operand): Ball {
  let x = ball(guess);
  let previous = x.add(x.scaled(-40)).midpoint();
  let previousValue = f(previous).midpoint();
  for (let i = 0; i < MOST_STEPS; i++) {
    const value = f(x).midpoint();
    const step = value.mul(x.sub(previous)).div(value.sub(previousValue));
    [previous, previousValue, x] = [x, value, x.sub(step).midpoint()];
    if (step.abs().scaled(precision() >> 1).isBelow(x.abs())) return x;
  }
  throw new Error(`No root found next to ${ball(guess).toNumber()}`);
}
