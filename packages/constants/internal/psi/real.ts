/**
 * ψ of a real double-double.
 *
 * - 1 ≤ x < 64: a polynomial for each quarter of a binade.
 * - x ≥ 64: the asymptotic series.
 * - 0 < x < 1: ψ(x + 1) - 1/x.
 * - x < 0: the reflection formula. The table goes on past 64 with the cotangent less its pole, as
 *   a second table would slow the reading of the first.
 *
 * @module
 */
import { COTANGENT_ORIGIN, COTANGENT_SCALE, DIGAMMA_ROWS } from "../../_data/digamma.ts";
import { highWord } from "../bits.ts";
import { highPart, orderedSumError, quotientError, sumError } from "../double_double.ts";
import { addTo } from "../elementary/_arithmetic.ts";
import { load, registers, settle, unload } from "../elementary/_registers.ts";
import { logOfSum } from "../elementary/log_extended.ts";

const io = registers, rows = DIGAMMA_ROWS;

const ROW_LENGTH = 18;
/** The exponent and the first two fraction bits of 1, where the table starts. */
const FIRST_QUARTER_BINADE = 4092;
const ASYMPTOTIC_FROM = 64;
/** This close to a pole, the pole's term is all of ψ, and too large for extended products. */
const POLE_WITHIN = 1e-290;

/**
 * Extended ψ(`x` + `xLow`) of a normalized double-double. For x > 0 the error is below
 * 2^-56·max(1, |ψ|), and the high part is within 1 ULP, next to the zero 1.4616… too. For x < 0 it
 * is below 2^-56·max(1, |ψ|, log|x|). ψ(±0) = ∓∞ and ψ(∞) = ∞; the other poles and -∞ give NaN.
 */
export function digammaExtended(x: number, xLow: number): number {
  load(x, xLow);
  digammaOfSum();
  return unload();
}

function digammaOfSum(): void {
  if (io.x >= 1 && io.x < ASYMPTOTIC_FROM) fromTable();
  else outsideTable();
}

function outsideTable(): void {
  const x = io.x;
  if (x >= ASYMPTOTIC_FROM) asymptotic();
  else if (x > POLE_WITHIN) fromNext();
  else if (x < -POLE_WITHIN) reflected();
  else load(-1 / x, 0);
}

function fromTable(): void {
  const { x, xLow } = io, c = rows;
  const i = ((highWord(x) >> 18) - FIRST_QUARTER_BINADE) * ROW_LENGTH;
  const offset = x - c[i], head = highPart(offset), t = offset + xLow, t2 = t * t, t4 = t2 * t2;
  const first = (c[i + 6] + t * c[i + 7]) + t2 * (c[i + 8] + t * c[i + 9]);
  const second = (c[i + 10] + t * c[i + 11]) + t2 * (c[i + 12] + t * c[i + 13]);
  const third = (c[i + 14] + t * c[i + 15]) + t2 * (c[i + 16] + t * c[i + 17]);
  const curve = t2 * (c[i + 5] + t * (first + t4 * (second + t4 * third)));
  // Both factors are short, so the linear term is exact.
  const linear = c[i + 3] * head, sum = c[i + 1] + linear;
  const small = c[i + 2] + c[i + 3] * ((offset - head) + xLow) + c[i + 4] * t;
  settle(sum, (sumError(c[i + 1], linear, sum) + small) + curve);
}

function asymptotic(): void {
  const r = 1 / io.x, r2 = r * r;
  logOfSum();
  if (r === 0) return;
  const series = (1 / 12 - r2 * (1 / 120)) + r2 * r2 * (1 / 252 - r2 * (1 / 240));
  settle(io.x, io.xLow - (0.5 * r + r2 * series));
}

function fromNext(): void {
  const { x, xLow } = io, next = 1 + x, r = 1 / x;
  load(next, orderedSumError(1, x, next) + xLow);
  fromTable();
  const sum = io.x - r, rLow = quotientError(1, x, r) - r * xLow * r;
  settle(sum, orderedSumError(-r, io.x, sum) + (io.xLow - rLow));
}

/** ψ(x) = ψ(1 - x) - π cot πr, where r is x less the nearest whole number. */
function reflected(): void {
  const { x, xLow } = io, part = x - Math.floor(x + 0.5), sum = part + xLow;
  // Beyond 2^52 the low part has whole turns of its own.
  const r = sum - Math.floor(sum + 0.5), rLow = sumError(part, xLow, sum), q = 1 / r;
  if (!(Math.abs(r) > POLE_WITHIN)) return load(r === 0 ? NaN : -q, 0);
  const sign = (highWord(r) >> 31) | 1, scale = sign * COTANGENT_SCALE;
  settle(COTANGENT_ORIGIN, scale * r);
  io.xLow += scale * rLow;
  fromTable();
  const regular = sign * io.x, cot = q - regular;
  const qLow = quotientError(1, r, q) - q * rLow * q;
  const cotLow = sumError(q, -regular, cot) + (qLow - sign * io.xLow), mirror = 1 - x;
  settle(mirror, sumError(1, -x, mirror) - xLow);
  digammaOfSum();
  addTo(-cot, -cotLow);
}
