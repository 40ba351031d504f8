import type { Complex } from "@specfun/constants/internal/arguments";
import { newRegister } from "@specfun/constants/internal/register";

/**
 * The function `growing`·A(w) + `decaying`·B(w) + `quarterTurns`·iπ/2 on the first quadrant, where
 * A(w) = Ei(w) - iπ behaves as e^w/w, and B(w) = E1(w) as e^-w/w.
 *
 * Up to a reflection, each of the six complex integrals is such a blend in each quadrant. Stating
 * the constant apart lets a function like Ci, which lacks it, keep its digits where it is small.
 */
export interface Blend {
  readonly growing: number;
  readonly decaying: number;
  readonly quarterTurns: number;
}

/** Where each method leaves its value. */
export const blended: { -readonly [Part in keyof Complex]: number } = /* @__PURE__ */ newRegister({
  re: NaN,
  im: NaN,
});

/** Shi(w). */
export const SHI: Blend = { growing: 0.5, decaying: 0.5, quarterTurns: 1 };

/** The imaginary part of `blend` on the positive real axis, in units of π/2. */
export function turnsOnAxis({ growing, quarterTurns }: Blend): number {
  return quarterTurns - 2 * growing;
}
