import * as scalar from "@specfun/gamma";
import * as batch from "@specfun/gamma/batch";
import { real, square, type Subject, whole } from "../case.ts";

const x = real(0, 50), z = square(-10, 10);

export default {
  package: "gamma",
  scalar,
  batch,
  cases: [
    { fn: "digamma", args: { x }, cephes: "psi(x)", stdlib: "digamma(x)", gsl: "gsl_sf_psi(x)" },
    {
      fn: "digamma",
      args: { x: real(-50, 0) },
      cephes: "psi(x)",
      stdlib: "digamma(x)",
      gsl: "gsl_sf_psi(x)",
    },
    {
      fn: "trigamma",
      args: { x },
      cephes: "zeta(2, x)",
      stdlib: "trigamma(x)",
      gsl: "gsl_sf_psi_1(x)",
    },
    {
      fn: "polygamma",
      args: { m: whole(2, 9), x },
      stdlib: "polygamma(m, x)",
      gsl: "gsl_sf_psi_n((int) m, x)",
    },
    {
      fn: "polygamma",
      args: { m: whole(10, 50), x },
      stdlib: "polygamma(m, x)",
      gsl: "gsl_sf_psi_n((int) m, x)",
    },
    { fn: "invDigamma", args: { y: real(-5, 5) } },
    { fn: "invTrigamma", args: { y: real(0, 5) } },
    { fn: "digamma", args: { z }, arb: "digamma(z)" },
    { fn: "trigamma", args: { z } },
    { fn: "polygamma", args: { m: whole(2, 9), z } },
  ],
} satisfies Subject;
