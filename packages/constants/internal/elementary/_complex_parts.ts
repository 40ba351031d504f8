/**
 * In-place arithmetic on complex double-doubles. The second operand may be the first.
 *
 * @module
 */
import { productError, sumError } from "../double_double.ts";
import { divideBy } from "./_arithmetic.ts";
import { load, loadSecond, registers } from "./_registers.ts";
import type { ComplexParts } from "./complex_arithmetic.ts";

const io = registers;

/** Register x ← Re z. */
export function loadRe(z: ComplexParts): void {
  load(z.re, z.reLow);
}

/** Registers x and y ← z. */
export function loadPoint(z: ComplexParts): void {
  load(z.re, z.reLow);
  loadSecond(z.im, z.imLow);
}

/** Re z ← register x. */
export function storeRe(z: ComplexParts): void {
  z.re = io.x;
  z.reLow = io.xLow;
}

/** Im z ← register x. */
export function storeIm(z: ComplexParts): void {
  z.im = io.x;
  z.imLow = io.xLow;
}

/** w ← w + sign·z. */
export function addSigned(w: ComplexParts, z: ComplexParts, sign: number): void {
  const c = sign * z.re, d = sign * z.im, re = w.re + c, im = w.im + d;
  const reError = sumError(w.re, c, re) + (w.reLow + sign * z.reLow);
  const imError = sumError(w.im, d, im) + (w.imLow + sign * z.imLow);
  w.re = re;
  w.reLow = reError;
  w.im = im;
  w.imLow = imError;
  renormalize(w);
}

/** w ← w times register y. */
export function scaleBySecond(w: ComplexParts): void {
  const { y, yLow } = io, { re, im } = w;
  w.re = re * y;
  w.reLow = productError(re, y, w.re) + (re * yLow + w.reLow * y);
  w.im = im * y;
  w.imLow = productError(im, y, w.im) + (im * yLow + w.imLow * y);
  renormalize(w);
}

/** w ← w over register y. */
export function divideBySecond(w: ComplexParts): void {
  loadRe(w);
  divideBy(io.y, io.yLow);
  storeRe(w);
  load(w.im, w.imLow);
  divideBy(io.y, io.yLow);
  storeIm(w);
}

/** w ← w·z. */
export function multiplyParts(w: ComplexParts, z: ComplexParts): void {
  const { re: a, reLow: aLow, im: b, imLow: bLow } = w;
  const { re: c, reLow: cLow, im: d, imLow: dLow } = z;
  const ac = a * c, bd = b * d, ad = a * d, bc = b * c;
  w.re = ac - bd;
  w.reLow = sumError(ac, -bd, w.re) + (productError(a, c, ac) - productError(b, d, bd)) +
    ((a * cLow + aLow * c) - (b * dLow + bLow * d));
  w.im = ad + bc;
  w.imLow = sumError(ad, bc, w.im) + (productError(a, d, ad) + productError(b, c, bc)) +
    ((a * dLow + aLow * d) + (b * cLow + bLow * c));
  renormalize(w);
}

function renormalize(w: ComplexParts): void {
  const re = w.re + w.reLow, im = w.im + w.imLow;
  w.reLow -= re - w.re;
  w.re = re;
  w.imLow -= im - w.im;
  w.im = im;
}
