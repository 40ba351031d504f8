/** π, log 2 and their kin, as high and low parts. */
import { ball, eulerGamma, pi } from "../../arb/mod.ts";
import { constant, extendedConstant, generatedModule, type Output } from "../emit.ts";

export default function generate(): Output[] {
  const twoPi = pi().mul(2);
  return [generatedModule("packages/constants/_data/extended_constants.ts", import.meta.url, [
    extendedConstant("PI", "π.", pi()),
    constant("PI_LAST", "What PI and PI_LOW together lack of π.", pi().split(3)[2]),
    extendedConstant("HALF_PI", "π/2.", pi().div(2)),
    extendedConstant("TWO_PI", "2π.", twoPi),
    extendedConstant("INVERSE_PI", "1/π.", pi().inv()),
    extendedConstant("LN2", "log 2.", ball(2).log()),
    extendedConstant("LOG_PI", "log π.", pi().log()),
    extendedConstant("LOG_TWO_PI", "log 2π.", twoPi.log()),
    extendedConstant("HALF_LOG_TWO_PI", "log √(2π).", twoPi.log().div(2)),
    extendedConstant("EULER", "Euler's constant γ.", eulerGamma()),
  ])];
}
