/** The tables of the Fresnel integrals. */
import { arb, arbMany, type Ball, ball, pi } from "../../arb/mod.ts";
import { extendedConstant, generatedModule, type Output } from "../emit.ts";
import { evenPieces, type Piece } from "../pieces.ts";
import { fitted } from "./_polynomial.ts";
import { rowTable } from "./_rows.ts";

const ROWS_BELOW = 3, ROWS_PER_UNIT = 8;
/** S starts as x³, which rows cannot follow below this. */
const S_ROWS_FROM = 0.5;

const s = (x: Ball): Ball => arbMany(2, "acb_hypgeom_fresnel", x, 1)[0];
const c = (x: Ball): Ball => arbMany(2, "acb_hypgeom_fresnel", x, 1)[1];

function piecesFrom(start: number): Piece[] {
  const width = 1 / ROWS_PER_UNIT;
  return evenPieces(start + width / 2, width, (ROWS_BELOW - start) * ROWS_PER_UNIT);
}

/** πx·(f(x) + i g(x)) at x⁴ = 1/w, which is √z U(½, ½, z) at z = iπx²/2. */
function auxiliaries(w: Ball): Ball {
  const z = pi().div(w.sqrt()).scaled(-1).timesI();
  return arb("acb_hypgeom_u", ball(0.5), ball(0.5), z).mul(z.sqrt());
}

export default function generate(): Output[] {
  const module = (name: string, ...declarations: string[]): Output =>
    generatedModule(`packages/trig-integrals/_data/${name}.ts`, import.meta.url, declarations);
  const far = { from: 0, to: ROWS_BELOW ** -4 }, cubic = pi().div(6);
  return [
    module(
      "fresnel_s",
      extendedConstant("CUBIC", "π/6, the limit of S(x)/x³.", cubic),
      fitted("cubicTail", `(S(x)/x³ - π/6)/x⁴ in powers of x⁴, for x ≤ ${S_ROWS_FROM}`, {
        f: (w) => s(w.pow(0.25)).div(w.pow(0.75)).sub(cubic).div(w),
        from: 0,
        to: S_ROWS_FROM ** 4,
        degree: 4,
        tolerance: 2 ** -53,
      }),
      rowTable("S_ROWS", `S(x) from ${S_ROWS_FROM} to ${ROWS_BELOW}`, {
        f: s,
        pieces: piecesFrom(S_ROWS_FROM),
      }),
    ),
    module(
      "fresnel_c",
      rowTable("C_ROWS", `C(x) from 0 to ${ROWS_BELOW}`, {
        f: c,
        pieces: piecesFrom(0),
        zeros: [0],
      }),
    ),
    module(
      "fresnel_spiral",
      fitted("radius", `x|f + ig| in powers of 1/x⁴, for x ≥ ${ROWS_BELOW}`, {
        ...far,
        f: (w) => auxiliaries(w).abs().div(pi()),
        degree: 14,
        tolerance: 2 ** -54,
      }),
      fitted("lag", `x² arg(f + ig)/π in powers of 1/x⁴, for x ≥ ${ROWS_BELOW}`, {
        ...far,
        f: (w) => auxiliaries(w).log().imag().div(pi()).div(w.sqrt()),
        degree: 13,
        tolerance: 2 ** -49,
      }),
      fitted("sineTail", "sin(πr)/r - 3 in powers of r², for |r| ≤ 0.52", {
        f: (u) => u.sqrt().mul(pi()).sin().div(u.sqrt()).sub(3),
        size: () => 2,
        from: 0,
        to: 0.52 ** 2,
        degree: 8,
        tolerance: 2 ** -58,
      }),
    ),
  ];
}
