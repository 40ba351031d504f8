/** What the complex sums need: the primes, and the quadrature of the Riemann-Siegel integral. */
import { arb, type Ball, ball, pi } from "../../arb/mod.ts";
import { generatedModule, type Output, table } from "../emit.ts";

/** The Euler-Maclaurin sum of β takes bases up to here. */
const LAST_BASE = 299;

/** The error of the trapezoid rule is e^(-2πd/STEP), where the poles at ±3/2 give d = 1.06. */
const STEP = 0.16;
/** The integrand falls like e^(-2πu²), to e^-40 at the last node. */
const LAST_NODE = 18;

function leastFactor(k: number): number {
  for (let factor = 2; factor < k; factor++) if (k % factor === 0) return factor;
  return k;
}

/** Nodes and weights of ∫ f(x)·e^(iπx²)/(2 cos πx) du along x = u·e^(iπ/4). */
function quadrature(): Ball[][] {
  const direction = arb("acb_exp_pi_i", ball(0.25));
  const trapezoid = Array.from({ length: 2 * LAST_NODE + 1 }, (_, j) => {
    const x = direction.mul(j - LAST_NODE).mul(STEP);
    return [x, arb("acb_exp_pi_i", x.mul(x)).div(arb("acb_cos_pi", x)).mul(STEP / 2)];
  });
  // By Poisson's formula, each pole at ±1/2 adds a geometric series in q to the trapezoid sum.
  const q = direction.mul(pi()).div(-STEP).exp();
  const weight = q.div(q.sub(1)).timesI();
  return [...trapezoid, [ball(-0.5), weight], [ball(0.5), weight]];
}

export default function generate(): Output[] {
  const factors = Array.from({ length: LAST_BASE + 1 }, (_, k) => leastFactor(k));
  const primes = factors.filter((factor, k) => k > 1 && factor === k);
  return [generatedModule("packages/zeta/_data/complex.ts", import.meta.url, [
    table("LEAST_FACTORS", "The least prime factor of k at index k.", factors),
    table(
      "PRIME_LOGS",
      "The logarithms of the primes in turn, each a high and a low part.",
      primes.flatMap((p) => ball(p).log().split()),
    ),
    table(
      "SIEGEL_NODES",
      "Rows of Re x, Im x, Re w and Im w, such that Σ w·f(x) is ∫ f(x)·e^(iπx²)/(2 cos πx) du " +
        "along x = u·e^(iπ/4).",
      quadrature().map((row) => row.flatMap((z) => [z.real(), z.imag()])),
    ),
  ])];
}
