import * as scalar from "@specfun/trig-integrals";
import * as batch from "@specfun/trig-integrals/batch";
import { real, square, type Subject } from "../case.ts";

const x = real(0, 50), z = square(-10, 10);

export default {
  package: "trig-integrals",
  scalar,
  batch,
  cases: [
    {
      fn: "sinIntegral",
      args: { x },
      cephes: "sici(x)[1].si",
      stdlib: "sici.assign(x, $pair, 1, 0)[0]",
      gsl: "gsl_sf_Si(x)",
    },
    {
      fn: "cosIntegral",
      args: { x },
      cephes: "sici(x)[1].ci",
      stdlib: "sici.assign(x, $pair, 1, 0)[1]",
      gsl: "gsl_sf_Ci(x)",
    },
    {
      fn: "sinIntegral",
      args: { x: real(64, 1e4) },
      cephes: "sici(x)[1].si",
      stdlib: "sici.assign(x, $pair, 1, 0)[0]",
      gsl: "gsl_sf_Si(x)",
    },
    {
      fn: "cosIntegral",
      args: { x: real(64, 1e4) },
      cephes: "sici(x)[1].ci",
      stdlib: "sici.assign(x, $pair, 1, 0)[1]",
      gsl: "gsl_sf_Ci(x)",
    },
    { fn: "sinhIntegral", args: { x }, cephes: "shichi(x)[1].si", gsl: "gsl_sf_Shi(x)" },
    { fn: "coshIntegral", args: { x }, cephes: "shichi(x)[1].ci", gsl: "gsl_sf_Chi(x)" },
    { fn: "expIntegralE1", args: { x }, cephes: "expn(1, x)", gsl: "gsl_sf_expint_E1(x)" },
    { fn: "expIntegralEi", args: { x }, cephes: "ei(x)", gsl: "gsl_sf_expint_Ei(x)" },
    { fn: "logIntegral", args: { x: real(2, 1e6) }, cephes: "ei(Math.log(x))" },
    { fn: "fresnelS", args: { x: real(0, 10) }, cephes: "fresnl(x)[1].ssa", stdlib: "fresnels(x)" },
    { fn: "fresnelC", args: { x: real(0, 10) }, cephes: "fresnl(x)[1].cca", stdlib: "fresnelc(x)" },
    { fn: "sinIntegral", args: { z }, arb: "sin_integral(z)" },
    { fn: "cosIntegral", args: { z }, arb: "cos_integral(z)" },
    { fn: "sinhIntegral", args: { z }, arb: "sinh_integral(z)" },
    { fn: "coshIntegral", args: { z }, arb: "cosh_integral(z)" },
    { fn: "expIntegralEi", args: { z }, arb: "exp_integral_ei(z)" },
    { fn: "expIntegralE1", args: { z } },
  ],
} satisfies Subject;
