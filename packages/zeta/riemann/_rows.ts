/**
 * The piecewise polynomials of the real functions.
 *
 * There is a row for every multiple of 1/2, in powers of the distance t from it. A row holds the
 * constant term as a high and a low part, the slope as a head of 26 bits and a rest, and the
 * coefficients of t² to t^13. The trivial zeros are centres, so their rows keep relative accuracy.
 *
 * @module
 */
import { highPart } from "@specfun/constants/internal/double-double";
import { newRegister } from "@specfun/constants/internal/register";

/** An extended argument and value; the value's parts need not be normalized. */
export const line = /* @__PURE__ */ newRegister({ s: NaN, sLow: NaN, value: NaN, valueLow: NaN });

const io = line;

/** Adding and subtracting this rounds to a multiple of 1/2. */
const HALVES = 0xc000000000000;

/**
 * The index that {@linkcode sumRow} needs: that of the row about 0, if the first starts at `from`.
 */
export function rowOfZero(from: number): number {
  return -2 * from - 0.5;
}

/** Sets the value in {@linkcode line} from the table `c`, whose range must hold the argument. */
export function sumRow(c: Float64Array, origin: number): void {
  const centre = (io.s + HALVES) - HALVES, i = (2 * centre + origin) << 4;
  const t = io.s - centre, head = highPart(t), linear = c[i + 2] * head, sum = c[i] + linear;
  const small = c[i + 1] + c[i + 2] * ((t - head) + io.sLow) + c[i + 3] * t;
  const t2 = t * t, t4 = t2 * t2;
  const first = (c[i + 5] + t * c[i + 6]) + t2 * (c[i + 7] + t * c[i + 8]);
  const second = (c[i + 9] + t * c[i + 10]) + t2 * (c[i + 11] + t * c[i + 12]);
  const third = (c[i + 13] + t * c[i + 14]) + t2 * c[i + 15];
  const curve = t2 * (c[i + 4] + t * (first + t4 * (second + t4 * third)));
  io.value = sum;
  io.valueLow = ((linear - (sum - c[i])) + small) + curve;
}
