/**
 * Reduction of any angle, up to the largest double, by the method of Payne and Hanek.
 *
 * @module
 */
import { PI, PI_LOW } from "../../_data/extended_constants.ts";
import { INVERSE_TURN_DIGITS } from "../../_data/inverse_turn.ts";
import { exponentOf, scale } from "../bits.ts";
import { addTo, multiplyBy } from "./_arithmetic.ts";
import { load, registers } from "./_registers.ts";
import { MODERATE_ANGLE, sectorOfRadians } from "./_sector.ts";

const io = registers;

/** Digits have 24 bits, so that sums of their products are exact in doubles. */
const DIGIT_BITS = 24, BASE = 0x1000000;
/** Enough for 106 bits of the remainder after the 60 or so that a double can cancel. */
const PLACES = 9;
/** A remainder that is a smaller share of its angle needs more of π than three doubles hold. */
const MOST_CANCELLATION = 1e-16;

/** The fraction of a turn: `places[k]` counts units of BASE^-(k + 1). */
const places = /* @__PURE__ */ new Float64Array(PLACES);

/** {@linkcode sectorOfRadians} for an angle of any size. An infinite one leaves NaN. */
export function sectorOfAnyAngle(): number {
  const { x, xLow } = io;
  if (Math.abs(x) < MODERATE_ANGLE) {
    const n = sectorOfRadians();
    if (Math.abs(io.x) >= MOST_CANCELLATION * Math.abs(x)) return n;
    load(x, xLow);
  }
  if (Number.isFinite(x)) return sectorFromDigits();
  load(NaN, NaN);
  return 0;
}

function sectorFromDigits(): number {
  places.fill(0);
  addTurns();
  io.x = io.xLow;
  if (io.x !== 0) addTurns();

  // Carries round to nearest, so that a tiny remainder of either sign has leading zeros.
  for (let k = PLACES - 1; k > 0; k--) {
    const carry = Math.round(places[k] / BASE);
    places[k] -= carry * BASE;
    places[k - 1] += carry;
  }
  const n = Math.round(places[0] * (128 / BASE));
  places[0] -= n * (BASE / 128);

  load(0, 0);
  for (let k = PLACES - 1; k >= 0; k--) {
    addTo(places[k], 0);
    load(io.x / BASE, io.xLow / BASE);
  }
  multiplyBy(2 * PI, 2 * PI_LOW);
  return n & 127;
}

/** Adds x/(2π) to the places, skipping the products of digits that are whole turns. */
function addTurns(): void {
  const top = Math.floor(exponentOf(io.x) / DIGIT_BITS);
  let rest = scale(io.x, -DIGIT_BITS * top);
  for (let power = top; rest !== 0; power--) {
    const digit = Math.trunc(rest);
    rest = (rest - digit) * BASE;
    for (let k = Math.max(0, -power); k < PLACES; k++) {
      places[k] += digit * INVERSE_TURN_DIGITS[k + power];
    }
  }
}
