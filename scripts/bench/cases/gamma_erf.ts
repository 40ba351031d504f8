import * as scalar from "@specfun/gamma";
import * as batch from "@specfun/gamma/batch";
import { real, square, type Subject } from "../case.ts";

export default {
  package: "gamma",
  scalar,
  batch,
  cases: [
    {
      fn: "erf",
      args: { x: real(-4, 4) },
      cephes: "erf(x)",
      stdlib: "erf(x)",
      gsl: "gsl_sf_erf(x)",
    },
    {
      fn: "erfc",
      args: { x: real(-4, 10) },
      cephes: "erfc(x)",
      stdlib: "erfc(x)",
      gsl: "gsl_sf_erfc(x)",
    },
    { fn: "erfcx", args: { x: real(-4, 30) }, stdlib: "erfcx(x)" },
    { fn: "erfi", args: { x: real(-10, 10) }, arb: "erfi(x)" },
    { fn: "dawson", args: { x: real(-10, 10) }, cephes: "dawsn(x)", gsl: "gsl_sf_dawson(x)" },
    { fn: "logErfc", args: { x: real(-4, 30) }, gsl: "gsl_sf_log_erfc(x)" },
    {
      fn: "invErf",
      args: { p: real(-1, 1) },
      cephes: "ndtri(0.5 + 0.5 * p) * Math.SQRT1_2",
      stdlib: "erfinv(p)",
    },
    {
      fn: "invErfc",
      args: { q: real(0, 2) },
      cephes: "-ndtri(0.5 * q) * Math.SQRT1_2",
      stdlib: "erfcinv(q)",
    },
    { fn: "erf", args: { z: square(-5, 5) }, arb: "erf(z)" },
    { fn: "faddeeva", args: { z: square(-10, 10) } },
  ],
} satisfies Subject;
