/** Emits coefficients whose number depends on the width of a kernel's lanes. */
import type { Ball } from "../../arb/mod.ts";
import { comment, literal, single } from "../emit.ts";

/** The bits of a lane. */
export type Width = 32 | 64;

/** The spacing of the floats above 1. */
export const EPSILON: Record<Width, number> = { 64: 2 ** -52, 32: 2 ** -23 };

/** A table that holds `valuesFor(width)` in the kernel of each width. */
export function tablePerWidth(
  name: string,
  doc: string,
  valuesFor: (width: Width) => Ball[],
): string {
  const doubles = valuesFor(64).map(literal);
  const singles = valuesFor(32).map(single);
  return `${comment(doc)}\nexport const ${name} = {\nf64: [${doubles}],\nf32: [${singles}],\n};`;
}
