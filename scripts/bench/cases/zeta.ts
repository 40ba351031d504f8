import * as scalar from "@specfun/zeta";
import * as batch from "@specfun/zeta/batch";
import type { Random } from "../../reference/random.ts";
import { real, square, type Subject, whole } from "../case.ts";

const s = real(-20, 20), z = square(-30, 30);
/** Whole heights, which single precision holds too. */
const high = {
  label: "1/2 + (1e5..1e6)i",
  draw: (random: Random) => ({ re: 0.5, im: Math.round(1e5 + 9e5 * random()) }),
};

export default {
  package: "zeta",
  scalar,
  batch,
  cases: [
    { fn: "zeta", args: { s }, cephes: "zetac(s) + 1", stdlib: "zeta(s)", gsl: "gsl_sf_zeta(s)" },
    { fn: "zeta", args: { s: z }, arb: "zeta(s)" },
    { fn: "zeta", label: "critical line", args: { s: high }, arb: "zeta(s)" },
    { fn: "zetaMinusOne", args: { s: real(1, 40) }, cephes: "zetac(s)", gsl: "gsl_sf_zetam1(s)" },
    { fn: "zetaDerivative", args: { s } },
    { fn: "dirichletEta", args: { s }, stdlib: "eta(s)", gsl: "gsl_sf_eta(s)" },
    { fn: "dirichletEta", args: { s: z }, arb: "dirichlet_eta(s)" },
    { fn: "dirichletBeta", args: { s } },
    {
      fn: "hurwitzZeta",
      args: { s: real(1, 20), a: real(0, 20) },
      cephes: "zeta(s, a)",
      gsl: "gsl_sf_hzeta(s, a)",
    },
    {
      fn: "hurwitzZeta",
      label: "small arguments",
      args: { s: real(1, 5), a: real(0, 5) },
      cephes: "zeta(s, a)",
      gsl: "gsl_sf_hzeta(s, a)",
    },
    {
      fn: "hurwitzZeta",
      label: "continued",
      args: { s: real(-20, 1), a: real(0, 20) },
      arb: "hurwitz_zeta(s, a)",
    },
    { fn: "hurwitzZeta", args: { s: square(-8, 8), a: square(-8, 8) }, arb: "hurwitz_zeta(s, a)" },
    { fn: "harmonic", args: { x: real(0, 50) }, cephes: "psi(x + 1) + 0.5772156649015329" },
    {
      fn: "generalizedHarmonic",
      args: { n: whole(1, 1000), r: real(1.5, 5) },
      cephes: "zetac(r) + 1 - zeta(r, n + 1)",
    },
  ],
} satisfies Subject;
