/** How each peer computes our real functions, and where it is fair to judge it. */
import type { Case } from "../../bench/case.ts";
import { drawColumns } from "../../bench/inputs.ts";
import { findCases } from "../../bench/select.ts";

/** The libraries whose errors are shown beside ours. */
export const PEERS = ["cephes", "stdlib"] as const;

/** One of {@linkcode PEERS}. */
export type Peer = typeof PEERS[number];

/** JavaScript expressions in the names of `parameters`. */
export interface Mapping {
  fn: string;
  peer: Peer;
  parameters: string[];
  call: string;
  /** Where the peer is judged, if not wherever the function has a real value. */
  where?: string;
}

type ByFunction = Record<string, Partial<Record<Peer, string>>>;

/** The calls that no benchmark case has. */
const MORE_CALLS: ByFunction = {
  reciprocalGamma: { cephes: "rgamma(x)" },
  factorial: { cephes: "fac(n)" },
};

/** Cephes lacks these. The benchmark times a formula, whose errors would not be Cephes' own. */
const NOT_IN_CEPHES = ["invErf", "invErfc", "harmonic", "generalizedHarmonic", "logIntegral"];

const EXACT_COMPLEMENT = "x <= 1 && 1 - (1 - x) === x";
/** For negative k, and for the logarithm of a negative coefficient, conventions differ. */
const WHOLE_N_AND_K = "n % 1 === 0 && k % 1 === 0 && k >= 0";
/** Cephes takes orders as C integers. */
const C_INTEGER = "n === (n | 0)";

/** A peer's domain, less the points at which our call would round its argument or its result. */
const DOMAINS: ByFunction = {
  beta: { stdlib: "a > 0 && b > 0" },
  logBeta: { stdlib: "a > 0 && b > 0" },
  binomial: { stdlib: WHOLE_N_AND_K },
  logBinomial: { stdlib: `${WHOLE_N_AND_K} && n >= 0` },
  pochhammer: { stdlib: "n % 1 === 0" },
  gammaUpper: { stdlib: "a > 0" },
  invGammaQ: { cephes: "q < 0.5" },
  betaIncComplement: { cephes: EXACT_COMPLEMENT },
  zeta: { cephes: "s >= 0" },
  hurwitzZeta: { cephes: "s > 1 && (a > 0 || s % 1 === 0)" },
  li2: { cephes: EXACT_COMPLEMENT, stdlib: EXACT_COMPLEMENT },
  li3: { cephes: "x <= 1" },
  li4: { cephes: "x <= 1" },
  liN: { cephes: `${C_INTEGER} && n >= -1 && x <= 1` },
  sinhIntegral: { cephes: "Math.abs(x) <= 88" },
  coshIntegral: { cephes: "x <= 88" },
  expIntegralEi: { cephes: "x > 0" },
  expIntegralE: { cephes: `${C_INTEGER} && n >= 0 && x >= 0` },
};

function isReal(benchmark: Case): boolean {
  return drawColumns(benchmark, 1).every(({ isComplex }) => !isComplex);
}

/** Every mapping: those of the benchmark's cases, and a few more. */
export async function loadMappings(): Promise<Mapping[]> {
  const entries = await findCases((problem) => {
    throw new Error(problem);
  });
  const cases = entries.map(({ benchmark }) => ({ ...MORE_CALLS[benchmark.fn], ...benchmark }))
    .filter(isReal);
  return [...new Set(cases.map(({ fn }) => fn))].flatMap((fn) =>
    PEERS.flatMap((peer) => {
      const found = cases.find((benchmark) => benchmark.fn === fn && benchmark[peer]);
      if (!found || peer === "cephes" && NOT_IN_CEPHES.includes(fn)) return [];
      const parameters = Object.keys(found.args);
      return { fn, peer, parameters, call: found[peer]!, where: DOMAINS[fn]?.[peer] };
    })
  );
}
