import * as scalar from "@specfun/gamma";
import * as batch from "@specfun/gamma/batch";
import { type Case, type Range, real, type Subject } from "../case.ts";

const shape = real(0, 30), unit = real(0, 1);

/** An x between two multiples of a. */
function timesA(from: number, to: number): Range {
  return {
    label: `${from}a..${to}a`,
    draw: (random, { a }) => a * (from + (to - from) * random()),
  };
}

const nearA: Range = {
  label: "a ± 3√a",
  draw: (random, { a }) => a + Math.sqrt(a) * (6 * random() - 3),
};

const nearMean: Range = {
  label: "within 3σ of the mean",
  draw: (random, { a, b }) => (a + Math.sqrt(a * b / (a + b)) * (6 * random() - 3)) / (a + b),
};

const P = { fn: "gammaP", cephes: "igam(a, x)", stdlib: "gammainc(x, a)" };
const Q = { fn: "gammaQ", cephes: "igamc(a, x)", stdlib: "gammainc(x, a, true, true)" };
const I = { fn: "betaInc", cephes: "incbet(a, b, x)", stdlib: "betainc(x, a, b)" };

/** One case for each method. Peers and batch forms are left out where they lose the digits. */
const methods: Case[] = [
  { ...P, label: "one point", args: { a: real(11, 11), x: real(9, 9) } },
  { ...P, label: "series", args: { a: real(1, 12), x: timesA(0, 1) } },
  { ...Q, label: "fraction", args: { a: real(1, 12), x: timesA(1, 4) } },
  { ...Q, label: "near the origin", args: { a: unit, x: unit } },
  { ...P, label: "uniform", args: { a: real(70, 500), x: nearA } },
  { fn: "gammaP", label: "uniform", args: { a: real(1e3, 2e3), x: nearA }, cephes: P.cephes },
  { fn: "gammaP", label: "uniform", args: { a: real(1e20, 2e20), x: nearA }, ours: scalar.gammaP },
  { ...Q, label: "outside the band", args: { a: real(70, 200), x: timesA(2.5, 3) } },
  { ...I, label: "near an end", args: { a: unit, b: real(0, 2), x: real(0, 0.5) } },
  { ...I, label: "one large", args: { a: real(10, 30), b: real(1e3, 1e4), x: nearMean } },
  { ...I, label: "uniform", args: { a: real(1e3, 1e4), b: real(1e3, 1e4), x: nearMean } },
  {
    fn: "betaInc",
    label: "uniform",
    args: { a: real(1e20, 2e20), b: 1e20, x: nearMean },
    ours: scalar.betaInc,
  },
  {
    ...I,
    label: "outside the band",
    args: { a: real(90, 99), b: real(90, 99), x: real(0.1, 0.3) },
  },
  {
    fn: "gammaUpper",
    label: "recurrence",
    args: { a: real(-10, 0), x: real(0, 0.5) },
    gsl: "gsl_sf_gamma_inc(a, x)",
  },
];

export default {
  package: "gamma",
  scalar,
  batch,
  cases: [
    { ...P, args: { a: shape, x: shape }, gsl: "gsl_sf_gamma_inc_P(a, x)" },
    { ...Q, args: { a: shape, x: shape }, gsl: "gsl_sf_gamma_inc_Q(a, x)" },
    { fn: "gammaLower", args: { a: shape, x: shape }, stdlib: "gammainc(x, a, false)" },
    {
      fn: "gammaUpper",
      args: { a: shape, x: shape },
      stdlib: "gammainc(x, a, false, true)",
      gsl: "gsl_sf_gamma_inc(a, x)",
    },
    { fn: "invGammaP", args: { a: real(0.1, 30), p: unit }, stdlib: "gammaincinv(p, a)" },
    {
      fn: "invGammaQ",
      args: { a: real(0.1, 30), q: unit },
      cephes: "igami(a, q)",
      stdlib: "gammaincinv(q, a, true)",
    },
    { ...I, args: { a: shape, b: shape, x: unit }, gsl: "gsl_sf_beta_inc(a, b, x)" },
    {
      fn: "betaIncComplement",
      args: { a: shape, b: shape, x: unit },
      cephes: "incbet(b, a, 1 - x)",
      stdlib: "betainc(x, a, b, true, true)",
    },
    {
      fn: "invBetaInc",
      args: { a: real(0.1, 30), b: real(0.1, 30), p: unit },
      cephes: "incbi(a, b, p)",
      stdlib: "betaincinv(p, a, b)",
    },
    ...methods,
  ],
} satisfies Subject;
