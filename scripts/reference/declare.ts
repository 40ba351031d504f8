/** What a file in `scripts/reference/<package>/` declares: its default export is a list of these. */
import type { Ball } from "../arb/mod.ts";
import type { Draw, Source } from "./draw.ts";
import type { Form, Value } from "./point.ts";

/** The error classes: ULP for a real result, ε of the modulus for a complex one. */
export const BOUND = { R: 0.5, A: 2, B: 32, C8: 8, C16: 16, D: 450 } as const;

/** The arguments of one call: one source for each, or one draw of them all. */
export type Arguments = Source<Value>[] | Draw<Value | Value[]>;

/** How results are judged. A region may override any of it. */
export interface Standard {
  bound: number;
  /** The true value, at rising precision until it is tight. A real form takes its real part. */
  reference: (...args: Ball[]) => Ball;
  /** Next to zeros that are not promised, the function's size between them: a floor for |value|. */
  scale?: (...args: Ball[]) => Ball | number;
  /** The index of the argument whose zero imaginary part picks the side of a cut. */
  cut?: number;
}

/** One form of one function, with its regions by name. */
export interface Declaration extends Standard {
  /** The name under which the package exports the function. */
  name: string;
  form: Form;
  regions: Record<string, Arguments | (Partial<Standard> & { draw: Arguments })>;
}
