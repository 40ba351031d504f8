import * as scalar from "@specfun/gamma";
import * as batch from "@specfun/gamma/batch";
import { real, square, type Subject, whole } from "../case.ts";

const gamma = { fn: "gamma", cephes: "gamma(x)", stdlib: "gamma(x)", gsl: "gsl_sf_gamma(x)" };
const logGamma = {
  fn: "logGamma",
  cephes: "lgam(x)",
  stdlib: "gammaln(x)",
  gsl: "gsl_sf_lngamma(x)",
};
const z = square(-20, 20);

export default {
  package: "gamma",
  scalar,
  batch,
  cases: [
    { ...gamma, args: { x: real(0, 170) } },
    { ...gamma, args: { x: real(0, 10) } },
    { ...gamma, args: { x: real(-30, 0) } },
    { ...logGamma, args: { x: real(0, 100) } },
    { ...logGamma, args: { x: real(0, 10) } },
    { ...logGamma, args: { x: real(0, 1e6) } },
    { ...logGamma, args: { x: real(-30, 0) } },
    {
      fn: "reciprocalGamma",
      args: { x: real(0, 170) },
      gsl: "gsl_sf_gammainv(x)",
    },
    {
      fn: "factorial",
      args: { n: whole(0, 170) },
      stdlib: "factorial(n)",
      gsl: "gsl_sf_fact((int) n)",
    },
    {
      fn: "logFactorial",
      args: { n: whole(0, 1000) },
      stdlib: "factorialln(n)",
      gsl: "gsl_sf_lnfact((int) n)",
    },
    { fn: "gamma", args: { z }, arb: "gamma(z)" },
    { fn: "logGamma", args: { z }, arb: "lgamma(z)" },
  ],
} satisfies Subject;
