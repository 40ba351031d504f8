/** Runs a function on certified points, by each path that a user can take. */
import { errorOf, fromParts, partsOf, plainPoint, SINGLE } from "./point.ts";
import type { Form, Point, Value } from "./point.ts";

/** Any scalar or batch function. */
export type Callable = (...args: never[]) => unknown;

/** One result and its error. */
export interface Outcome {
  error: number;
  point: Point;
  got: Value;
}

/** The name of the batch form of the scalar function `name`. */
export function batchName(name: string, form: Form): string {
  return form === "real" ? name : `${name}Complex`;
}

/** The outcome with the largest error. */
export function worstOf(outcomes: Outcome[]): Outcome {
  return outcomes.reduce((worst, next) => next.error > worst.error ? next : worst);
}

/** The scalar result, where a `RangeError` counts as NaN, as it does in a batch. */
function call(fn: Callable, args: Value[], like: Value): Value {
  try {
    return fn(...args as never[]) as Value;
  } catch (error) {
    if (error instanceof RangeError) return fromParts(partsOf(like).map(() => NaN));
    throw error;
  }
}

/** The outcomes of a scalar function. */
export function measureScalar(fn: Callable, points: Point[]): Outcome[] {
  return points.map((point) => {
    const got = call(fn, point.args, point.want);
    return { error: errorOf(got, point), point, got };
  });
}

function callBatch(
  batch: Callable,
  points: Point[],
  kind: Float64ArrayConstructor | Float32ArrayConstructor,
): Value[] {
  const stride = partsOf(points[0].want).length;
  const arrays = points[0].args.map((_, k) =>
    new kind(points.flatMap(({ args }) => [...partsOf(args[k]), 0].slice(0, stride)))
  );
  const out = batch(...arrays as never[]) as Float64Array;
  return points.map((_, i) => fromParts(out.subarray(i * stride, (i + 1) * stride)));
}

/** The outcomes of a batch form on `Float64Array`. */
export function measureBatch64(batch: Callable, points: Point[]): Outcome[] {
  return callBatch(batch, points, Float64Array)
    .map((got, i) => ({ error: errorOf(got, points[i]), point: points[i], got }));
}

/**
 * The outcomes of a batch form on `Float32Array`. Rounding moves the points, so the true values
 * come from the scalar function, whose own error is 2^29 times smaller than the unit here.
 */
export function measureBatch32(batch: Callable, scalar: Callable, points: Point[]): Outcome[] {
  const rounded = points.map((point) => {
    const args = point.args.map((arg) => fromParts(partsOf(arg).map(Math.fround)));
    return plainPoint(args, call(scalar, args, point.want), point.scale);
  });
  return callBatch(batch, rounded, Float32Array)
    .map((got, i) => ({ error: errorOf(got, rounded[i], SINGLE), point: rounded[i], got }));
}
