import { assertIdentical } from "@specfun/testing";
import { assertThrows } from "@std/assert";
import { parseComplex } from "./parse_complex.ts";

function assertReads(texts: string[], re: number, im: number) {
  for (const text of texts) assertIdentical(parseComplex(text), { re, im });
}

Deno.test("parseComplex() reads what other programs print", () => {
  assertReads(["1.2 - 3.1*I", "1.2 - 3.1 I", "1.2`20. - 3.1``19.5*I", "1.2`-3.1`*I"], 1.2, -3.1);
  assertReads(["1.2 - 3.1im", "(1.2-3.1j)", "1.2-3.1i", "-3.1J+1.2", "1.2 - I*3.1"], 1.2, -3.1);
  assertReads(["1.5`20.*^-7", "1.5*^-7", "1.5``-3*^-7", ".15E-06", "15.e−8"], 1.5e-7, 0);
  assertReads(["-I", "-i", "-1im", "-im", "- 1 * j"], 0, -1);
  assertReads(["3i + 2", "+2+3.i", "2 + 0.3*^1*I"], 2, 3);
  assertReads(["2.5E+3", "2500", "2.5f3"], 2500, 0);
});

Deno.test("parseComplex() reads infinities, NaN and signed zeros", () => {
  assertReads(["Inf", "inf", "+Infinity", "∞", "1e999"], Infinity, 0);
  assertReads(["NaN - Inf*im", "(nan-infj)", "NaN-Infi", "NaN - Infinityi"], NaN, -Infinity);
  assertReads(["-0 - 0i", "(-0-0j)", "-0.0 - 1e-999im"], -0, -0);
  assertReads(["-0j"], 0, -0);
  assertReads(["-0"], -0, 0);
});

Deno.test("parseComplex() ignores what comes along when text is pasted", () => {
  assertReads(["\ufeff1-2i\r\n", "\t1\u00a0−\u20092 i ", "1 – 2i\u200b", "( 1 - 2j )"], 1, -2);
  assertReads(['"1-2i"', "'(1-2j)'", "“1 − 2i”", '" 1-2i', "`1-2i`", "1 + -2i"], 1, -2);
});

Deno.test("parseComplex() rounds once, however many digits decide", () => {
  const tie = "9007199254740993." + "0".repeat(5000);
  assertReads([tie], 2 ** 53, 0);
  assertReads([tie + "1"], 2 ** 53 + 2, 0);
  assertReads(["2.4703282292062328*^-324"], 5e-324, 0);
  assertReads([`0.${"0".repeat(400)}1*^401`], 1, 0);
});

Deno.test("parseComplex() names the cause of a syntax error", () => {
  const causes = {
    "empty": ["", " ", '""'],
    "decimal comma": ["1,5", "1,5 + 2i", "1 + 2,5i", "1,000.5", "(1, 2)"],
    "grouped": ["1'000", "1_000"],
    "no sign between": ["1 2", "1 000", "1 2i", "2i3"],
    "decimal point": ["1.2.3", ".", "1e2.5"],
    "exponent": ["1e", "1e+", "1*^", "e5"],
    "fractions": ["1/2"],
    "powers": ["2^3", "1.5*10^-7", "1.5×10^3"],
    "product": ["2*3", "2*", "2i*i"],
    "parenthesis": ["(1+2j", "1+2j)", "2(1)", "()"],
    "signs in a row": ["--1", "1 + - -2i"],
    "number is missing": ["1 +", "-"],
    "more than one real": ["1 + 2", "1 + i + 2"],
    "more than one imaginary": ["i - 2i"],
    'unexpected "x"': ["0x10"],
    'unexpected "ii"': ["2ii"],
    "U+FF11": ["１"],
    "at character 5 of": ["1 + ?"],
  };
  for (const [cause, texts] of Object.entries(causes)) {
    for (const text of texts) assertThrows(() => parseComplex(text), SyntaxError, cause);
  }
});

Deno.test("parseComplex() takes strings of up to 10,000 characters", () => {
  assertReads(["1".padStart(10_000)], 1, 0);
  assertThrows(() => parseComplex("1".padStart(10_001)), RangeError, "10000");
  assertThrows(() => parseComplex(1 as never), TypeError, "parseComplex: text");
});
