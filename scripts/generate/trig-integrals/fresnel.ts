/** The tables of the Fresnel integrals. */
import { pi } from "../../arb/mod.ts";
import { extendedConstant, generatedModule, type Output } from "../emit.ts";
import { fitted } from "../fitted.ts";
import { C, LAG, RADIUS, ROWS_BELOW, S, S_ROWS_FROM, SINE_TAIL } from "./_fresnel_curves.ts";
import { rowTable } from "./_rows.ts";

export default function generate(): Output[] {
  const module = (name: string, ...declarations: string[]): Output =>
    generatedModule(`packages/trig-integrals/_data/${name}.ts`, import.meta.url, declarations);
  const cubic = pi().div(6), far = `in powers of 1/x⁴, for x ≥ ${ROWS_BELOW}`;
  return [
    module(
      "fresnel_s",
      extendedConstant("CUBIC", "π/6, the limit of S(x)/x³.", cubic),
      fitted("cubicTail", `(S(x)/x³ - π/6)/x⁴ in powers of x⁴, for x ≤ ${S_ROWS_FROM}`, {
        f: (w) => S.f(w.pow(0.25)).div(w.pow(0.75)).sub(cubic).div(w),
        from: 0,
        to: S_ROWS_FROM ** 4,
        degree: 4,
        tolerance: 2 ** -53,
      }),
      rowTable("S_ROWS", `S(x) from ${S_ROWS_FROM} to ${ROWS_BELOW}`, S),
    ),
    module("fresnel_c", rowTable("C_ROWS", `C(x) from 0 to ${ROWS_BELOW}`, C)),
    module(
      "fresnel_spiral",
      fitted("radius", `x|f + ig| ${far}`, { ...RADIUS, degree: 14, tolerance: 2 ** -54 }),
      fitted("lag", `x² arg(f + ig)/π ${far}`, { ...LAG, degree: 13, tolerance: 2 ** -49 }),
      fitted("sineTail", "sin(πr)/r - 3 in powers of r², for |r| ≤ 0.52", {
        ...SINE_TAIL,
        degree: 8,
        tolerance: 2 ** -58,
      }),
    ),
  ];
}
