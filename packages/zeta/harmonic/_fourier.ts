/**
 * H(n, r) for r ≤ -12 and a small n that is not whole. With x = 1 - r, Hurwitz's formula gives
 *
 * H(n, r) = n^-r + (n - 1)^-r + … - 4Γ(x)/(2π)^x·Σ sin(πx/2 - πkn)·sin(πkn)/k^x,
 *
 * where the powers go on while their bases are positive.
 *
 * @module
 */
import { copySign } from "@specfun/constants/internal/bits";
import { add, low, multiply } from "@specfun/constants/internal/double-double";
import { expExtended, expTimes } from "@specfun/constants/internal/exp";
import { logExtended } from "@specfun/constants/internal/log";
import { newRegister } from "@specfun/constants/internal/register";
import { logGammaExtended } from "@specfun/constants/internal/stirling";
import { LOG_TWO_PI, LOG_TWO_PI_LOW, sinPiExtended } from "@specfun/constants/internal/trig";

/** Below 2^-300, the waves are a constant times n, or times n² if r is odd. */
const TINY = 4.909093465297727e-91;
const NEGLIGIBLE = 1e-18;
/** Enough for x = 13, where the terms may fall as slowly as k^-11. */
const MOST_WAVES = 48;

/** A factor and the logarithm of what it multiplies, both extended. */
interface Part {
  factor: number;
  factorLow: number;
  log: number;
  logLow: number;
}

const waves: Part = /* @__PURE__ */ newRegister({
  factor: NaN,
  factorLow: NaN,
  log: NaN,
  logLow: NaN,
});
const powers: Part = /* @__PURE__ */ newRegister({
  factor: NaN,
  factorLow: NaN,
  log: NaN,
  logLow: NaN,
});

/** H(n, r) for -1 < n < 7 - r/2. Either part may overflow when their sum does not. */
export function byFourierSeries(n: number, r: number): number {
  setWaves(n - Math.round(n), r);
  if (n < 0) return rounded(waves);
  powers.log = multiply(logExtended(n), low[0], -r, 0);
  powers.logLow = low[0];
  powers.factor = add(1, 0, laterPowers(n, r), 0);
  powers.factorLow = low[0];
  if (waves.factor === 0) return rounded(powers);
  return rounded(waves.log > powers.log ? absorb(waves, powers) : absorb(powers, waves));
}

function rounded({ log, logLow, factor, factorLow }: Part): number {
  return expTimes(log, logLow, factor, factorLow);
}

function absorb(larger: Part, smaller: Part): Part {
  const ratio = expExtended(add(smaller.log, smaller.logLow, -larger.log, -larger.logLow), low[0]);
  const share = multiply(ratio, low[0], smaller.factor, smaller.factorLow);
  larger.factor = add(share, low[0], larger.factor, larger.factorLow);
  larger.factorLow = low[0];
  return larger;
}

function setWaves(fraction: number, r: number): void {
  const x = add(1, 0, -r, 0), xLow = low[0], size = Math.abs(fraction);
  const power = multiply(x, xLow, -LOG_TWO_PI, -LOG_TWO_PI_LOW), powerLow = low[0];
  waves.log = add(logGammaExtended(x, xLow), low[0], power, powerLow);
  waves.logLow = low[0];
  waves.factor = -4 * sumWaves(x, xLow, size < TINY ? copySign(TINY, fraction) : fraction);
  waves.factorLow = -4 * low[0];
  if (size >= TINY) return;
  const order = r % 2 === -1 ? 2 : 1, log = logExtended(size / TINY);
  waves.log = add(order * log, order * low[0], waves.log, waves.logLow);
  waves.logLow = low[0];
}

function sumWaves(x: number, xLow: number, fraction: number): number {
  let sum = 0, sumLow = 0;
  for (let k = 1; k <= MOST_WAVES; k++) {
    const weight = Math.exp(-x * Math.log(k)), turn = multiply(fraction, 0, k, 0), turnLow = low[0];
    if (weight * k * k < NEGLIGIBLE * Math.abs(sum / fraction)) break;
    const sin = weight * sinPiExtended(turn, turnLow), sinLow = weight * low[0];
    const shifted = sinPiExtended(add(x / 2, xLow / 2, -turn, -turnLow), low[0]);
    sum = add(multiply(shifted, low[0], sin, sinLow), low[0], sum, sumLow);
    sumLow = low[0];
  }
  low[0] = sumLow;
  return sum;
}

/** Σ (1 - j/n)^-r over j ≥ 1. */
function laterPowers(n: number, r: number): number {
  let sum = 0;
  for (let j = 1, term = 1; j < n && term > NEGLIGIBLE; j++) {
    term = Math.exp(-r * Math.log1p(-j / n));
    sum += term;
  }
  return sum;
}
