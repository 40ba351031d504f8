/** The coefficients of the inverse error functions. */
import { constant, generatedModule, type Output } from "../emit.ts";
import { binadePieces } from "../pieces.ts";
import { centralFactor, invErfc, rowTable, TAIL_EXPONENT } from "./_erf.ts";

export default function generate(): Output[] {
  return [generatedModule("packages/gamma/_data/inv_erf.ts", import.meta.url, [
    constant("TAIL_BELOW", "The q at which CENTRAL_ROWS starts.", 2 ** TAIL_EXPONENT),
    rowTable(
      "CENTRAL_ROWS",
      "invErfc(q)/(1 - q), by eighths of a binade of q up to 1",
      binadePieces(TAIL_EXPONENT, 0, 8),
      { f: centralFactor },
    ),
    rowTable(
      "TAIL_ROWS",
      "invErfc(e^(-s²)) - s, by eighths of a binade of s from 2 to 28",
      binadePieces(1, 5, 8).slice(0, -2),
      { f: (s) => invErfc(s.mul(s).neg().exp()).sub(s), size: (s, value) => s.add(value) },
    ),
  ])];
}
