/** The tables of the real E1, Ei and li. */
import { arb, type Ball, ball, findRoot } from "../../arb/mod.ts";
import { constant, generatedModule, type Output } from "../emit.ts";
import { binadePieces, evenPieces } from "../pieces.ts";
import { gradedPieces, rowTable } from "./_rows.ts";

/** The row of li reaches this far to either side of its zero. */
const LI_REACH = 1 / 32;

const e1 = (x: Ball): Ball => arb("acb_hypgeom_expint", ball(1), x);
const ei = (x: Ball): Ball => arb("acb_hypgeom_ei", x);
const li = (x: Ball): Ball => ei(x.log());

export default function generate(): Output[] {
  const module = (name: string, ...declarations: string[]): Output =>
    generatedModule(`packages/trig-integrals/_data/${name}.ts`, import.meta.url, declarations);
  const liZero = findRoot(li, 1.45).toNumber();
  return [
    module(
      "e1",
      rowTable("LOG_E1_ROWS", "log E1(x) from 1/4 to 1024", {
        f: (x) => e1(x).log(),
        pieces: binadePieces(-2, 10, 4),
        isLogarithm: true,
      }),
    ),
    module(
      "ei",
      rowTable("EI_ROWS", "Ei(x) from 1/4 to 64", {
        f: ei,
        pieces: gradedPieces(),
        zeros: [findRoot(ei, 0.37).toNumber()],
      }),
      rowTable("LOG_EI_ROWS", "log Ei(x) from 64 to 1024", {
        f: (x) => ei(x).log(),
        pieces: binadePieces(6, 10, 4),
        isLogarithm: true,
      }),
    ),
    module(
      "li",
      constant("LI_ZERO", "The zero of li.", liZero),
      constant("LI_REACH", "How far `LI_ROW` reaches to either side of the zero.", LI_REACH),
      rowTable("LI_ROW", "li(x) next to its zero", {
        f: li,
        pieces: evenPieces(liZero, 2 * LI_REACH, 1),
        zeros: [liZero],
      }),
    ),
  ];
}
