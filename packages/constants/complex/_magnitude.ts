import type { Scanner } from "./_scanner.ts";

const INFINITY = /inf(?:inity)?|∞/iy;
const NOT_A_NUMBER = /nan/iy;

/** Digits with an optional point, then Mathematica's optional precision (`) or accuracy (``). */
const DIGITS = /(\d+\.?\d*|\.\d+)(?:``[-+]?(?:\d+\.?\d*|\.\d+)|`(?:\d+\.?\d*|\.\d+)?)?/y;

/** `e-7`, Julia's `f-7` or Mathematica's `*^-7`. Any minus and the digits are captured. */
const EXPONENT = /(?:[ef]|\*\^)(?:\+|([-\u2010-\u2013\u2212\ufe63\uff0d]))?(\d+)/iy;

/** Reads an unsigned real number, correctly rounded, or returns undefined if none is next. */
export function readMagnitude(scanner: Scanner): number | undefined {
  if (scanner.take(INFINITY)) return Infinity;
  if (scanner.take(NOT_A_NUMBER)) return NaN;
  const digits = scanner.take(DIGITS);
  if (digits === null) return undefined;
  const exponent = scanner.take(EXPONENT);
  // One conversion of the whole literal: scaling by the power of ten afterwards would round twice.
  return Number(exponent ? `${digits[1]}e${exponent[1] ? "-" : ""}${exponent[2]}` : digits[1]);
}
