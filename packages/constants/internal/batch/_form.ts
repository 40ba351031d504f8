import type { EmbeddedKernel } from "../simd/mod.ts";
import type { Loop1, Loop2, Loop3 } from "./types.ts";

/** How many array elements make one value. */
export type Parts = typeof REAL | typeof COMPLEX;
/** The parts of a real value. */
export const REAL = 1;
/** The parts of a complex value. */
export const COMPLEX = 2;

/** What the driver knows of a batch form. */
export interface Form {
  readonly name: string;
  /** The name of each argument. */
  readonly names: readonly string[];
  /** The parts of each argument, as `loop` reads it. */
  readonly parts: readonly Parts[];
  readonly resultParts: Parts;
  readonly loop: Loop1 | Loop2 | Loop3;
  readonly kernel: EmbeddedKernel | undefined;
}
