/**
 * A blend in double-double, for the neighbourhoods of its zeros.
 *
 * @module
 */
import { ComplexPrecise } from "@specfun/constants/internal/complex";
import {
  EULER,
  EULER_LOW,
  HALF_PI,
  HALF_PI_LOW,
  LN2,
  LN2_LOW,
} from "@specfun/constants/internal/trig";
import { type Blend, blended, turnsOnAxis } from "./blend.ts";

const sum = /* @__PURE__ */ new ComplexPrecise(), z = /* @__PURE__ */ new ComplexPrecise();
const term = /* @__PURE__ */ new ComplexPrecise(), part = /* @__PURE__ */ new ComplexPrecise();

/**
 * The series loses 19 bits at this radius. Beyond it the zeros lie within 4 of the imaginary axis,
 * or within log|w|, where the continued fraction is quick.
 */
const SERIES_RADIUS = 16;
/** The series ends with a term below this. */
const NEGLIGIBLE = 1e-30;
/** After n steps the fraction errs by about exp(-√(8n(|z| + Re z))), which this makes 2^-90. */
const FRACTION_EFFORT = 500;
/** Steps that the fraction needs however large z is. */
const LEAST_STEPS = 4;
/** From this height on the fraction's products could overflow, and it is 1/z. */
const RECIPROCAL_FROM = 1e100;
/** Terms as small as 1/z are summed at 2^200 times their size, where their low parts are normal. */
const LIFT = 200;

/** Leaves `blend` at x + iy in `blended`. The point must be next to a zero. */
export function inDoubleDouble(blend: Blend, x: number, y: number): void {
  if (x * x + y * y < SERIES_RADIUS * SERIES_RADIUS) sumSeries(blend, x, y);
  else sumFractions(blend, x, y);
  blended.re = sum.re;
  blended.im = sum.im;
}

function sumSeries(blend: Blend, x: number, y: number): void {
  const ofChi = blend.growing - blend.decaying, ofShi = blend.growing + blend.decaying;
  sum.copy(z.set(x, y)).log().addReal(EULER, EULER_LOW).scale(ofChi, 0);
  addQuarterTurns(turnsOnAxis(blend));
  term.set(1, 0);
  for (let n = 1; term.size() > NEGLIGIBLE; n++) {
    term.multiply(z).divideReal(n, 0);
    // A weight is 0 or ±1, so dividing by it is as good as multiplying.
    const weight = n % 2 === 0 ? ofChi : ofShi;
    if (weight !== 0) sum.add(part.copy(term).divideReal(weight * n, 0));
  }
}

function sumFractions({ growing, decaying, quarterTurns }: Blend, x: number, y: number): void {
  sum.set(0, 0);
  addQuarterTurns(quarterTurns);
  sum.timesPowerOfTwo(LIFT);
  if (growing !== 0) sum.subtract(liftedE1(-x, y).conjugate().scale(growing, 0));
  if (decaying !== 0) sum.add(liftedE1(x, y).scale(decaying, 0));
  sum.timesPowerOfTwo(-LIFT);
}

function addQuarterTurns(count: number): void {
  sum.add(part.setParts(0, 0, HALF_PI, HALF_PI_LOW).scale(count, 0));
}

/** E1(x + iy)·2^`LIFT`. Far up, e^-x/z is one exponential, since e^-x alone may overflow. */
function liftedE1(x: number, y: number): ComplexPrecise {
  if (y < RECIPROCAL_FROM) return e1ByFraction(x, y).timesPowerOfTwo(LIFT);
  term.set(LIFT, 0).scale(LN2, LN2_LOW).subtract(z.set(x, y).log()).addReal(-x, 0);
  return term.exp().multiply(z.set(0, -y).exp());
}

/** E1(z) = e^-z/(z + 1 - 1²/(z + 3 - 2²/(z + 5 - …))), from the tail. */
function e1ByFraction(x: number, y: number): ComplexPrecise {
  const steps = LEAST_STEPS + Math.ceil(FRACTION_EFFORT / (Math.sqrt(x * x + y * y) + x));
  z.set(x, y);
  term.set(0, 0);
  for (let n = steps; n > 0; n--) term.add(z).addReal(2 * n + 1, 0).invert().scale(-n * n, 0);
  return term.add(z).addReal(1, 0).invert().multiply(z.negate().exp());
}
