/** The tables of the extended exponential, sine and arctangent, and of the precise kernels. */
import { arb, type Ball, ball, pi, withPrecision } from "../../arb/mod.ts";
import { constant, generatedModule, type Output, table } from "../emit.ts";
import { cut, headAndTail } from "../heads.ts";
import { factorial, range } from "../sequences.ts";

const FIRST_LOG_NODE = 91, LAST_LOG_NODE = 181;
/** 24-bit digits: 43 to pass the largest exponent, and 9 for the fraction. */
const TURN_DIGITS = 52;

function dataModule(name: string, declarations: string[]): Output {
  return generatedModule(`packages/constants/_data/${name}.ts`, import.meta.url, declarations);
}

function shortTable(name: string, what: string, values: Ball[]): string {
  return table(name, `${what}: whole units of 2^-24, then the rest.`, values.map(headAndTail));
}

function longTable(name: string, what: string, values: Ball[]): string {
  return table(name, `${what}, as high and low parts.`, values.map((value) => value.split()));
}

function inverseFactorial(n: number): Ball {
  return factorial(n).inv();
}

function inverseTurnDigits(): number[] {
  let rest = pi().scaled(1).inv();
  return range(1, TURN_DIGITS).map(() => {
    const digit = arb("arb_floor", rest.scaled(24));
    rest = rest.scaled(24).sub(digit);
    return digit.toNumber();
  });
}

export default function generate(): Output[] {
  const step = ball(2).log().div(64), [stepHead, stepMiddle, stepLast] = cut(step, [36, 66]);
  const powers = range(0, 63).map((j) => step.mul(j).exp());
  const sines = range(0, 32).map((j) => arb("acb_sin_pi", ball(j / 64)));
  const arctangents = range(0, 32).map((j) => arb("acb_atan", ball(j / 32)));
  const logs = range(FIRST_LOG_NODE, LAST_LOG_NODE).map((j) => ball(j / 128).log());
  const series = (terms: number, term: (k: number) => Ball): Ball[] =>
    range(0, terms - 1).map(term);
  return [
    dataModule("exp_extended", [
      constant("EXP_STEP_HEAD", "The first 30 bits of log(2)/64.", stepHead),
      constant("EXP_STEP_TAIL", "The rest of log(2)/64.", step.sub(stepHead)),
      shortTable("EXP_NODES", "2^(j/64) for j < 64", powers),
    ]),
    dataModule("trig_extended", [
      shortTable("SINE_NODES", "sin(jπ/64) for j ≤ 32", sines),
      longTable("SINE_PRECISE_NODES", "sin(jπ/64) for j ≤ 32", sines),
      table(
        "SECTOR_PARTS",
        "π/64 as three parts of 28 bits, and the rest.",
        cut(pi().div(64), [32, 60, 88]),
      ),
    ]),
    dataModule("atan_extended", [shortTable("ATAN_NODES", "atan(j/32) for j ≤ 32", arctangents)]),
    dataModule("inverse_turn", [
      table(
        "INVERSE_TURN_DIGITS",
        "The digits of 1/(2π) in base 2^24, from the first after the point.",
        withPrecision(2048, inverseTurnDigits),
      ),
    ]),
    dataModule("elementary_precise", [
      constant("EXP_STEP_MIDDLE", "The second 30 bits of log(2)/64.", stepMiddle),
      constant("EXP_STEP_LAST", "What its first 60 bits lack of log(2)/64.", stepLast),
      longTable("EXP_PRECISE_NODES", "2^(j/64) for j < 64", powers),
      constant("LOG_NODES_FIRST", "The first j of LOG_NODES.", FIRST_LOG_NODE),
      longTable("LOG_NODES", "log(j/128) for j/128 from √½ to √2", logs),
      longTable("ATAN_PRECISE_NODES", "atan(j/32) for j ≤ 32", arctangents),
      longTable("ODD_RECIPROCALS", "1/(2k + 1)", series(14, (k) => ball(2 * k + 1).inv())),
      longTable("EXPM1_SERIES", "1/(k + 1)!", series(11, (k) => inverseFactorial(k + 1))),
      longTable("SINE_SERIES", "1/(2k + 1)!", series(7, (k) => inverseFactorial(2 * k + 1))),
      longTable("COSINE_SERIES", "1/(2k)!", series(7, (k) => inverseFactorial(2 * k))),
    ]),
  ];
}
