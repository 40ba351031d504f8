/**
 * ψ′ of a real number.
 *
 * - x ≥ 3: 1/(x - ½), and a rational function for the rest, which is under 1.3% of it.
 * - 0 < x < 3: the recurrence ψ′(x) = 1/x² + ψ′(x + 1).
 * - x < 0: the reflection formula.
 *
 * @module
 */
import {
  divide,
  highPart,
  low,
  squareError,
  sumError,
} from "@specfun/constants/internal/double-double";
import { newRegister } from "@specfun/constants/internal/register";
import { PI, PI_LOW, sinPiExtended } from "@specfun/constants/internal/trig";
import { TRIGAMMA_FROM, trigammaDenominator, trigammaNumerator } from "../_data/trigamma.ts";

/** The argument, and then the result as an unnormalized sum. */
const io = /* @__PURE__ */ newRegister({ lead: NaN, rest: NaN });
const rationalFrom = TRIGAMMA_FROM, headOf = highPart, errorOf = sumError;
const numerator = trigammaNumerator, denominator = trigammaDenominator;

/** Beyond this ψ′(x) is 1/x. */
const HUGE = 1e100;
/** Below this ψ′(x) is 1/x², which is too large for extended products. */
const TINY = 1e-100;
/** Below this 1/x² overflows. */
const OVERFLOW_BELOW = 7e-155;

/** ψ′(x) within 0.7 ULP, with no check of the argument's type. */
export function realTrigamma(x: number): number {
  io.lead = x;
  trigammaOfRegister();
  return io.lead + io.rest;
}

/** Both methods for x > 0 stand in one function, too long for V8 to inline into its wrapper. */
function trigammaOfRegister(): void {
  const x = io.lead;
  if (!(x >= TINY && x < HUGE)) return outsideRange();
  const xHead = headOf(x), xTail = x - xHead, steps = x < rationalFrom ? rationalFrom : 0;
  // Products of the heads are exact, which gives what rHead·(x + shift) lacks of 1.
  const shift = steps - 0.5, r = 1 / (x + shift), rHead = headOf(r), u = r * r;
  const residual = ((1 - rHead * xHead) - rHead * shift) - rHead * xTail;
  let lead = rHead, rest = r * (residual + u * numerator(u) / denominator(u));
  for (let k = steps - 1; k >= 0; k--) {
    const q = 1 / (x + k), qHead = headOf(q), square = qHead * qHead, sum = lead + square;
    const lack = ((1 - qHead * xHead) - qHead * k) - qHead * xTail;
    rest += errorOf(lead, square, sum) + lack * q * (q + qHead);
    lead = sum;
  }
  io.lead = lead;
  io.rest = rest;
}

function outsideRange(): void {
  const x = io.lead;
  io.rest = 0;
  if (Math.abs(x) < TINY) nextToZero();
  else if (x < 0) reflected();
  else io.lead = 1 / x;
}

function nextToZero(): void {
  if (Math.abs(io.lead) < OVERFLOW_BELOW) {
    io.lead = Infinity;
    return;
  }
  io.lead = Math.abs(io.lead) * 2 ** 200;
  trigammaOfRegister();
  io.lead = (io.lead + io.rest) * 2 ** 400;
  io.rest = 0;
}

/** ψ′(x) = (π/sin πx)² - ψ′(1 - x). The second term is under a tenth of the first. */
function reflected(): void {
  const x = io.lead, sin = sinPiExtended(x, 0);
  if (sin === 0) {
    io.lead = Infinity;
    return;
  }
  const ratio = divide(PI, PI_LOW, sin, low[0]), ratioLow = low[0], square = ratio * ratio;
  io.lead = 1 - x;
  trigammaOfRegister();
  io.rest = (squareError(ratio, square) + 2 * ratio * ratioLow) - (io.lead + io.rest);
  io.lead = square;
}
