// Complex lanes, as one vector of real parts and one of imaginary parts. A function can return
// only one vector, so complex results go to a stage: a scratch array of such pairs.
import { input, output, VECTOR_BYTES } from "./chunk.ts";
import { add, IS_DOUBLE, mul, mulAdd, sub } from "./lanes.ts";
import { entry, lengthOf, type Table } from "./table.ts";

/** The bytes from one pair of vectors to the next. */
export const PAIR_BYTES: usize = 2 * VECTOR_BYTES;

/** The real parts at `address` in a stage. */
export function loadRe(address: usize): v128 {
  return v128.load(address);
}

/** The imaginary parts at `address` in a stage. */
export function loadIm(address: usize): v128 {
  return v128.load(address, VECTOR_BYTES);
}

/** Stores a pair at `address` in a stage. */
export function storePair(address: usize, re: v128, im: v128): void {
  v128.store(address, re);
  v128.store(address, im, VECTOR_BYTES);
}

/** The real parts of the interleaved arguments at position `at`. */
export function inputRe(at: usize): v128 {
  const a = v128.load(at, input), b = v128.load(at, input + VECTOR_BYTES);
  return IS_DOUBLE ? f64x2.shuffle(a, b, 0, 2) : f32x4.shuffle(a, b, 0, 2, 4, 6);
}

/** The imaginary parts of the interleaved arguments at position `at`. */
export function inputIm(at: usize): v128 {
  const a = v128.load(at, input), b = v128.load(at, input + VECTOR_BYTES);
  return IS_DOUBLE ? f64x2.shuffle(a, b, 1, 3) : f32x4.shuffle(a, b, 1, 3, 5, 7);
}

/** Stores the results for position `at`, interleaved. */
export function storeOutput(at: usize, re: v128, im: v128): void {
  storePair(
    output + at,
    IS_DOUBLE ? f64x2.shuffle(re, im, 0, 2) : f32x4.shuffle(re, im, 0, 4, 1, 5),
    IS_DOUBLE ? f64x2.shuffle(re, im, 1, 3) : f32x4.shuffle(re, im, 2, 6, 3, 7),
  );
}

/** |x + iy|². */
export function norm(x: v128, y: v128): v128 {
  return mulAdd(x, x, mul(y, y));
}

/** Re (a + ib)(c + id). */
export function productRe(a: v128, b: v128, c: v128, d: v128): v128 {
  return sub(mul(a, c), mul(b, d));
}

/** Im (a + ib)(c + id). */
export function productIm(a: v128, b: v128, c: v128, d: v128): v128 {
  return add(mul(a, d), mul(b, c));
}

/**
 * Stores a polynomial with four or more real `coefficients`, constant term first, at z = x + iy.
 *
 * Its even and odd halves are each divided by the real quadratic with root w = z², which leaves
 * a w + b. That is half the work of Horner's rule, in two chains that do not wait for each other.
 */
export function storePolynomial(address: usize, coefficients: Table, x: v128, y: v128): void {
  const wRe = productRe(x, y, x, y), wIm = mul(add(x, x), y);
  const trace = add(wRe, wRe), wNorm = norm(wRe, wIm);
  let k = lengthOf(coefficients) - 4;
  // The halves swap names at each step, and have the right ones when k reaches 0.
  let oddA = entry(coefficients, k + 3), oddB = entry(coefficients, k + 1);
  let evenA = entry(coefficients, k + 2), evenB = entry(coefficients, k);
  // @unroll
  while (k > 0) {
    k -= 1;
    const a = mulAdd(trace, oddA, oddB), b = sub(entry(coefficients, k), mul(wNorm, oddA));
    oddA = evenA;
    oddB = evenB;
    evenA = a;
    evenB = b;
  }
  const aRe = mulAdd(oddA, x, evenA), aIm = mul(oddA, y);
  storePair(
    address,
    mulAdd(oddB, x, add(productRe(aRe, aIm, wRe, wIm), evenB)),
    mulAdd(oddB, y, productIm(aRe, aIm, wRe, wIm)),
  );
}
