/** All the computing. It runs in workers, so the page itself loads no special function. */
import * as gamma from "@specfun/gamma";
import * as gammaBatch from "@specfun/gamma/batch";
import * as polylog from "@specfun/polylog";
import * as polylogBatch from "@specfun/polylog/batch";
import * as trigIntegrals from "@specfun/trig-integrals";
import * as trigIntegralsBatch from "@specfun/trig-integrals/batch";
import * as zeta from "@specfun/zeta";
import * as zetaBatch from "@specfun/zeta/batch";
import { argumentsOf, type Call, hasRealParameters, type Value } from "../model/call.ts";
import { findEntry } from "../model/catalog.ts";
import { colour } from "../model/colour.ts";
import { fromScreen, type View } from "../model/view.ts";
import { inSlices } from "./slices.ts";

const SCALAR: Record<string, unknown> = { ...gamma, ...zeta, ...polylog, ...trigIntegrals };

/** Every batch form, by name. */
export const BATCH: Record<string, unknown> = {
  ...gammaBatch,
  ...zetaBatch,
  ...polylogBatch,
  ...trigIntegralsBatch,
};

/** A function along the real axis. */
export interface Curve {
  readonly re: Float64Array;
  /** Present if the values are complex. */
  readonly im?: Float64Array;
}

/** What a worker can be asked for. Each job takes a signal that cancels it, and one input. */
export const JOBS = { value, curve, pixels, usesSimd: gammaBatch.usesSimd as Job<null, boolean> };

type Job<Input, Output> = (signal: AbortSignal, input: Input) => Output;

function value(_: AbortSignal, { call, at }: { call: Call; at: Value }): Value {
  return (SCALAR[call.name] as (...values: Value[]) => Value)(...argumentsOf(call, at));
}

async function curve(
  signal: AbortSignal,
  { call, xs }: { call: Call; xs: Float64Array },
): Promise<Curve> {
  if (hasRealParameters(call) && !findEntry(call.name)!.alwaysComplex) {
    return { re: await evaluate(signal, call, xs, "real") };
  }
  const zs = new Float64Array(2 * xs.length);
  xs.forEach((x, i) => zs[2 * i] = x);
  await evaluate(signal, call, zs, "complex");
  return { re: xs.map((_, i) => zs[2 * i]), im: xs.map((_, i) => zs[2 * i + 1]) };
}

async function pixels(
  signal: AbortSignal,
  { call, view, columns, rows }: { call: Call; view: View; columns: number; rows: number },
): Promise<Uint8ClampedArray<ArrayBuffer>> {
  const zs = new Float64Array(2 * columns * rows);
  for (let row = 0, i = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++, i += 2) {
      [zs[i], zs[i + 1]] = fromScreen(view, [(column + 0.5) / columns, (row + 0.5) / rows]);
    }
  }
  return colour(await evaluate(signal, call, zs, "complex"));
}

/** Replaces points by the function's values, through its batch form. */
async function evaluate(
  signal: AbortSignal,
  call: Call,
  points: Float64Array,
  form: "real" | "complex",
): Promise<Float64Array> {
  const [name, stride] = form === "real" ? [call.name, 1] : [`${call.name}Complex`, 2];
  const batch = BATCH[name] as (...values: (Value | Float64Array)[]) => Float64Array;
  await inSlices(signal, points.length / stride, (from, to) => {
    const slice = points.subarray(stride * from, stride * to);
    batch(...argumentsOf(call, slice), slice);
  });
  return points;
}
