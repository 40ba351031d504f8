import * as scalar from "@specfun/trig-integrals";
import * as batch from "@specfun/trig-integrals/batch";
import { real, square, type Subject, whole } from "../case.ts";

export default {
  package: "trig-integrals",
  scalar,
  batch,
  cases: [
    {
      fn: "expIntegralE",
      args: { n: whole(1, 10), x: real(0, 10) },
      cephes: "expn(n, x)",
      gsl: "gsl_sf_expint_En((int) n, x)",
    },
    {
      fn: "expIntegralE",
      args: { nu: real(-10, 20), x: real(0, 10) },
      arb: "exp_integral_e(nu, x)",
    },
    {
      fn: "expIntegralEScaled",
      args: { n: whole(1, 10), x: real(0, 50) },
      gsl: "gsl_sf_expint_En_scaled((int) n, x)",
    },
    {
      fn: "expIntegralE",
      args: { nu: square(-10, 10), z: square(-20, 20) },
      arb: "exp_integral_e(nu, z)",
    },
  ],
} satisfies Subject;
