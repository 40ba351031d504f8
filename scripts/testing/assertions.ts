/** Assertions on floating-point results. */
import { AssertionError } from "node:assert";
import type { Outcome } from "../reference/measure.ts";
import { errorOf, partsOf, plainPoint, show, type Value } from "../reference/point.ts";

/** Asserts that an outcome's error is at most `bound`. */
export function assertOutcome({ error, point, got }: Outcome, bound: number, label = ""): void {
  if (error <= bound) return;
  const place = [label, point.args.length > 0 ? `at ${show(...point.args)}` : ""].join(" ").trim();
  const values = `got ${show(got)}, not ${show(point.want)}`;
  throw new AssertionError({ message: `Error ${error} is over ${bound}: ${values} ${place}` });
}

/**
 * Asserts that `got` is within `bound` of `want`: in ULP if real, in ε of the modulus if complex,
 * and of `scale` where that is larger. NaN and infinities must match.
 */
export function assertWithin(got: Value, want: Value, bound: number, scale = 0): void {
  const point = plainPoint([], want, scale);
  assertOutcome({ error: errorOf(got, point), point, got }, bound);
}

/** Asserts that two values are the same in every part, down to the sign of a zero. */
export function assertIdentical(got: Value, want: Value): void {
  const wants = partsOf(want);
  if (typeof got === typeof want && partsOf(got).every((x, i) => Object.is(x, wants[i]))) return;
  throw new AssertionError({ message: `Got ${show(got)}, not ${show(want)}` });
}

/** Asserts that `fn` at the conjugates of `args` is exactly the conjugate of `fn` at `args`. */
export function assertConjugates(fn: (...args: never[]) => Value, ...args: Value[]): void {
  const at = (values: Value[]): Value => fn(...values as never[]);
  assertIdentical(at(args.map(conjugate)), conjugate(at(args)));
}

function conjugate(z: Value): Value {
  return typeof z === "number" ? z : { re: z.re, im: -z.im };
}
