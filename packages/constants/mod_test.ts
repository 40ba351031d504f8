import { assertEquals } from "@std/assert";
import * as constants from "./mod.ts";

Deno.test("the named constants are the doubles nearest to their decimal expansions", () => {
  const digits = {
    EULER_GAMMA: "0.577215664901532860606512",
    CATALAN: "0.915965594177219015054604",
    APERY: "1.202056903159594285399738",
    GLAISHER: "1.282427129100622636875343",
    ZETA_2: "1.644934066848226436472415",
    SQRT_PI: "1.772453850905516027298167",
    LOG_SQRT_2PI: "0.918938533204672741780330",
  };
  const exported = Object.entries(constants).filter(([, value]) => typeof value === "number");
  const expected = Object.entries(digits).map(([name, text]) => [name, Number(text)]);
  assertEquals(Object.fromEntries(exported), Object.fromEntries(expected));
});
