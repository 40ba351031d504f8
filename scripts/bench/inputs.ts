/** The seeded points of a case, in the layouts that scalar loops and batch forms read. */
import type { Complex } from "@specfun/constants/complex";
import { seeded } from "../reference/random.ts";
import type { Case } from "./case.ts";

const SEED = 1;

/** One argument at every point. */
export interface Column {
  name: string;
  isComplex: boolean;
  /** The value at each point; complex ones are interleaved. */
  values: Float64Array;
  /** The value, if it is the same at every point. */
  fixed?: number | Complex;
}

/** Draws `points` points, the same ones in every run. */
export function drawColumns({ args }: Case, points: number): Column[] {
  const random = seeded(SEED);
  const entries = Object.entries(args);
  const columns: Column[] = [];
  const earlier: Record<string, number> = {};
  for (let i = 0; i < points; i++) {
    entries.forEach(([name, arg], k) => {
      const varies = typeof arg === "object" && "draw" in arg;
      const value = varies ? arg.draw(random, earlier) : arg;
      const isComplex = typeof value !== "number";
      const { values } = columns[k] ??= {
        name,
        isComplex,
        values: new Float64Array(isComplex ? 2 * points : points),
        fixed: varies ? undefined : value,
      };
      if (isComplex) {
        values[2 * i] = value.re;
        values[2 * i + 1] = value.im;
      } else values[i] = earlier[name] = value;
    });
  }
  return columns;
}

/** A column as a scalar loop indexes it: the reals themselves, or ready-made complex objects. */
export function elements({ isComplex, values }: Column): Float64Array | Complex[] {
  if (!isComplex) return values;
  const length = values.length / 2;
  return Array.from({ length }, (_, i) => ({ re: values[2 * i], im: values[2 * i + 1] }));
}
