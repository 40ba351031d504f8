/** The functions on offer, and how each is first shown. */
import { between, type View } from "./view.ts";

/** An argument that stays fixed across a plot. */
export interface Parameter {
  readonly name: string;
  readonly kind: "whole" | "real" | "complex";
  readonly initial: number;
  /** The slider's ends. Any other value can be typed. */
  readonly min: number;
  readonly max: number;
}

/** A function. Its name is that of its scalar form and of its real batch form. */
export interface Entry {
  readonly name: string;
  readonly title: string;
  /** The arguments in order; the string names the one that is plotted. */
  readonly signature: readonly (string | Parameter)[];
  readonly curve: View;
  /** Present if there is a complex form. */
  readonly plane?: View;
  /** The first point to evaluate, where the usual one has no value. */
  readonly point?: string;
  /** Set if the function is defined at whole numbers only. */
  readonly discrete?: boolean;
  /** Set if the result is complex for real arguments too. */
  readonly alwaysComplex?: boolean;
}

const parameter =
  (kind: Parameter["kind"]) =>
  (name: string, initial: number, min: number, max: number): Parameter => (
    { name, kind, initial, min, max }
  );
const whole = parameter("whole");
const real = parameter("real");
const complex = parameter("complex");

function entry(
  name: string,
  title: string,
  signature: Entry["signature"],
  [left, right, bottom, top]: readonly [number, number, number, number],
  more: Partial<Entry> = {},
): Entry {
  return { name, title, signature, curve: between(left, right, bottom, top), ...more };
}

function plane(size: number, x = 0): Partial<Entry> {
  return { plane: { x, y: 0, width: size, height: size } };
}

const A = real("a", 3, 0.1, 10);
const B = real("b", 2, 0.1, 10);
const ORDER = complex("s", 2.5, -6, 6);
const NU = complex("nu", 1.5, -5, 10);
const UNIT = [-0.1, 1.1, -0.1, 1.1] as const;

