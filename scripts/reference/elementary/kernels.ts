/** The internal elementary kernels, each with its problem and the bound that its doc states. */
import * as atan from "@specfun/constants/internal/atan";
import * as complex from "@specfun/constants/internal/complex";
import { low } from "@specfun/constants/internal/double-double";
import * as exp from "@specfun/constants/internal/exp";
import * as log from "@specfun/constants/internal/log";
import * as stirling from "@specfun/constants/internal/stirling";
import * as trig from "@specfun/constants/internal/trig";
import { type Measure, normwise, relative, type Result, ulps } from "./measure.ts";
import type { ProblemName } from "./problems.ts";

type Fn<T> = (...args: number[]) => T;
type Run = Fn<Result[]>;

/** A kernel's problem, how to run it, how its error is measured, and the bound. */
export type Kernel = [problem: ProblemName, run: Run, measure: Measure, bound: number];

const rounded = (fn: Fn<number>): Run => (...args) => [[fn(...args)]];
const extended = (fn: Fn<number>): Run => (...args) => [[fn(...args), low[0]]];
const scaled = (fn: Fn<number>): Run => (...args) => [[fn(...args), low[0], exp.expExponent[0]]];
const both = (...runs: Run[]): Run => (...args) => runs.flatMap((run) => run(...args));
const ofHighs = (run: Run): Run => (...args) => run(...args.filter((_, i) => i % 2 === 0));
const highsOf = (run: Run): Run => (...args) => run(...args).map(([high]) => [high]);
const partsOf = (z: complex.ComplexParts): Result[] => [[z.re, z.reLow], [z.im, z.imLow]];

const onCircle = (fn: Fn<void>): Run => (...args) => {
  fn(...args);
  return [[trig.circle.sin, trig.circle.sinLow], [trig.circle.cos, trig.circle.cosLow]];
};

const inRegister = (fn: Fn<void>): Run => (...args) => {
  fn(...args);
  return partsOf(complex.complexResult);
};

const logGammaInPlace: Run = (re, reLow, im, imLow) =>
  partsOf(
    stirling.complexLogGammaPrecise(new complex.ComplexPrecise().setParts(re, reLow, im, imLow)),
  );

function inPlace(method: "log" | "log1p" | "exp" | "subtract" | "multiply" | "divide"): Run {
  const make = ([re, reLow, im, imLow]: number[]) =>
    new complex.ComplexPrecise().setParts(re, reLow, im, imLow);
  return (...args) => partsOf(make(args)[method](make(args.slice(4))));
}

// Low parts underflow below these sizes.
const fast = relative(-1000), precise = relative(-969), complexPrecise = normwise(-968);
const complexRounded = normwise(-1022), EPSILON = Number.EPSILON;

const sinAndCosPi = both(extended(trig.sinPiExtended), extended(trig.cosPiExtended));
const plainSinCos = highsOf(onCircle(trig.sinCos));
const complexExpTimes = highsOf(
  inRegister((x, xLow, y, yLow, a, _, b) => complex.complexExpTimes(x, xLow, y, yLow, a, b)),
);

