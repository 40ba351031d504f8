/** A certified value, and the error of a result against it. */
import type { Complex } from "@specfun/constants/complex";

export type Form = "real" | "complex";
export type Value = number | Complex;

/** The true value of a function at `args`. */
export interface Point {
  args: Value[];
  /** The true value, rounded. */
  want: Value;
  /** What `want` lacks, each part in its own ULP. Unlike a low double, this cannot underflow. */
  residual: Value;
  /** The error counts against the larger of this and |`want`|. */
  scale: number;
}

/** A floating-point format. */
export interface Width {
  epsilon: number;
  leastNormal: number;
  round: (x: number) => number;
}

export const DOUBLE: Width = { epsilon: 2 ** -52, leastNormal: 2 ** -1022, round: (x) => x };
export const SINGLE: Width = { epsilon: 2 ** -23, leastNormal: 2 ** -126, round: Math.fround };

const view = new DataView(new ArrayBuffer(8));

/** The spacing of `width`'s numbers at x. */
export function ulp(x: number, width: Width = DOUBLE): number {
  view.setFloat64(0, Math.min(Math.max(Math.abs(x), width.leastNormal), Number.MAX_VALUE));
  view.setUint32(0, view.getUint32(0) & 0x7ff00000);
  view.setUint32(4, 0);
  return view.getFloat64(0) * width.epsilon;
}

/** The real part, and the imaginary part if there is one. */
export function partsOf(value: Value): number[] {
  return typeof value === "number" ? [value] : [value.re, value.im];
}

/** The inverse of {@linkcode partsOf}. */
export function fromParts([re, im]: ArrayLike<number> & Iterable<number>): Value {
  return im === undefined ? re : { re, im };
}

/** A point whose true value is taken to be `want` itself. */
export function plainPoint(args: Value[], want: Value, scale = 0): Point {
  return { args, want, residual: fromParts(partsOf(want).map(() => 0)), scale };
}

/**
 * The error of `got`: in ULP if real, in ε of the modulus if complex. A part that should overflow
 * or be NaN must do just that, and a result of the wrong type is infinitely wrong.
 */
export function errorOf(got: Value, point: Point, width: Width = DOUBLE): number {
  if (typeof got !== typeof point.want) return Infinity;
  const gots = partsOf(got), wants = partsOf(point.want), residuals = partsOf(point.residual);
  const modulus = Math.hypot(...wants.map((want) => want / 2 || 0));
  const unit = typeof got === "number"
    ? ulp(Math.max(Math.abs(wants[0]), point.scale), width)
    : Math.max(modulus, point.scale / 2, width.leastNormal / 2) * (2 * width.epsilon);
  const errors = wants.map((want, i) => {
    if (!Number.isFinite(width.round(want))) {
      return Object.is(gots[i], width.round(want)) ? 0 : Infinity;
    }
    return (gots[i] - want) / unit - residuals[i] * (ulp(want) / unit);
  });
  return errors.some(Number.isNaN) ? Infinity : Math.hypot(...errors);
}

/** Values as they would be typed, with the sign of a zero. */
export function show(...values: Value[]): string {
  const number = (x: number): string => Object.is(x, -0) ? "-0" : String(x);
  return values.map((v) =>
    typeof v === "number" ? number(v) : `complex(${number(v.re)}, ${number(v.im)})`
  ).join(", ");
}
