/** Every public export, found in the modules, beside what the manual promises of it. */
import { load, PACKAGES } from "../scripts/tree.ts";

/** Any function, to be called with anything. */
export type Callable = (...args: unknown[]) => unknown;

/** What a function with a floating-point result takes. */
export interface Signature {
  /** The name of each argument, as errors give it. */
  names: string[];
  /** Whether each argument may be complex. */
  complex: boolean[];
}

/** A function with a floating-point result. */
export interface Subject extends Signature {
  name: string;
  package: string;
  fn: Callable;
}

/** The functions with a floating-point result, by their arguments. A star marks a complex one. */
const SIGNATURES: Record<string, Record<string, string[]>> = {
  constants: { "n": ["bernoulli", "stieltjes"], "n x": ["bernoulliPolynomial"] },
  gamma: {
    "z*": ["gamma", "reciprocalGamma", "logGamma", "digamma", "trigamma"]
      .concat("erf", "erfc", "erfcx", "erfi", "dawson", "faddeeva"),
    "x": ["gammaSign", "logErfc"],
    "y": ["invDigamma", "invTrigamma"],
    "p": ["invErf"],
    "q": ["invErfc"],
    "n": ["factorial", "logFactorial"],
    "n k": ["binomial", "logBinomial"],
    "x n": ["pochhammer"],
    "m z*": ["polygamma"],
    "a b": ["beta", "logBeta"],
    "a x": ["gammaP", "gammaQ", "gammaLower", "gammaUpper"],
    "a p": ["invGammaP"],
    "a q": ["invGammaQ"],
    "a b x": ["betaInc", "betaIncComplement"],
    "a b p": ["invBetaInc"],
  },
  zeta: {
    "s*": ["zeta", "dirichletEta", "dirichletBeta", "zetaDerivative"],
    "s": ["zetaMinusOne"],
    "s* a*": ["hurwitzZeta"],
    "z*": ["harmonic"],
    "n r": ["generalizedHarmonic"],
  },
  polylog: {
    "z*": ["li2", "li3", "li4", "rogers"],
    "n z*": ["liN"],
    "s* z*": ["polylog", "polylogDs", "polylogDz"],
    "n theta": ["clausenCl", "clausenSl"],
    "j x": ["fermiDirac", "boseEinstein"],
  },
  "trig-integrals": {
    "z*": ["sinIntegral", "cosIntegral", "sinhIntegral", "coshIntegral"]
      .concat("expIntegralEi", "expIntegralE1"),
    "x": ["logIntegral", "fresnelS", "fresnelC"],
    "nu* z*": ["expIntegralE", "expIntegralEScaled"],
  },
};

/** The exports that are no such function. */
export const OTHERS: Record<string, string[]> = {
  constants: ["EULER_GAMMA", "CATALAN", "APERY", "GLAISHER", "ZETA_2", "SQRT_PI", "LOG_SQRT_2PI"]
    .concat("horner", "complex", "parseComplex", "formatComplex", "bernoulliExact", "eulerNumber"),
  gamma: ["factorialExact", "binomialExact"],
  zeta: [],
  polylog: ["polylogDiagnostics", "preparePolylog", "clearCache"],
  "trig-integrals": [],
};

/** The packages that have batch forms. */
export const FAMILIES: string[] = PACKAGES.filter((name) => name !== "constants");

async function loadAll(
  folders: readonly string[],
  file: string,
): Promise<Record<string, Record<string, Callable>>> {
  const entries = folders.map(async (name) => [name, await load(`packages/${name}/${file}`)]);
  return Object.fromEntries(await Promise.all(entries));
}

/** What each package exports at `.`. */
export const SCALARS = await loadAll(PACKAGES, "mod.ts");

/** What each family exports at `./batch`. */
export const BATCHES = await loadAll(FAMILIES, "batch.ts");

/** Every function with a floating-point result. */
export const SUBJECTS: Subject[] = PACKAGES.flatMap((folder) =>
  Object.entries(SIGNATURES[folder]).flatMap(([signature, functions]) => {
    const names = signature.replaceAll("*", "").split(" ");
    const complex = signature.split(" ").map((name) => name.endsWith("*"));
    return functions
      .map((name) => ({ name, package: folder, fn: SCALARS[folder][name], names, complex }));
  })
);

/** Whether a function has a complex form. */
export function hasComplexForm({ complex }: Signature): boolean {
  return complex.includes(true);
}
