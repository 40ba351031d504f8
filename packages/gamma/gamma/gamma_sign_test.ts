import { assertIdentical, forAll, reals } from "@specfun/testing";
import { gamma, gammaSign } from "../mod.ts";

Deno.test("gammaSign() is the sign of gamma()", () => {
  forAll([reals(-170, 200)], (x) => assertIdentical(gammaSign(x), Math.sign(gamma(x))));
});

Deno.test("gammaSign() has its edge values", () => {
  const edges = [[0, 1], [-0, -1], [-5e-324, -1], [Infinity, 1], [-(2 ** 51) - 0.5, -1], [
    -(2 ** 51) + 0.5,
    1,
  ]];
  for (const [x, want] of edges) assertIdentical(gammaSign(x), want);
  for (const x of [NaN, -3, -1e300, -Infinity]) assertIdentical(gammaSign(x), NaN);
});
