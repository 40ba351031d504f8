/**
 * ψ to about 100 bits.
 *
 * @module
 */
import { EVEN_BERNOULLI, EVEN_BERNOULLI_LOW } from "../../_data/bernoulli.ts";
import { PI, PI_LOW, TWO_PI, TWO_PI_LOW } from "../../_data/extended_constants.ts";
import { add, divide, low, multiply } from "../double_double.ts";
import { circle } from "../elementary/_sector.ts";
import { ComplexPrecise } from "../elementary/complex_precise.ts";
import { expm1Precise } from "../elementary/exp_precise.ts";
import { sinCosPiPrecise } from "../elementary/trig_precise.ts";

/** From this modulus on, so many terms of the series are good to 2^-106. */
const ASYMPTOTIC_FROM = 20, TERMS = 16;

const sum = /* @__PURE__ */ new ComplexPrecise();
const term = /* @__PURE__ */ new ComplexPrecise();
const series = /* @__PURE__ */ new ComplexPrecise();
const cotangent = /* @__PURE__ */ new ComplexPrecise();

/**
 * Turns `z` into ψ(z) and returns it, with an error below 2^-98·max(1, |ψ|, log|z|). `z` must be
 * finite, and at least 2^-960 from a pole.
 */
export function digammaPrecise(z: ComplexPrecise): ComplexPrecise {
  if (z.re >= 0.5 || Math.abs(z.im) >= ASYMPTOTIC_FROM) return unreflected(z);
  setPiCotangent(z);
  return unreflected(z.negate().addReal(1, 0)).subtract(cotangent);
}

function unreflected(z: ComplexPrecise): ComplexPrecise {
  sum.set(0, 0);
  while (z.re * z.re + z.im * z.im < ASYMPTOTIC_FROM * ASYMPTOTIC_FROM) {
    sum.add(term.copy(z).invert());
    z.addReal(1, 0);
  }
  sum.add(series.copy(term.copy(z).invert()).scale(0.5, 0));
  term.multiply(term);
  series.set(0, 0);
  for (let k = TERMS; k > 0; k--) {
    series.addReal(divide(EVEN_BERNOULLI[k], EVEN_BERNOULLI_LOW[k], 2 * k, 0), low[0]);
    series.multiply(term);
  }
  return z.log().subtract(sum.add(series));
}

/** With t = tanh πy, cot πz = (cos πx - it sin πx)/(sin πx + it cos πx). */
function setPiCotangent(z: ComplexPrecise): void {
  const e = expm1Precise(multiply(TWO_PI, TWO_PI_LOW, z.im, z.imLow), low[0]), eLow = low[0];
  const t = divide(e, eLow, add(e, eLow, 2, 0), low[0]), tLow = low[0];
  sinCosPiPrecise(z.re, z.reLow);
  const { sin, sinLow, cos, cosLow } = circle;
  cotangent.setParts(cos, cosLow, multiply(-t, -tLow, sin, sinLow), low[0]);
  term.setParts(sin, sinLow, multiply(t, tLow, cos, cosLow), low[0]);
  cotangent.divide(term).scale(PI, PI_LOW);
}
