/**
 * The six arithmetics: three precisions, each for the function and for its derivative in s.
 *
 * @module
 */
import {
  complexExp,
  type ComplexParts,
  ComplexPrecise,
  complexResult,
} from "@specfun/constants/internal/complex";
import { low } from "@specfun/constants/internal/double-double";
import { expExtended } from "@specfun/constants/internal/exp";
import { circle, sinCosWide } from "@specfun/constants/internal/trig";
import { Dual } from "./_dual.ts";
import { ComplexPlain } from "./_plain.ts";
import { DOUBLE, DOUBLE_DOUBLE, EXTENDED, type Precision } from "./_precision.ts";
import type { Value } from "./_value.ts";

/** One arithmetic. */
export interface Tier {
  /** From 0 to 5. */
  readonly index: number;
  readonly precision: Precision;
  /** Whether its values carry a derivative. */
  readonly isDual: boolean;
  /** The same at the next higher precision. */
  readonly sharper?: Tier;
  /** A new value, to be set before use. */
  make(): Value;
  /** `out` ← the constant c. */
  constant(out: Value, c: ComplexParts): Value;
  /** `out` ← x, whose derivative is 1. */
  variable(out: Value, x: ComplexParts): Value;
  /** `out` ← exp x, where `slope` is the derivative of x. */
  exp(out: Value, x: ComplexParts, slope: ComplexParts): Value;
  /** Drops the imaginary part of a value that is known to be real. */
  keepReal(value: Value): void;
  /** `out` ← what is asked for, rounded: the value itself, or its derivative. */
  answer(out: ComplexPlain, value: Value): void;
}

/** A `ComplexPrecise` is a `Value` for operands of its own class, which its type does not say. */
type PreciseValue = Value & ComplexPrecise;

const makePrecise = (): Value => new ComplexPrecise() as PreciseValue;
const setPrecise = (out: Value, c: ComplexParts): Value => (out as PreciseValue).copy(c);
const setPlain = (out: Value, c: ComplexParts): Value => out.set(c.re, c.im);

function keepPreciseReal(value: Value): void {
  const z = value as PreciseValue;
  z.im = z.imLow = 0;
}

function roundTo(out: ComplexPlain, value: Value): void {
  out.copy(value as ComplexPlain);
}

const PRECISE: Tier = {
  index: 2,
  precision: DOUBLE_DOUBLE,
  isDual: false,
  sharper: undefined,
  make: makePrecise,
  constant: setPrecise,
  variable: setPrecise,
  exp: (out, x) => (out as PreciseValue).copy(x).exp(),
  keepReal: keepPreciseReal,
  answer: roundTo,
};

const MIDDLE: Tier = {
  index: 1,
  precision: EXTENDED,
  isDual: false,
  sharper: PRECISE,
  make: makePrecise,
  constant: setPrecise,
  variable: setPrecise,
  exp(out, x) {
    sinCosWide(x.im, x.imLow);
    (out as PreciseValue).setParts(circle.cos, circle.cosLow, circle.sin, circle.sinLow);
    return out.scale(expExtended(x.re, x.reLow), low[0]);
  },
  keepReal: keepPreciseReal,
  answer: roundTo,
};

/** Where the function's evaluation starts. */
export const PLAIN: Tier = {
  index: 0,
  precision: DOUBLE,
  isDual: false,
  sharper: MIDDLE,
  make: () => new ComplexPlain(),
  constant: setPlain,
  variable: setPlain,
  exp(out, x) {
    complexExp(x.re, x.reLow, x.im, x.imLow);
    return out.set(complexResult.re, complexResult.im);
  },
  keepReal(value) {
    (value as ComplexPlain).im = 0;
  },
  answer: roundTo,
};

/** Where the derivative's evaluation starts. */
export const PLAIN_DUAL: Tier = /* @__PURE__ */ dualOf(PLAIN);

function dualOf(base: Tier): Tier {
  const scratch = base.make();
  return {
    index: base.index + 3,
    precision: base.precision,
    isDual: true,
    sharper: base.sharper && dualOf(base.sharper),
    make: () => new Dual(base.make(), base.make(), scratch),
    constant(out, c) {
      base.constant((out as Dual).value, c);
      (out as Dual).slope.set(0, 0);
      return out;
    },
    variable(out, x) {
      base.constant((out as Dual).value, x);
      (out as Dual).slope.set(1, 0);
      return out;
    },
    exp(out, x, slope) {
      const dual = out as Dual;
      base.constant(dual.slope, slope).multiply(base.exp(dual.value, x, slope));
      return out;
    },
    keepReal(value) {
      base.keepReal((value as Dual).value);
      base.keepReal((value as Dual).slope);
    },
    answer: (out, value) => base.answer(out, (value as Dual).slope),
  };
}

/** Scratch values of one function: `build` runs once for each tier that asks. */
export function perTier<T>(build: (make: () => Value) => T): (tier: Tier) => T {
  const built: (T | undefined)[] = Array.from({ length: 6 });
  return (tier) => built[tier.index] ??= build(tier.make);
}
