/**
 * Division and modulus of complex numbers in doubles, safe at both ends of the range.
 *
 * @module
 */
import { scale } from "../bits.ts";
import { newComplexRegister } from "../register.ts";
import { tamePoint } from "./_point.ts";
import { load, loadSecond, registers } from "./_registers.ts";

/** A complex number whose parts are double-doubles. */
export interface ComplexParts {
  /** The real part, rounded. */
  re: number;
  /** Its low part. */
  reLow: number;
  /** The imaginary part, rounded. */
  im: number;
  /** Its low part. */
  imLow: number;
}

/**
 * Where the `complex…` functions leave their result; only the `…Extended` ones set the low parts.
 * Read it before the next such call, and never hand it to a user.
 */
export const complexResult: ComplexParts = /* @__PURE__ */ newComplexRegister();

const io = registers, out = complexResult;

/** |re + i·im| within 1.3 ULP, with no overflow or underflow on the way. Infinity beats NaN. */
export function modulus(re: number, im: number): number {
  io.x = re;
  io.y = im;
  modulusOfPoint();
  return io.x;
}

/**
 * Leaves (a + ib)/(c + id) in `complexResult`, within 2.5 ε of its modulus, with no overflow or
 * underflow on the way. A zero divisor gives an infinite part (NaN for 0/0), and an infinite one
 * gives zeros.
 */
export function complexDivide(a: number, b: number, c: number, d: number): void {
  out.re = a;
  out.im = b;
  io.x = c;
  io.y = d;
  divideByPoint();
}

/** Leaves 1/(re + i·im) in `complexResult`, as {@linkcode complexDivide} would. */
export function complexReciprocal(re: number, im: number): void {
  io.x = re;
  io.y = im;
  invertPoint();
}

function modulusOfPoint(): void {
  if (Math.abs(io.x) === Infinity || Math.abs(io.y) === Infinity) return load(Infinity, 0);
  const k = tamePoint(), root = Math.sqrt(io.x * io.x + io.y * io.y);
  io.x = k === 0 ? root : scale(root, k);
}

function invertPoint(): void {
  const { x, y } = io, norm = x * x + y * y;
  if (norm > 2 ** -400 && norm < 2 ** 400) {
    out.re = x / norm;
    out.im = -y / norm;
  } else {
    out.re = 1;
    out.im = 0 * -Math.sign(y);
    divideFar();
  }
}

function divideByPoint(): void {
  const { re, im } = out, { x, y } = io, norm = x * x + y * y, size = Math.abs(re) + Math.abs(im);
  if (!(norm > 2 ** -400 && norm < 2 ** 400 && size > 2 ** -400 && size < 2 ** 400)) {
    return divideFar();
  }
  out.re = (re * x + im * y) / norm;
  out.im = (im * x - re * y) / norm;
}

function divideFar(): void {
  const isZero = io.x === 0 && io.y === 0;
  if (isZero) {
    out.re /= io.x;
    if (out.im !== 0) out.im /= io.x;
    return;
  }
  const isInfinite = Math.abs(io.x) === Infinity || Math.abs(io.y) === Infinity;
  const divisorExponent = isInfinite ? 0 : tamePoint();
  const c = isInfinite ? Math.sign(io.x) : io.x, d = isInfinite ? Math.sign(io.y) : io.y;
  const norm = isInfinite ? Infinity : c * c + d * d;
  load(out.re, 0);
  loadSecond(out.im, 0);
  const k = tamePoint() - divisorExponent;
  out.re = scale((io.x * c + io.y * d) / norm, k);
  out.im = scale((io.y * c - io.x * d) / norm, k);
}
