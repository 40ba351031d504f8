/** The series of the logarithm of a binomial coefficient whose arguments are both small. */
import { arb } from "../../arb/mod.ts";
import { generatedModule, type Output, table } from "../emit.ts";

export default function generate(): Output[] {
  const orders = Array.from({ length: 14 }, (_, i) => i + 2);
  return [generatedModule("packages/gamma/_data/beta.ts", import.meta.url, [
    table(
      "LOG_FACTORIAL_SERIES",
      "(-1)^j ζ(j)/j from j = 2, the coefficients of t^j in log Γ(1 + t).",
      orders.map((j) => arb("arb_zeta_ui", j).div(j % 2 === 0 ? j : -j)),
    ),
  ])];
}
