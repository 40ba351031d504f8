/** ζ, η and 1/k! at whole numbers, from which the series of whole orders are built. */
import { arb, ball } from "../../arb/mod.ts";
import { constant, generatedModule, type Output, table } from "../emit.ts";
import { factorial, range, wholeZeta } from "../sequences.ts";

/** The Clausen series reach furthest to the left. On the right, ζ and η round to 1 from here on. */
const LEAST = -36, GREATEST = 55;
const LAST_ORDER = 40;

export default function generate(): Output[] {
  const wholes = range(LEAST, GREATEST), span = `for m from ${LEAST} to ${GREATEST}`;
  const zetas = wholes.map((m) => m === 1 ? ball(0) : wholeZeta(m));
  const etas = wholes.map((m) => arb("acb_dirichlet_eta", ball(m)));
  const inverses = range(0, LAST_ORDER).map((k) => factorial(k).inv());
  return [generatedModule("packages/polylog/_data/whole_order.ts", import.meta.url, [
    constant("WHOLE_ORIGIN", "The index of m = 0 in the next two tables.", -LEAST),
    table("WHOLE_ZETA", `ζ(m) ${span}, with 0 in place of the pole.`, zetas),
    table("WHOLE_ETA", `η(m) ${span}.`, etas),
    table("INVERSE_FACTORIALS", "1/k! from k = 0.", inverses),
  ])];
}
