/**
 * The x at which P(a, x) or Q(a, x) is `call.probability`.
 *
 * The search starts from the Cornish-Fisher expansion, or from the leading term of P where x is
 * small. For most arguments, one evaluation of the tail then settles it.
 *
 * @module
 */
import { realInvErfc } from "../../erf/inv_erfc.ts";
import { exponent, setExponent, term } from "../_exponent.ts";
import { addLogFactorial } from "../_log_factorial.ts";
import { compareWithTarget, findStep, MOST_STEPS, step } from "../_step.ts";
import { call } from "../_tail.ts";
import { gammaTail } from "./_gamma_tail.ts";

const io = call, next = step;

/** Below this, Q is proportional to a, and both are scaled up to keep clear of the subnormals. */
const TINY_SHAPE = 1e-250;
/** Q(a, x)/a is below this for every positive double x. */
const LARGEST_Q_OVER_A = 750;
/** The Cornish-Fisher expansion serves for |z| up to this times √a. */
const EXPANSION_REACH = 1.5;
/** From here on that expansion is exact to the last bit. */
const EXPANSION_EXACT_FROM = 1e10;

/** Sets the result to the inverse of Q or of P, for any arguments. */
export function inverseGamma(upper: boolean): void {
  const { a, probability } = io;
  if (!(a > 0 && a < Infinity && probability > 0 && probability < 1)) return atEdge(upper);
  if (a < 1) startForSmallShape(upper);
  else startFromNormal(upper);
  if (io.x > 0 && a < EXPANSION_EXACT_FROM) search(upper);
  io.result = io.x;
}

function atEdge(upper: boolean): void {
  const { a, probability } = io;
  if (!(a >= 0 && probability >= 0 && probability <= 1)) io.result = NaN;
  else if (probability === 0 || probability === 1) {
    io.result = upper === (probability === 0) ? Infinity : 0;
  } else io.result = a === 0 ? 0 : Infinity;
}

function search(upper: boolean): void {
  for (let i = 0; i < MOST_STEPS; i++) {
    gammaTail();
    compareWithTarget(upper);
    const x = io.x;
    next.k0 = x - io.a;
    next.k1 =
      next.k2 =
      next.k3 =
      next.k4 =
        x;
    findStep();
    const size = next.size;
    io.x = size > -0.5 ? x + x * Math.expm1(size) : x * Math.exp(size);
    if (next.isLast || io.x === x || (io.x === 0 && x === Number.MIN_VALUE)) return;
    io.x = Math.max(io.x, Number.MIN_VALUE);
  }
}

function startFromNormal(upper: boolean): void {
  const { a, probability } = io, root = Math.sqrt(a);
  const z = (upper ? Math.SQRT2 : -Math.SQRT2) * realInvErfc(2 * probability), z2 = z * z;
  if (z < -EXPANSION_REACH * root) return startFromLeadingTerm(upper);
  if (z > EXPANSION_REACH * root) {
    io.x = a + z * root + z2 / 3;
    return;
  }
  const r = 1 / root;
  const second = z * (z2 - 7) * (1 / 36), third = (16 - z2 * (7 + 3 * z2)) * (1 / 810);
  const fourth = z * (z2 * (256 + 9 * z2) - 433) * (1 / 38880);
  io.x = a + (z * root + (z2 - 1) * (1 / 3) + r * (second + r * (third + r * fourth)));
  if (io.x < 0.15 * a) startFromLeadingTerm(upper);
}

function startForSmallShape(upper: boolean): void {
  const q = upper ? io.probability : 1 - io.probability;
  if (q > LARGEST_Q_OVER_A * io.a) {
    io.x = 0;
    return;
  }
  if (io.a < TINY_SHAPE) {
    io.a *= 2 ** 200;
    io.probability *= 2 ** 200;
  }
  startFromLeadingTerm(upper);
  if (io.x > 0.5) startFromUpperTail(upper);
}

/** Inverts P ≈ xᵃ/a!·(1 - ax/(a + 1) + …). */
function startFromLeadingTerm(upper: boolean): void {
  const { a, probability } = io;
  setExponent(upper ? Math.log1p(-probability) : Math.log(probability));
  addLogFactorial(term(1, a, 0));
  const x = Math.exp((exponent.high + exponent.low) / a), u = x / (a + 1);
  io.x = Math.max(x * (1 + u * (1 + u * (3 * a + 5) / (2 * a + 4))), Number.MIN_VALUE);
}

/** Inverts Q ≈ a·xᵃe⁻ˣ/(x + 1 - a) for a < 1, if that gives the larger x. */
function startFromUpperTail(upper: boolean): void {
  const { a, probability } = io;
  const depth = Math.log(a) - Math.log(upper ? probability : 1 - probability);
  if (depth > 1.5) io.x = depth - (1 - a) * Math.log(depth);
}
