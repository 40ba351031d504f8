/**
 * Complex ψ⁽ᵐ⁾ for 1 ≤ m < 10, in plain doubles. With n = m + 1 and H(a) = m!·ζ(n, a):
 *
 * - Re z ≥ 0: (-1)ⁿ H(z).
 * - Re z < 0: (-π)ⁿ (-d/dθ)ᵐ cot θ - H(1 - z), at θ = πz.
 *
 * @module
 */
import type { Complex } from "@specfun/constants/internal/arguments";
import { complexReciprocal, complexResult } from "@specfun/constants/internal/complex";
import { low, multiply } from "@specfun/constants/internal/double-double";
import { complexScaledHurwitz } from "@specfun/constants/internal/euler-maclaurin";
import { expm1Extended } from "@specfun/constants/internal/exp";
import { newRegister } from "@specfun/constants/internal/register";
import { circle, PI, PI_LOW, sinCosPiExtended } from "@specfun/constants/internal/trig";
import { COTANGENT_ROWS, LOW_ORDERS_BELOW } from "../_data/polygamma.ts";

const out = complexResult;
const z = /* @__PURE__ */ newRegister({ re: NaN, im: NaN });

/** From this height on, the cotangent's share of e^(-2πy) is nothing beside H(1 - z) > 1e-230. */
const COTANGENT_BELOW = 100;

/** ψ⁽ᵐ⁾(re + i·im) for im > 0, with |z| < 1e25 and no pole within 1e-25. */
export function polygammaOfLowOrder(m: number, re: number, im: number): Complex {
  const sign = m % 2 === 0 ? -1 : 1;
  z.re = re < 0 ? 1 - re : re;
  z.im = im;
  hurwitz(m);
  if (re >= 0) return { re: sign * out.re, im: sign * out.im };
  const value = { re: -out.re, im: out.im };
  if (im < COTANGENT_BELOW) {
    z.re = re;
    cotangentDerivative(m);
    value.re += sign * out.re;
    value.im += sign * out.im;
  }
  return value;
}

/** `out` ← H(z). */
function hurwitz(m: number): void {
  complexReciprocal(z.re, z.im);
  const { re, im } = out;
  complexScaledHurwitz(m + 1, z.re, z.im);
  multiplyResult(re, im);
  for (let k = 1; k <= m; k++) multiplyResult(k * re, k * im);
}

/** `out` ← πⁿ (-d/dθ)ᵐ cot θ, as a form in cot² and csc², which stay bounded far from the axis. */
function cotangentDerivative(m: number): void {
  const e = expm1Extended(multiply(PI, PI_LOW, z.im, 0), low[0]);
  const sinh = 0.5 * (e + e / (e + 1)), cosh = sinh + 1 / (e + 1);
  sinCosPiExtended(z.re, 0);
  const { sin, cos } = circle, factor = PI / (sin * sin + sinh * sinh);
  const cotRe = factor * sin * cos, cotIm = -factor * sinh * cosh;
  const cscRe = factor * sin * cosh, cscIm = -factor * cos * sinh;
  const cot2Re = (cotRe - cotIm) * (cotRe + cotIm), cot2Im = 2 * cotRe * cotIm;
  const csc2Re = (cscRe - cscIm) * (cscRe + cscIm), csc2Im = 2 * cscRe * cscIm;

  const row = (m - 1) * (LOW_ORDERS_BELOW / 2);
  let powerRe = csc2Re, powerIm = csc2Im;
  out.re = out.im = 0;
  for (let i = 0; 2 * i < m; i++) {
    multiplyResult(cot2Re, cot2Im);
    out.re += COTANGENT_ROWS[row + i] * powerRe;
    out.im += COTANGENT_ROWS[row + i] * powerIm;
    const nextRe = powerRe * csc2Re - powerIm * csc2Im;
    powerIm = powerRe * csc2Im + powerIm * csc2Re;
    powerRe = nextRe;
  }
  if (m % 2 === 0) multiplyResult(cotRe, cotIm);
}

function multiplyResult(re: number, im: number): void {
  const productRe = out.re * re - out.im * im;
  out.im = out.re * im + out.im * re;
  out.re = productRe;
}
