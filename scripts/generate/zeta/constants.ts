/** Constants that only this package needs. */
import { ball, pi } from "../../arb/mod.ts";
import { extendedConstant, generatedModule, type Output, table } from "../emit.ts";

/** Beyond its rows, the series of β needs the bases up to here. */
const LAST_BASE = 45;

export default function generate(): Output[] {
  const logs = Array.from({ length: LAST_BASE }, (_, i) => ball(i + 1).log());
  return [generatedModule("packages/zeta/_data/constants.ts", import.meta.url, [
    extendedConstant("LOG_HALF_PI", "log(π/2).", pi().scaled(-1).log()),
    table("WHOLE_LOGS", "log k at index k - 1.", logs),
  ])];
}
