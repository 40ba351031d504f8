import * as scalar from "@specfun/gamma";
import * as batch from "@specfun/gamma/batch";
import { real, type Subject, whole } from "../case.ts";

const a = real(0, 30), large = real(100, 400);
const beta = { stdlib: "beta(a, b)", gsl: "gsl_sf_beta(a, b)" };
const logBeta = { cephes: "lbeta(a, b)", stdlib: "betaln(a, b)", gsl: "gsl_sf_lnbeta(a, b)" };

export default {
  package: "gamma",
  scalar,
  batch,
  cases: [
    { fn: "beta", args: { a, b: a }, cephes: "beta(a, b)", ...beta },
    { fn: "beta", args: { a: large, b: large }, cephes: "beta(a, b)", ...beta },
    { fn: "logBeta", args: { a, b: a }, ...logBeta },
    { fn: "logBeta", args: { a: large, b: large }, ...logBeta },
    { fn: "binomial", args: { n: whole(30, 100), k: whole(0, 30) }, stdlib: "binomcoef(n, k)" },
    {
      fn: "logBinomial",
      args: { n: whole(500, 1000), k: whole(0, 500) },
      stdlib: "binomcoefln(n, k)",
    },
    { fn: "pochhammer", args: { x: a, n: a }, gsl: "gsl_sf_poch(x, n)" },
    {
      fn: "pochhammer",
      args: { x: a, n: whole(0, 20) },
      stdlib: "risingFactorial(x, n)",
      gsl: "gsl_sf_poch(x, n)",
    },
  ],
} satisfies Subject;
