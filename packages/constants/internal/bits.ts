/**
 * The fields of a double: its exponent and sign, whether it is whole, and scaling by powers of two.
 *
 * @module
 */

// Always read and written little-endian, so that the host's byte order does not matter.
const view = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

// Filled on demand. Building 2^n from two words at every call would stall the processor, which
// cannot forward two narrow stores to one wide load.
const powers = /* @__PURE__ */ new Float64Array(2047);

/** 2^-1022, the smallest double that is not subnormal. */
const MIN_NORMAL = 2.2250738585072014e-308;

/** The upper 32 bits of `x` as a signed integer: sign, biased exponent, 20 bits of fraction. */
export function highWord(x: number): number {
  view.setFloat64(0, x, true);
  return view.getInt32(4, true);
}

/** Whether the sign bit of `x` is set, as it is for -0. False for NaN. */
export function signBit(x: number): boolean {
  return x < 0 || (x === 0 && 1 / x < 0);
}

/** Whether `x` is one of 0, -1, -2, …, where Γ has its poles. */
export function isNonPositiveWhole(x: number): boolean {
  return x <= 0 && Number.isInteger(x);
}

/** |`magnitude`| with the sign of `sign`, which may be a signed zero. */
export function copySign(magnitude: number, sign: number): number {
  return signBit(sign) ? -Math.abs(magnitude) : Math.abs(magnitude);
}

/** floor(log2 |x|), for subnormals too. Zero gives -1087; infinities and NaN give 1024. */
export function exponentOf(x: number): number {
  const biased = (highWord(x) >> 20) & 0x7ff;
  return biased !== 0 ? biased - 1023 : ((highWord(x * 2 ** 64) >> 20) & 0x7ff) - 1087;
}

/** 2^n for a whole n from -1022 to 1023. For any other n, see {@linkcode scale}. */
export function powerOfTwo(n: number): number {
  const biased = n + 1023;
  if (powers[biased] === 0) fillPower(biased);
  return powers[biased];
}

function fillPower(biased: number): void {
  view.setInt32(0, 0, true);
  view.setInt32(4, biased << 20, true);
  powers[biased] = view.getFloat64(0, true);
}

/** x·2^n for any whole n: exact, or rounded once where it is subnormal or overflows. */
export function scale(x: number, n: number): number {
  return n >= -1022 && n <= 1023 ? x * powerOfTwo(n) : scaleFar(x, n);
}

function scaleFar(x: number, n: number): number {
  // A step down stops 53 bits short, so it can round only when the result is zero anyway.
  const step = n > 0 ? 1023 : -969;
  for (let i = 0; i < 2 && Math.abs(n) > 1022; i++, n -= step) x *= powerOfTwo(step);
  return x * powerOfTwo(Math.max(-1022, Math.min(1023, n)));
}

/** (`high` + `low`)·2^n rounded once, also into the subnormals. Needs |low| ≤ |high|. */
export function scaleSum(high: number, low: number, n: number): number {
  const rounded = scale(high + low, n);
  return Math.abs(rounded) <= MIN_NORMAL ? roundSubnormal(high, low, n, rounded) : rounded;
}

/** Undoes the double rounding of `rounded`, which can be one step off after a tie. */
function roundSubnormal(high: number, low: number, n: number, rounded: number): number {
  const correction = scale((high - scale(rounded, -n)) + low, n);
  return correction === 0 ? rounded : copySign(rounded + correction, high);
}