/** The functions by package. */
// deno-fmt-ignore
export const CATALOG: Readonly<Record<string, readonly Entry[]>> = {
  "gamma": [
    entry("gamma", "Gamma function", ["z"], [-5, 5, -6, 8], plane(10)),
    entry("reciprocalGamma", "Reciprocal of the gamma function", ["z"], [-5, 6, -4, 5], plane(10)),
    entry("logGamma", "Logarithm of the gamma function", ["z"], [-5, 8, -4, 8], plane(12)),
    entry("gammaSign", "Sign of the gamma function", ["x"], [-6, 3, -2, 2]),
    entry("factorial", "Factorial", ["n"], [-0.5, 5.5, -10, 130], { discrete: true, point: "4" }),
    entry("logFactorial", "Logarithm of the factorial", ["n"], [-2, 31, -8, 80], { discrete: true, point: "4" }),
    entry("binomial", "Binomial coefficient", [real("n", 6, -5, 12), "k"], [-3, 9, -3, 22]),
    entry("logBinomial", "Logarithm of the binomial coefficient", [real("n", 20, 0, 40), "k"], [-2, 22, -2, 14]),
    entry("pochhammer", "Rising factorial", ["x", real("n", 4, -5, 8)], [-4, 1, -3, 6]),
    entry("digamma", "Digamma function", ["z"], [-5, 6, -8, 8], plane(10)),
    entry("trigamma", "Trigamma function", ["z"], [-5, 5, -4, 40], plane(10)),
    entry("polygamma", "Polygamma function", [whole("m", 2, 0, 10), "z"], [-4, 4, -100, 100], plane(8)),
    entry("invDigamma", "Inverse of the digamma function", ["y"], [-6, 3, -2, 15]),
    entry("invTrigamma", "Inverse of the trigamma function", ["y"], [-0.5, 6, -1, 8]),
    entry("beta", "Beta function", ["a", real("b", 1.5, -5, 5)], [-5, 4, -12, 12]),
    entry("logBeta", "Logarithm of the beta function", ["a", real("b", 1.5, -5, 5)], [-5, 8, -5, 5]),
    entry("gammaP", "Regularized lower incomplete gamma function", [A, "x"], [-1, 15, -0.1, 1.1]),
    entry("gammaQ", "Regularized upper incomplete gamma function", [A, "x"], [-1, 15, -0.1, 1.1]),
    entry("gammaLower", "Lower incomplete gamma function", [A, "x"], [-1, 15, -0.3, 2.5]),
    entry("gammaUpper", "Upper incomplete gamma function", [real("a", 3, -5, 5), "x"], [-1, 15, -0.3, 2.5]),
    entry("invGammaP", "Inverse of gammaP", [A, "p"], [-0.1, 1.1, -1, 12]),
    entry("invGammaQ", "Inverse of gammaQ", [A, "q"], [-0.1, 1.1, -1, 12]),
    entry("betaInc", "Regularized incomplete beta function", [A, B, "x"], UNIT),
    entry("betaIncComplement", "Complement of betaInc", [A, B, "x"], UNIT),
    entry("invBetaInc", "Inverse of betaInc", [A, B, "p"], UNIT),
    entry("erf", "Error function", ["z"], [-4, 4, -1.5, 1.5], plane(7)),
    entry("erfc", "Complementary error function", ["z"], [-4, 4, -0.5, 2.5], plane(7)),
    entry("erfcx", "Scaled complementary error function", ["z"], [-2, 6, -0.5, 5], plane(7)),
    entry("erfi", "Imaginary error function", ["z"], [-3, 3, -10, 10], plane(7)),
    entry("dawson", "Dawson's integral", ["z"], [-8, 8, -0.8, 0.8], plane(7)),
    entry("faddeeva", "Faddeeva function", ["z"], [-6, 6, -0.8, 1.2], { ...plane(8), alwaysComplex: true }),
    entry("logErfc", "Logarithm of erfc", ["x"], [-4, 6, -30, 5]),
    entry("invErf", "Inverse of erf", ["y"], [-1.2, 1.2, -2.5, 2.5]),
    entry("invErfc", "Inverse of erfc", ["y"], [-0.2, 2.2, -2.5, 2.5]),
  ],
  "zeta": [
    entry("zeta", "Riemann zeta function", ["s"], [-18, 8, -4, 4], plane(56, -4)),
    entry("dirichletEta", "Dirichlet eta function", ["s"], [-8, 8, -1.5, 1.5], plane(44)),
    entry("dirichletBeta", "Dirichlet beta function", ["s"], [-5, 8, -2, 3], plane(36)),
    entry("zetaMinusOne", "Riemann zeta function minus one", ["s"], [-6, 10, -4, 4]),
    entry("zetaDerivative", "Derivative of the zeta function", ["s"], [-16, 8, -3, 2], plane(56, -4)),
    entry("hurwitzZeta", "Hurwitz zeta function", ["s", complex("a", 0.3, 0.05, 5)], [-8, 4, -10, 20], plane(16)),
    entry("harmonic", "Harmonic number", ["x"], [-5, 10, -6, 6], plane(10)),
    entry("generalizedHarmonic", "Generalized harmonic number", ["n", real("r", 2, -3, 6)], [-1, 12, -1, 3]),
  ],
  "polylog": [
    entry("polylog", "Polylogarithm", [ORDER, "z"], [-6, 2, -4, 3], plane(8)),
    entry("polylogDs", "Derivative of the polylogarithm in s", [ORDER, "z"], [-4, 2, -1.5, 0.5], plane(8)),
    entry("polylogDz", "Derivative of the polylogarithm in z", [ORDER, "z"], [-6, 2, -0.5, 3], plane(8)),
    entry("li2", "Dilogarithm", ["z"], [-8, 16, -4, 3], plane(10)),
    entry("li3", "Trilogarithm", ["z"], [-10, 30, -7, 7], plane(10)),
    entry("li4", "Polylogarithm of order 4", ["z"], [-10, 30, -9, 13], plane(10)),
    entry("liN", "Polylogarithm of whole order", [whole("n", -3, -10, 10), "z"], [-6, 6, -1, 3], plane(8)),
    entry("rogers", "Rogers dilogarithm", ["z"], UNIT, plane(5, 0.5)),
    entry("clausenCl", "Clausen function Cl", [whole("n", 2, 1, 10), "theta"], [-7, 7, -1.5, 1.5]),
    entry("clausenSl", "Clausen function Sl", [whole("n", 2, 1, 10), "theta"], [-7, 7, -2, 2]),
    entry("fermiDirac", "Fermi-Dirac integral", [real("j", 0.5, -3, 5), "x"], [-5, 6, -1, 10]),
    entry("boseEinstein", "Bose-Einstein integral", [real("j", 0.5, -3, 5), "x"], [-5, 1, -0.5, 3], { point: "-0.5" }),
  ],
  "trig-integrals": [
    entry("sinIntegral", "Sine integral", ["z"], [-20, 20, -2.5, 2.5], plane(24)),
    entry("cosIntegral", "Cosine integral", ["z"], [-2, 25, -1.5, 1], plane(24)),
    entry("sinhIntegral", "Hyperbolic sine integral", ["z"], [-5, 5, -15, 15], plane(24)),
    entry("coshIntegral", "Hyperbolic cosine integral", ["z"], [-0.5, 5, -4, 12], plane(24)),
    entry("expIntegralEi", "Exponential integral Ei", ["z"], [-4, 4, -5, 12], plane(20)),
    entry("expIntegralE1", "Exponential integral E₁", ["z"], [-0.5, 4, -0.5, 4], plane(20)),
    entry("expIntegralE", "Generalized exponential integral", [NU, "z"], [-0.5, 4, -0.3, 2.5], plane(16)),
    entry("expIntegralEScaled", "Scaled generalized exponential integral", [NU, "z"], [-1, 10, -0.3, 2.5], plane(10)),
    entry("logIntegral", "Logarithmic integral", ["x"], [-1, 12, -5, 8]),
    entry("fresnelS", "Fresnel sine integral", ["x"], [-6, 6, -1, 1]),
    entry("fresnelC", "Fresnel cosine integral", ["x"], [-6, 6, -1, 1]),
  ],
};

/** The entry of that name, if there is one. */
export function findEntry(name: string | null): Entry | undefined {
  return Object.values(CATALOG).flat().find((entry) => entry.name === name);
}

/** The arguments that are not plotted. */
export function parametersOf({ signature }: Entry): Parameter[] {
  return signature.filter((argument) => typeof argument !== "string");
}

/** The name of the plotted argument. */
export function variableOf({ signature }: Entry): string {
  return signature.find((argument) => typeof argument === "string")!;
}
