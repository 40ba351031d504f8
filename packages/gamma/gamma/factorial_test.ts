import { assertIdentical, testRegions } from "@specfun/testing";
import { factorial, factorialExact } from "../mod.ts";

testRegions("gamma", factorial);

Deno.test("factorial() is correctly rounded everywhere", () => {
  for (let n = 0; n <= 171; n++) assertIdentical(factorial(n), Number(factorialExact(n)));
});

Deno.test("factorial() has its edge values", () => {
  assertIdentical(factorial(-0), 1);
  for (const n of [2 ** 32, 1e300, Infinity]) assertIdentical(factorial(n), Infinity);
  for (const n of [NaN, -1, 0.5, 171.5, 5e-324, -Infinity]) assertIdentical(factorial(n), NaN);
});
