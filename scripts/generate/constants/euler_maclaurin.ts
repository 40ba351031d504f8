/** The weights of the Euler-Maclaurin formula. */
import { generatedModule, type Output, table } from "../emit.ts";
import { bernoulli, factorial } from "../sequences.ts";

/** Enough for 100 bits at orders down to -60, where the terms fall only from the 30th on. */
const COUNT = 112;

export default function generate(): Output[] {
  const weights = Array.from(
    { length: COUNT },
    (_, j) => bernoulli(2 * j + 2).div(factorial(2 * j + 2)),
  );
  const lows = weights.map((weight) => weight.split()[1]);
  return [generatedModule("packages/constants/_data/euler_maclaurin.ts", import.meta.url, [
    table("BERNOULLI_WEIGHTS", "B(2j + 2)/(2j + 2)! at index j.", weights),
    table("BERNOULLI_WEIGHTS_LOW", "What each of BERNOULLI_WEIGHTS lacks of its true value.", lows),
  ])];
}
