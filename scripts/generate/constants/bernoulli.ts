/** Every Bernoulli number of even index that a double can hold. */
import { type Ball } from "../../arb/mod.ts";
import { constant, generatedModule, type Output, table } from "../emit.ts";
import { bernoulli } from "../sequences.ts";

export default function generate(): Output[] {
  const numbers: Ball[] = [];
  for (let n = 0;; n += 2) {
    const value = bernoulli(n);
    if (!Number.isFinite(value.toNumber())) break;
    numbers.push(value);
  }
  const last = 2 * (numbers.length - 1), lows = numbers.map((value) => value.split()[1]);
  return [generatedModule("packages/constants/_data/bernoulli.ts", import.meta.url, [
    constant("LAST_FINITE", "The last even n at which B(n) does not overflow.", last),
    table("EVEN_BERNOULLI", "B(2k) at index k, correctly rounded.", numbers),
    table("EVEN_BERNOULLI_LOW", "What each of EVEN_BERNOULLI lacks of its true value.", lows),
  ])];
}
