/**
 * The four arithmetics: plain or precise, for the function or for its derivative in s.
 *
 * Exponents are double-doubles in all of them, because a power loses as many bits as its exponent
 * has before the point. The plain tiers fill about 64 bits of them.
 *
 * @module
 */
import {
  complexExp,
  complexLogSumExtended,
  type ComplexParts,
  ComplexPrecise,
  complexResult,
} from "@specfun/constants/internal/complex";
import {
  complexLogGammaExtended,
  complexLogGammaPrecise,
} from "@specfun/constants/internal/stirling";
import { Dual } from "./_dual.ts";
import { ComplexPlain } from "./_plain.ts";
import type { Value } from "./_value.ts";

/** What depends on the precision alone. */
export interface Precision {
  /** The relative error of one complex operation. */
  readonly unit: number;
  /** The relative error of an exponent, in units. */
  readonly exponentError: number;
  /** Turns z into log z. */
  log(z: ComplexPrecise): ComplexPrecise;
  /** Turns z, with Re z > 0, into log Γ(z). */
  logGamma(z: ComplexPrecise): ComplexPrecise;
}

/** One arithmetic. */
export interface Tier {
  /** From 0 to 3. */
  readonly index: number;
  readonly precision: Precision;
  /** Whether its values carry a derivative. */
  readonly isDual: boolean;
  /** The same in double-double, if this is not. */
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

/** Doubles, with extended exponents. */
export const DOUBLE: Precision = {
  unit: 2.220446049250313e-16,
  exponentError: 0.0009765625,
  log(z) {
    complexLogSumExtended(z.re, z.reLow, z.im, z.imLow);
    return z.copy(complexResult);
  },
  logGamma(z) {
    complexLogGammaExtended(z.re, z.reLow, z.im, z.imLow);
    return z.copy(complexResult);
  },
};

/** Double-doubles, of which 101 bits are trusted. */
export const DOUBLE_DOUBLE: Precision = {
  unit: 3.944304526105059e-31,
  exponentError: 1,
  log: (z) => z.log(),
  logGamma: complexLogGammaPrecise,
};

/** A `ComplexPrecise` is a `Value` for operands of its own class, which its type does not say. */
type PreciseValue = Value & ComplexPrecise;

const preciseConstant = (out: Value, c: ComplexParts): Value => (out as PreciseValue).copy(c);
const plainConstant = (out: Value, c: ComplexParts): Value => out.set(c.re, c.im);

function roundTo(out: ComplexPlain, value: Value): void {
  out.copy(value as ComplexPlain);
}

const PRECISE: Tier = {
  index: 1,
  precision: DOUBLE_DOUBLE,
  isDual: false,
  sharper: undefined,
  make: () => new ComplexPrecise() as PreciseValue,
  constant: preciseConstant,
  variable: preciseConstant,
  exp: (out, x) => (out as PreciseValue).copy(x).exp(),
  keepReal(value) {
    const z = value as PreciseValue;
    z.im = z.imLow = 0;
  },
  answer: roundTo,
};

/** Where the function's evaluation starts. */
export const PLAIN: Tier = {
  index: 0,
  precision: DOUBLE,
  isDual: false,
  sharper: PRECISE,
  make: () => new ComplexPlain(),
  constant: plainConstant,
  variable: plainConstant,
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
    index: base.index + 2,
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
  const built: (T | undefined)[] = [undefined, undefined, undefined, undefined];
  return (tier) => built[tier.index] ??= build(tier.make);
}
