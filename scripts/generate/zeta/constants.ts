/** Constants that only this package needs. */
import { pi } from "../../arb/mod.ts";
import { extendedConstant, generatedModule, type Output } from "../emit.ts";

export default function generate(): Output[] {
  return [generatedModule("packages/zeta/_data/constants.ts", import.meta.url, [
    extendedConstant("LOG_HALF_PI", "log(π/2).", pi().scaled(-1).log()),
  ])];
}
