/** The named constants of `@specfun/constants`. */
import { arb, eulerGamma, pi } from "../../arb/mod.ts";
import { constant, generatedModule, type Output } from "../emit.ts";

export default function generate(): Output[] {
  const constants = [
    ["EULER_GAMMA", "The Euler-Mascheroni constant γ = -ψ(1)", eulerGamma()],
    ["CATALAN", "Catalan's constant G = 1 - 1/3² + 1/5² - …", arb("arb_const_catalan")],
    ["APERY", "Apéry's constant ζ(3)", arb("arb_const_apery")],
    [
      "GLAISHER",
      "The Glaisher-Kinkelin constant A = exp(1/12 - ζ′(-1))",
      arb("arb_const_glaisher"),
    ],
    ["ZETA_2", "ζ(2) = π²/6", pi().mul(pi()).div(6)],
    ["SQRT_PI", "√π = Γ(1/2)", pi().sqrt()],
    ["LOG_SQRT_2PI", "log √(2π), the constant of Stirling's series", pi().mul(2).sqrt().log()],
  ] as const;
  return [generatedModule(
    "packages/constants/_data/named.ts",
    import.meta.url,
    constants.map(([name, doc, value]) => constant(name, `${doc}, correctly rounded.`, value)),
  )];
}