/** The kernels by name. */
// deno-fmt-ignore
export const KERNELS: Record<string, Kernel> = {
  "logExtended": ["logOfDouble", extended(log.logExtended), fast, 2 ** -66],
  "logSumExtended": ["log", extended(log.logSumExtended), fast, 2 ** -66],
  "log1pExtended": ["log1p", extended(log.log1pExtended), fast, 2 ** -66],
  "log1pMinusXExtended": ["log1pMinusX", extended(log.log1pMinusXExtended), fast, 2 ** -65],
  "logPrecise": ["log", extended(log.logPrecise), precise, 2 ** -102],
  "log1pPrecise": ["log1p", extended(log.log1pPrecise), precise, 2 ** -102],
  "expRounded": ["exp", rounded(exp.expRounded), ulps, 0.501],
  "expTimes": ["expTimes", rounded(exp.expTimes), ulps, 0.501],
  "expExtended": ["exp", extended(exp.expExtended), fast, 2 ** -66],
  "expScaledExtended": ["expFar", scaled(exp.expScaledExtended), relative(), 2 ** -66],
  "expm1Extended": ["expm1", extended(exp.expm1Extended), fast, 2 ** -66],
  "expPrecise": ["exp", extended(exp.expPrecise), precise, 2 ** -103],
  "expm1Precise": ["expm1", extended(exp.expm1Precise), precise, 2 ** -99],
  "sinPi": ["halfTurnsOfDouble", rounded(trig.sinPi), ulps, 0.501],
  "sinPiExtended, cosPiExtended": ["halfTurns", sinAndCosPi, fast, 2 ** -64],
  "sinCosPiExtended": ["halfTurns", onCircle(trig.sinCosPiExtended), fast, 2 ** -64],
  "sinCosPiPrecise": ["halfTurns", onCircle(trig.sinCosPiPrecise), precise, 2 ** -101],
  "sinCos, relative": ["radiansOfDouble", plainSinCos, ulps, 3],
  "sinCos, absolute": ["radiansOfDouble", plainSinCos, relative(0), 0.7 * 2 ** -53],
  "sinCosExtended": ["radians", onCircle(trig.sinCosExtended), fast, 2 ** -64],
  "sinCosWide": ["anyRadians", onCircle(trig.sinCosWide), fast, 2 ** -64],
  "sinCosPrecise": ["anyRadians", onCircle(trig.sinCosPrecise), precise, 2 ** -101],
  "reduceHalfPi": ["remainder", extended(trig.reduceHalfPi), precise, 2 ** -102],
  "atan2Extended": ["angle", ofHighs(extended(atan.atan2Extended)), fast, 2 ** -64],
  "modulus": ["modulus", ofHighs(rounded(complex.modulus)), ulps, 1.3],
  "complexReciprocal": ["reciprocal", highsOf(ofHighs(inRegister(complex.complexReciprocal))), complexRounded, 2.5 * EPSILON],
  "complexDivide": ["quotientOfDoubles", highsOf(ofHighs(inRegister(complex.complexDivide))), complexRounded, 2.5 * EPSILON],
  "complexLogExtended": ["complexLogOfDoubles", ofHighs(inRegister(complex.complexLogExtended)), fast, 2 ** -64],
  "complexLogSumExtended": ["complexLog", inRegister(complex.complexLogSumExtended), relative(-40), 2 ** -64],
  "complexLog1pExtended": ["complexLog1p", ofHighs(inRegister(complex.complexLog1pExtended)), fast, 2 ** -64],
  "complexExp": ["complexExp", highsOf(inRegister(complex.complexExp)), ulps, 2.5],
  "complexExpTimes": ["complexExpTimes", complexExpTimes, complexRounded, 2.5 * EPSILON],
  "ComplexPrecise.subtract": ["difference", inPlace("subtract"), complexPrecise, 2 ** -101],
  "ComplexPrecise.multiply": ["product", inPlace("multiply"), complexPrecise, 2 ** -101],
  "ComplexPrecise.divide": ["quotient", inPlace("divide"), complexPrecise, 2 ** -101],
  "ComplexPrecise.log": ["complexLogOfDoubles", inPlace("log"), complexPrecise, 2 ** -101],
  "ComplexPrecise.log1p": ["complexLog1p", inPlace("log1p"), complexPrecise, 2 ** -101],
  "ComplexPrecise.exp": ["complexExp", inPlace("exp"), complexPrecise, 2 ** -101],
  "expQuick": ["expInRange", rounded(exp.expQuick), ulps, 0.6],
  "logGammaExtended": ["logGamma", extended(stirling.logGammaExtended), relative(), 2 ** -62],
  "logGammaPrecise": ["logGamma", extended(stirling.logGammaPrecise), relative(6), 2 ** -101],
  "logGamma1pExtended": ["logGamma1p", extended(stirling.logGamma1pExtended), relative(), 2 ** -62],
  "stirlingCorrection": ["stirlingCorrection", rounded(stirling.stirlingCorrection), ulps, 2],
  "complexLogGammaExtended": ["complexLogGamma", inRegister(stirling.complexLogGammaExtended), normwise(6), 2 ** -63],
  "complexLogGammaPrecise": ["complexLogGamma", logGammaInPlace, normwise(6), 2 ** -100],
  "complexStirlingCorrection": ["complexStirlingCorrection", ofHighs(inRegister(stirling.complexStirlingCorrection)), normwise(0), 2 ** -57],
};
