/** The trigamma function's tail, and what the polygamma functions need. */
import { arb, type Ball, ball } from "../../arb/mod.ts";
import { constant, generatedModule, type Output, polynomial, powerOfTwo, table } from "../emit.ts";
import { fit } from "../fit.ts";

const TRIGAMMA_FROM = 3;
const LOW_ORDERS_BELOW = 10;

function trigammaTail(): string[] {
  const f = (u: Ball): Ball => {
    const w = u.sqrt().inv();
    return arb("acb_hurwitz_zeta", ball(2), w.add(0.5)).mul(w).sub(1).div(u);
  };
  const { coefficients, denominator, error } = fit({
    f,
    size: (u) => u.inv(),
    from: 0,
    to: (TRIGAMMA_FROM - 0.5) ** -2,
    degree: 5,
    denominatorDegree: 6,
    tolerance: 2 ** -58,
  });
  const doc = "With w = x - ½ and u = 1/w², ψ′(x) = (1 + u·p(u)/q(u))/w within " +
    `${powerOfTwo(error)}. This is p.`;
  return [
    constant("TRIGAMMA_FROM", "The least x for which the next two functions hold.", TRIGAMMA_FROM),
    polynomial("trigammaNumerator", doc, coefficients),
    polynomial("trigammaDenominator", "The q of that formula.", denominator),
  ];
}

/** -d/dθ takes cotʲ·cscᵏ to j·cotʲ⁻¹·cscᵏ⁺² + k·cotʲ⁺¹·cscᵏ. */
function cotangentRows(): number[][] {
  const rows = [];
  for (let m = 1, c = [1]; m < LOW_ORDERS_BELOW; m++) {
    const row = c.filter((value) => value !== 0).reverse();
    rows.push(Array.from({ length: LOW_ORDERS_BELOW / 2 }, (_, i) => row[i] ?? 0));
    c = [...c, 0].map((_, j) => (j + 1) * (c[j + 1] ?? 0) + (m + 2 - j) * (c[j - 1] ?? 0));
  }
  return rows;
}

export default function generate(): Output[] {
  const [e, eLow, eLast] = ball(1).exp().split(3);
  return [
    generatedModule("packages/gamma/_data/trigamma.ts", import.meta.url, trigammaTail()),
    generatedModule("packages/gamma/_data/polygamma.ts", import.meta.url, [
      constant(
        "LOW_ORDERS_BELOW",
        "The first order without a row in COTANGENT_ROWS.",
        LOW_ORDERS_BELOW,
      ),
      table(
        "COTANGENT_ROWS",
        "Row m - 1 holds the c[i] in (-d/dθ)^m cot θ = Σ c[i]·cot^(m - 1 - 2i)·csc^(2 + 2i).",
        cotangentRows(),
      ),
      constant("E", "Euler's number e.", e),
      constant("E_LOW", "What E lacks of its true value.", eLow),
      constant("E_LAST", "What E and E_LOW together lack.", eLast),
    ]),
  ];
}
