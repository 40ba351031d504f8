/**
 * Polynomials by Horner's rule.
 *
 * @module
 */
import { checkComplex, type Complex, type Like, rejectType } from "./internal/arguments.ts";

/**
 * The polynomial c₀ + c₁x + c₂x² + … with real coefficients, at a real or complex x.
 *
 * `coefficients` is an array or a typed array with the constant term first. An empty one gives 0,
 * and an infinite real x gives the limit. This is plain double arithmetic, so digits are lost where
 * the terms cancel.
 *
 * @example
 * ```ts
 * import { horner } from "@specfun/constants/horner";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(horner([1, 2, 3], 10), 321);
 * assertEquals(horner([1, 2, 3], { re: 0, im: 1 }), { re: -2, im: 2 });
 * ```
 */
export function horner<T extends number | Complex>(coefficients: ArrayLike<number>, x: T): Like<T>;
export function horner(coefficients: ArrayLike<number>, x: number | Complex): number | Complex {
  if (typeof coefficients !== "object" || typeof coefficients?.length !== "number") {
    rejectType("horner", "coefficients", "an array of numbers", coefficients);
  }
  if (typeof x === "number") return realHorner(coefficients, x);
  const { re, im } = checkComplex("horner", "x", x);
  return complexHorner(coefficients, re, im);
}

function realHorner(coefficients: ArrayLike<number>, x: number): number {
  let k = degree(coefficients);
  if (k <= 0 && Number.isNaN(x)) return NaN;
  let sum = k < 0 ? 0 : coefficient(coefficients, k);
  while (--k >= 0) sum = sum * x + coefficient(coefficients, k);
  return sum;
}

function complexHorner(coefficients: ArrayLike<number>, x: number, y: number): Complex {
  if (Number.isNaN(x) || Number.isNaN(y)) return { re: realHorner(coefficients, NaN), im: NaN };
  let k = degree(coefficients);
  // On the real axis the general product would turn an infinite sum into ∞·0.
  if (y === 0 || k <= 0) return { re: realHorner(coefficients, x), im: y === 0 ? y : 0 / y };
  const leading = coefficient(coefficients, k--);
  let re = leading * x + coefficient(coefficients, k), im = leading * y;
  while (--k >= 0) {
    const next = re * x - im * y + coefficient(coefficients, k);
    im = re * y + im * x;
    re = next;
  }
  return { re, im };
}

/** The degree, or -1 for no coefficients. Leading zeros would give 0·∞ at an infinite x. */
function degree(coefficients: ArrayLike<number>): number {
  let k = coefficients.length - 1;
  while (k > 0 && coefficients[k] === 0) k--;
  return k;
}

function coefficient(coefficients: ArrayLike<number>, k: number): number {
  const value = coefficients[k];
  return typeof value === "number" ? value : rejectCoefficient(k, value);
}

function rejectCoefficient(k: number, value: unknown): never {
  return rejectType("horner", `coefficients[${k}]`, "a number", value);
}
