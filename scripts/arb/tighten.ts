import { type Ball, withPrecision } from "./ball.ts";

const MOST_BITS = 1 << 15;

/**
 * Evaluates `compute` at rising precision, from `startBits`, until `isTight` accepts its ball.
 * Throws if even 32768 bits do not do.
 */
export function raisePrecision(
  compute: () => Ball,
  isTight: (value: Ball) => boolean,
  startBits: number,
): Ball {
  for (let bits = startBits; bits <= MOST_BITS; bits *= 2) {
    const value = withPrecision(bits, compute);
    if (value.isFinite() && isTight(value)) return value;
  }
  throw new Error(`Arb gives no tight ball with ${MOST_BITS} bits`);
}

/** Whether `value`'s radius is under 2^-`bits` of `size`, or far below every double. */
export function isTightAgainst(value: Ball, size: Ball, bits: number): boolean {
  const radius = value.radius().scaled(bits);
  return radius.isBelow(size) || radius.scaled(1074).isBelow(1);
}

/** The value of `compute`, good to `bits` bits whatever it cancels on the way. */
export function tighten(compute: () => Ball, bits = 160): Ball {
  return raisePrecision(compute, (value) => isTightAgainst(value, value.abs(), bits), bits + 96);
}
