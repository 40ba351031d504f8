/** The tables of the real Si, Ci and Chi. */
import { arb, type Ball, ball, findRoot } from "../../arb/mod.ts";
import { generatedModule, type Output } from "../emit.ts";
import { fitted } from "../fitted.ts";
import { binadePieces } from "../pieces.ts";
import { rowTable } from "./_rows.ts";
import { ciCurve, ROWS_BELOW, siCurve } from "./_sine_curves.ts";

const chi = (x: Ball): Ball => arb("acb_hypgeom_chi", x);

/** x·(g(x) - i f(x)) = x e^(ix) E1(ix), at x = 1/√u. */
function auxiliaries(u: Ball): Ball {
  const x = u.sqrt().inv();
  return arb("acb_hypgeom_u", ball(1), ball(1), x.timesI()).mul(x);
}

export default function generate(): Output[] {
  const module = (name: string, ...declarations: string[]): Output =>
    generatedModule(`packages/trig-integrals/_data/${name}.ts`, import.meta.url, declarations);
  const far = { from: 0, to: ROWS_BELOW ** -2, degree: 6, tolerance: 2 ** -53 };
  return [
    module("si", rowTable("SI_ROWS", `Si(x) from 0 to ${ROWS_BELOW}`, siCurve())),
    module("ci", rowTable("CI_ROWS", `Ci(x) from 1/4 to ${ROWS_BELOW}`, ciCurve())),
    module(
      "chi",
      rowTable("CHI_ROWS", "Chi(x) from 1/4 to 1", {
        f: chi,
        pieces: binadePieces(-2, 0, 8),
        zeros: [findRoot(chi, 0.5).toNumber()],
      }),
    ),
    module(
      "sine_auxiliaries",
      fitted("fTail", `x²(x f(x) - 1) in powers of 1/x², for x ≥ ${ROWS_BELOW}`, {
        ...far,
        f: (u) => auxiliaries(u).imag().neg().sub(1).div(u),
      }),
      fitted("gScaled", `x² g(x) in powers of 1/x², for x ≥ ${ROWS_BELOW}`, {
        ...far,
        f: (u) => auxiliaries(u).real().div(u.sqrt()),
      }),
    ),
  ];
}
