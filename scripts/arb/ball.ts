/**
 * Arb's complex balls as immutable values. A real ball is one whose imaginary part is 0.
 *
 * ```ts
 * import { arb, ball, pi } from "./mod.ts";
 *
 * const f = (x: number): number => ball(x).log().mul(pi()).add(1).toNumber();
 * // A plain number among the arguments is a C integer.
 * const gammaP = (a: number, x: number) => arb("acb_hypgeom_gamma_lower", ball(a), ball(x), 1);
 * ```
 */
import type { Complex } from "@specfun/constants/complex";
import { native } from "./library.ts";

const ACB_BYTES = 96;
const ROUND_TO_NEAREST = 4;
const SLAB_BALLS = 4096;

/** What the arithmetic methods take. A number stands for its exact value. */
export type Operand = Ball | number | Complex;

let bits = 256;
const pool: Ball[] = [];
let used = 0;

/** The working precision in bits. */
export function precision(): number {
  return bits;
}

/** Runs `work` at another working precision than the usual 256 bits. */
export function withPrecision<T>(precision: number, work: () => T): T {
  const before = bits;
  bits = precision;
  try {
    return work();
  } finally {
    bits = before;
  }
}

/** Runs `work`, then recycles every ball that it made. None of them may be used afterwards. */
export function scoped<T>(work: () => T): T {
  const before = used;
  try {
    return work();
  } finally {
    used = before;
  }
}

function zero(): Ball {
  if (used === pool.length) {
    const slab = new ArrayBuffer(SLAB_BALLS * ACB_BYTES);
    for (let i = 0; i < SLAB_BALLS; i++) pool.push(new Ball(slab, i * ACB_BYTES));
  }
  const fresh = pool[used++];
  native("acb_zero", "p:v")(fresh.bytes);
  return fresh;
}

/** The exact ball of a number or complex number. */
export function ball(value: Operand): Ball {
  if (value instanceof Ball) return value;
  const { re, im } = typeof value === "number" ? { re: value, im: 0 } : value;
  const result = zero();
  native("acb_set_d_d", "pdd:v")(result.bytes, re, im);
  return result;
}

function invoke(name: string, args: (Ball | number)[]): void {
  const types = args.map((arg) => typeof arg === "number" ? "l" : "p").join("");
  native(name, `${types}:v`)(...args.map((arg) => typeof arg === "number" ? arg : arg.bytes));
}

/**
 * Calls `name(result, ...args, precision)` for any `acb_*` or `arb_*` function of that form. Balls
 * go as pointers and **plain numbers as C integers**. An `arb_*` function sees the real parts.
 */
export function arb(name: string, ...args: (Ball | number)[]): Ball {
  const result = zero();
  const a = args[0], b = args[1];
  // The two commonest shapes skip the general marshalling, which takes longer than Arb does.
  if (args.length === 1 && a instanceof Ball) native(name, "ppl:v")(result.bytes, a.bytes, bits);
  else if (args.length === 2 && a instanceof Ball && b instanceof Ball) {
    native(name, "pppl:v")(result.bytes, a.bytes, b.bytes, bits);
  } else invoke(name, [result, ...args, bits]);
  return result;
}

/** Like {@linkcode arb}, for a function with `count` result parameters. */
export function arbMany(count: number, name: string, ...args: (Ball | number)[]): Ball[] {
  const results = Array.from({ length: count }, zero);
  invoke(name, [...results, ...args, bits]);
  return results;
}

/** Like {@linkcode arb}, for a function that fills one vector of `length` complex balls. */
export function arbVector(length: number, name: string, ...args: (Ball | number)[]): Ball[] {
  const vector = new ArrayBuffer(length * ACB_BYTES);
  const entries = Array.from({ length }, (_, i) => new Ball(vector, i * ACB_BYTES));
  invoke(name, [entries[0], ...args, bits]);
  const results = entries.map((entry) => exactly("acb_set", entry));
  for (const entry of entries) native("acb_clear", "p:v")(entry.bytes);
  return results;
}

