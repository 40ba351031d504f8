/** The weights, series and digits of the complex error functions. */
import { arb, type Ball, ball, pi, withPrecision } from "../../arb/mod.ts";
import { comment, constant, generatedModule, type Output, table } from "../emit.ts";

const NODES = 13;
/** The product of two doubles is below 2^2048, and 64 bits of the fraction of a turn are read. */
const INVERSE_PI_BITS = 2176;

/** The weights of the trapezoidal rule with step ½, folded onto t ≥ 0. */
function weights(first: number): Ball[] {
  return Array.from({ length: NODES }, (_, k) => {
    const t = first + k / 2;
    return ball(-t * t).exp().div(pi()).div(t === 0 ? 2 : 1);
  });
}

function series(length: number, coefficient: (n: number) => Ball): Ball[] {
  return Array.from({ length }, (_, n) => coefficient(n).mul(n % 2 === 0 ? 1 : -1));
}

function gamma(x: number): Ball {
  return arb("arb_gamma", ball(x));
}

/** The fraction of 1/π as lines of hexadecimal digits. */
function inversePiLines(): string[] {
  return withPrecision(2 * INVERSE_PI_BITS, () => {
    let rest = pi().inv();
    const digits = Array.from({ length: INVERSE_PI_BITS / 4 }, () => {
      const shifted = rest.scaled(4), digit = arb("arb_floor", shifted).toNumber();
      rest = shifted.sub(digit);
      return digit.toString(16);
    });
    return digits.join("").match(/.{1,92}/g)!;
  });
}

export default function generate(): Output[] {
  const rootPi = pi().sqrt(), digits = inversePiLines().map((line) => `"${line}"`).join(" +\n");
  return [generatedModule("packages/gamma/_data/faddeeva.ts", import.meta.url, [
    table(
      "TRAPEZOID_WEIGHTS",
      "e^(-t²)/π at t = 0, ½, 1, … (halved at 0), then at t = ¼, ¾, 1¼, ….",
      [weights(0), weights(0.25)],
    ),
    table(
      "FAR_SERIES",
      "The asymptotic series of -iz w(z) in 1/z², for |z| ≥ 31.",
      Array.from({ length: 7 }, (_, n) => gamma(n + 0.5).div(pi())),
    ),
    table(
      "ERF_SERIES",
      "The Taylor series of erf(z)/z in z², for |z| ≤ 1.",
      series(18, (n) => gamma(n + 1).mul(rootPi).mul(n + 0.5).inv()),
    ),
    table(
      "DAWSON_SERIES",
      "The Taylor series of F(z)/z in z², for |z| ≤ 1.",
      series(19, (n) => rootPi.div(gamma(n + 1.5)).div(2)),
    ),
    constant("INVERSE_PI_BITS", "The bits in INVERSE_PI_DIGITS.", INVERSE_PI_BITS),
    `${
      comment("The fraction of 1/π in hexadecimal.")
    }\nexport const INVERSE_PI_DIGITS: string = ${digits};`,
  ])];
}
