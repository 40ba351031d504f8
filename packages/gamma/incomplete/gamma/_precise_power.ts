/**
 * log(xᵃe⁻ˣ) for large a and x > a.
 *
 * Γ(a, x) is finite only where a·log x cancels x to within a thousand or so, and there the
 * logarithm needs 53 bits more than x has before its point.
 *
 * @module
 */
import { exponentOf } from "@specfun/constants/internal/bits";
import { low } from "@specfun/constants/internal/double-double";
import { logPrecise } from "@specfun/constants/internal/log";
import { add, exponent, setExponent, settleExponent, term } from "../_exponent.ts";
import { call } from "../_tail.ts";

/** Up to this x a double-double logarithm does. Beyond, any a that cancels x has 1024a whole. */
const DOUBLE_DOUBLE_TO = 1e16;
/** An exponent larger than this overflows or underflows whatever the factor. */
const FINITE_BELOW = 2000;

/** Sets the exponent to log(xᵃe⁻ˣ). */
export function setPreciseLogPower(): void {
  const { a, x } = call;
  setExponent(-x);
  add(term(a, logPrecise(x, 0), low[0]));
  settleExponent();
  if (x > DOUBLE_DOUBLE_TO && Math.abs(exponent.high) < FINITE_BELOW + x * 2 ** -98) {
    inFixedPoint();
  }
}

/** The only code here that allocates. Few pairs of doubles cancel well enough to reach it. */
function inFixedPoint(): void {
  const k = BigInt(exponentOf(call.x)), x = BigInt(call.x), bits = k + 96n, power = 1n << k;
  const log = k * twiceAtanh(1n, 3n, bits) + twiceAtanh(x - power, x + power, bits);
  const difference = ((BigInt(call.a * 1024) * log >> 10n) - (x << bits)) >> (bits - 64n);
  const high = Number(difference);
  exponent.high = high * 2 ** -64;
  exponent.low = Number(difference - BigInt(high)) * 2 ** -64;
}

/** log((d + n)/(d - n)) in units of 2^-`bits`, for 0 ≤ n ≤ d/3. */
function twiceAtanh(n: bigint, d: bigint, bits: bigint): bigint {
  const square = (n * n << bits) / (d * d);
  let sum = 0n;
  for (let j = 1n, power = (2n * n << bits) / d; power > 0n; j += 2n) {
    sum += power / j;
    power = power * square >> bits;
  }
  return sum;
}
