import * as fc from "fast-check";
import { assertThrows } from "@std/assert";
import { formatComplex, parseComplex } from "@specfun/constants";
import { assertIdentical, forAll } from "@specfun/testing";
import { seeded } from "../scripts/reference/random.ts";
import { assertRule, attempt, EDGES, mixes } from "./_calls.ts";
import type { Callable } from "./_exports.ts";

const PASTED = ["1.2 - 3.1*I", "1.5`20.*^-7", "1.2 - 3.1im", "(1.2-3.1j)", "3i + 2", "'2.5E+3'"];
const PIECES = [..."0123456789.,+-−*^`'\"() \n\t\0\ufeff\ud800eEiIjf×∞", "im", "Inf", "NaN", "*^"];

/** Asserts that `text` is a `SyntaxError`, or a value that survives being written and read again. */
function check(text: string): void {
  const got = attempt({ fn: parseComplex as Callable }, [text]);
  if (!(got instanceof Error)) return assertIdentical(parseComplex(formatComplex(got)), got);
  const holds = got instanceof SyntaxError && got.message.startsWith("parseComplex: ");
  assertRule(holds, "Bad text is a SyntaxError", "parseComplex", [text], got);
}

Deno.test("parseComplex reads or refuses any text", () => {
  forAll([fc.string({ unit: "binary" })], check);
  for (const pieces of mixes(PIECES, 2)) check(pieces.join(""));
});

Deno.test("parseComplex reads or refuses pasted numbers with slips in them", () => {
  const random = seeded("slips"), below = (n: number) => Math.floor(n * random());
  for (let i = 0; i < 5000; i++) {
    const characters = [...PASTED[i % PASTED.length]];
    for (let slips = 1 + below(3); slips > 0; slips--) {
      characters.splice(below(characters.length + 1), below(2), PIECES[below(PIECES.length)]);
    }
    check(characters.join(""));
  }
});

Deno.test("parseComplex ends on long runs, and refuses those over its limit", () => {
  for (const piece of [...PIECES, "1+", "1 ", "i*"]) {
    const run = piece.repeat(9990 / piece.length);
    for (const text of [run, `1${run}i`, `1e${run}`, `1\`${run}x`]) check(text);
    assertThrows(() => parseComplex(piece.repeat(10_001)), RangeError, "limit");
  }
});

Deno.test("parseComplex reads back whatever formatComplex writes", () => {
  const roundTrip = (re: number, im: number) =>
    assertIdentical(parseComplex(formatComplex({ re, im })), { re, im });
  for (const [re, im] of mixes(EDGES, 2)) roundTrip(re, im);
  forAll([fc.double(), fc.double()], roundTrip);
});
