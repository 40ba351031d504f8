import * as scalar from "@specfun/polylog";
import * as batch from "@specfun/polylog/batch";
import { real, square, type Subject } from "../case.ts";

export default {
  package: "polylog",
  scalar,
  batch,
  cases: [
    { fn: "rogers", args: { x: real(0, 1) } },
    { fn: "rogers", args: { z: square(-5, 5) } },
    { fn: "clausenCl", args: { n: 2, theta: real(-10, 10) }, gsl: "gsl_sf_clausen(theta)" },
    { fn: "clausenSl", args: { n: 3, theta: real(-10, 10) } },
    { fn: "fermiDirac", args: { j: 0.5, x: real(-10, 50) }, gsl: "gsl_sf_fermi_dirac_half(x)" },
    {
      fn: "fermiDirac",
      args: { j: 3, x: real(-10, 50) },
      gsl: "gsl_sf_fermi_dirac_int((int) j, x)",
    },
    { fn: "fermiDirac", args: { j: 0.3, x: real(-10, 50) } },
    { fn: "boseEinstein", args: { j: 0.5, x: real(-10, 0) } },
  ],
} satisfies Subject;