/** Like {@linkcode arb}, for an exact function, which takes no precision. */
export function exactly(name: string, ...args: (Ball | number)[]): Ball {
  const result = zero();
  if (args.length === 1 && args[0] instanceof Ball) {
    native(name, "pp:v")(result.bytes, args[0].bytes);
  } else invoke(name, [result, ...args]);
  return result;
}

/** π at the working precision. */
export function pi(): Ball {
  return arb("arb_const_pi");
}

/** Euler's constant at the working precision. */
export function eulerGamma(): Ball {
  return arb("arb_const_euler");
}

/** A view of one `acb_t`. Make one with {@linkcode ball}. */
export class Ball {
  readonly bytes: Uint8Array;

  constructor(buffer: ArrayBuffer, offset: number) {
    this.bytes = new Uint8Array(buffer, offset, ACB_BYTES);
  }

  add(other: Operand): Ball {
    return arb("acb_add", this, ball(other));
  }
  sub(other: Operand): Ball {
    return arb("acb_sub", this, ball(other));
  }
  mul(other: Operand): Ball {
    return arb("acb_mul", this, ball(other));
  }
  div(other: Operand): Ball {
    return arb("acb_div", this, ball(other));
  }
  pow(other: Operand): Ball {
    return arb("acb_pow", this, ball(other));
  }
  inv(): Ball {
    return arb("acb_inv", this);
  }
  sqrt(): Ball {
    return arb("acb_sqrt", this);
  }
  exp(): Ball {
    return arb("acb_exp", this);
  }
  log(): Ball {
    return arb("acb_log", this);
  }
  sin(): Ball {
    return arb("acb_sin", this);
  }
  cos(): Ball {
    return arb("acb_cos", this);
  }
  abs(): Ball {
    return arb("acb_abs", this);
  }
  neg(): Ball {
    return exactly("acb_neg", this);
  }
  conj(): Ball {
    return exactly("acb_conj", this);
  }
  timesI(): Ball {
    return exactly("acb_mul_onei", this);
  }
  /** This ball times 2^`exponent`. */
  scaled(exponent: number): Ball {
    const result = zero();
    native("acb_mul_2exp_si", "ppl:v")(result.bytes, this.bytes, exponent);
    return result;
  }
  real(): Ball {
    return exactly("acb_get_real", this);
  }
  imag(): Ball {
    return exactly("acb_get_imag", this);
  }
  /** The centre alone, for iterations in which a growing radius would mean nothing. */
  midpoint(): Ball {
    return exactly("acb_get_mid", this);
  }
  /** The larger of the two parts' radii, as an exact real ball. */
  radius(): Ball {
    const re = exactly("arb_get_rad_arb", this), im = exactly("arb_get_rad_arb", this.imag());
    return re.isBelow(im) ? im : re;
  }
  isFinite(): boolean {
    return native("acb_is_finite", "p:i")(this.bytes) !== 0;
  }
  /** Whether the real part's centre is less than that of `other`. */
  isBelow(other: Operand): boolean {
    return native("arf_cmp", "pp:i")(this.bytes, ball(other).bytes) < 0;
  }
  /** The double nearest to the real part's centre. */
  toNumber(): number {
    const nearest = (x: Ball): number => native("arf_get_d", "pl:d")(x.bytes, ROUND_TO_NEAREST);
    const value = nearest(this);
    if (!(Math.abs(value) < 2 ** -1022)) return value;
    // Arb rounds to 53 bits first, so a subnormal would be rounded twice.
    const units = nearest(arb("arb_floor", this.scaled(1074).add(0.5).midpoint()));
    return units === 0 ? 0 * value : units * Number.MIN_VALUE;
  }
  toComplex(): Complex {
    return { re: this.toNumber(), im: this.imag().toNumber() };
  }
  /** The real part as a sum of `count` doubles: high and low, or more. */
  split(count = 2): number[] {
    const high = this.toNumber();
    return count === 1 ? [high] : [high, ...this.sub(high).split(count - 1)];
  }
}
