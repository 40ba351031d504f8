/** The constants of the real polylogarithms of whole orders from 5 to 40. */
import { arb, ball } from "../../arb/mod.ts";
import { constant, generatedModule, type Output, table } from "../emit.ts";

/** Order 5 reaches furthest to the left, with its 22 terms. */
const LEAST = -16, GREATEST = 40;

export default function generate(): Output[] {
  const wholes = Array.from({ length: GREATEST - LEAST + 1 }, (_, i) => LEAST + i);
  const zetas = wholes.map((m) => m === 1 ? ball(0) : arb("acb_zeta", ball(m)));
  const etas = wholes.map((m) => arb("acb_dirichlet_eta", ball(m)));
  const inverses = Array.from({ length: GREATEST + 1 }, (_, k) => arb("acb_rgamma", ball(k + 1)));
  return [generatedModule("packages/polylog/_data/whole_order.ts", import.meta.url, [
    constant("LEAST_WHOLE_ARGUMENT", "The m with which the next two tables start.", LEAST),
    table("WHOLE_ZETA", "ζ(m), with 0 in place of the pole.", zetas),
    table("WHOLE_ETA", "η(m).", etas),
    table("INVERSE_FACTORIALS", "1/k! from k = 0.", inverses),
  ])];
}
