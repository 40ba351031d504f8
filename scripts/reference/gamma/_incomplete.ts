/**
 * True values of the incomplete gamma and beta functions and their inverses.
 *
 * Arb's own functions certify moderate parameters. For others they are slow or fail, and a tail
 * comes from the classical continued fractions (DLMF §8.9 and §8.17), with guard bits for all that
 * cancels. Within a few deviations of a narrow peak, Gauss-Legendre quadrature of the density
 * bridges the gap to where the fraction is quick. Truncation errors are estimated, not bounded;
 * `_incomplete_check.ts` compares the two sources where both work.
 */
import { arb, arbMany, type Ball, ball, precision, withPrecision } from "../../arb/mod.ts";

/** One tail, and the density in t = log x or log(x/(1 - x)). */
export interface Tail {
  isUpper: boolean;
  value: Ball;
  density: Ball;
}

const GUARD_BITS = 40;
/** A peak counts as narrow from these parameters on, and is left this many deviations behind. */
const NARROW_FROM = 400, GAP = 6;
const NODES = 32;
/** The quadrature is good to this many bits. */
const QUADRATURE_BITS = 100;

const logGamma = (x: Ball): Ball => arb("arb_lgamma", x);
const log1p = (x: Ball): Ball => arb("arb_log1p", x);

/** Runs `work` with the bits that parameters up to `size` cost. */
function guarded<T>(size: number, work: (bits: number) => T): T {
  const bits = precision(), lost = Math.ceil(Math.log2(Math.min(2 + size, Number.MAX_VALUE)));
  return withPrecision(bits + GUARD_BITS + lost, () => work(bits));
}

/** `value` with a further relative uncertainty of 2^-`bits`. */
function blurred(value: Ball, bits: number): Ball {
  return value.mul(arb("arb_union", ball(-1), ball(1)).scaled(-bits).add(1));
}

/** 1/(1 + c(1)/(1 + c(2)/…)), until two pairs of levels in a row change nothing in `bits` bits. */
function continuedFraction(c: (n: number) => Ball, bits: number): Ball {
  let [numerator, oldNumerator, denominator, oldDenominator] = [1, 0, 1, 1].map(ball);
  for (let n = 1, previous = ball(0);; n++) {
    const k = c(n).midpoint();
    [numerator, oldNumerator] = [numerator.add(k.mul(oldNumerator)).midpoint(), numerator];
    [denominator, oldDenominator] = [
      denominator.add(k.mul(oldDenominator)).midpoint(),
      denominator,
    ];
    if (n % 8 !== 1) continue;
    const value = numerator.div(denominator);
    if (value.sub(previous).abs().scaled(bits + 8).isBelow(value.abs())) {
      return blurred(value, bits);
    }
    previous = value;
  }
}

/** ∫ f from `from` to `to`, in absolute value. */
function integrate(f: (x: Ball) => Ball, from: Ball, to: Ball): Ball {
  const centre = from.add(to).div(2), half = to.sub(from).div(2);
  let sum = ball(0);
  for (const [node, weight] of nodes()) {
    const offset = half.mul(node[0]).add(half.mul(node[1]));
    const pair = f(centre.add(offset)).add(f(centre.sub(offset)));
    sum = sum.add(pair.mul(weight[0])).add(pair.mul(weight[1]));
  }
  return blurred(sum.mul(half).abs(), QUADRATURE_BITS);
}

let halfRule: number[][][] | undefined;

/** The positive nodes and their weights, as double-doubles, since balls are recycled. */
function nodes(): number[][][] {
  return halfRule ??= Array.from(
    { length: NODES / 2 },
    (_, k) => arbMany(2, "arb_hypgeom_legendre_p_ui_root", NODES, k).map((x) => x.split()),
  );
}

/** γ(a, x)/(xᵃe⁻ˣ) or Γ(a, x)/(xᵃe⁻ˣ). */
function gammaFraction(a: Ball, x: Ball, upper: boolean, bits: number): Ball {
  if (upper) {
    const level = (n: number): Ball => (n % 2 ? ball((n + 1) / 2).sub(a) : ball(n / 2)).div(x);
    return continuedFraction(level, bits).div(x);
  }
  const level = (n: number): Ball =>
    (n % 2 ? a.add((n - 1) / 2).neg() : ball(n / 2)).mul(x).div(a.add(n - 1).mul(a.add(n)));
  return continuedFraction(level, bits).div(a);
}

/** A tail of the gamma distribution, without Arb's incomplete functions. */
export function gammaByFraction(a: Ball, x: Ball): Tail {
  const shape = a.toNumber();
  return guarded(Math.max(shape, x.toNumber()), (bits) => {
    const isUpper = shape < 4 ? !x.isBelow(12) : a.isBelow(x), logNorm = logGamma(a);
    const density = (x: Ball): Ball => a.mul(x.log()).sub(x).sub(logNorm).exp();
    const direct = (x: Ball): Ball => density(x).mul(gammaFraction(a, x, isUpper, bits));
    const edge = a.add(a.sqrt().mul(isUpper ? GAP : -GAP)).midpoint();
    const value = shape > NARROW_FROM && x.isBelow(edge) === isUpper
      ? direct(edge).add(integrate((x) => density(x).div(x), x, edge))
      : direct(x);
    return { isUpper, value, density: density(x) };
  });
}

/** A tail of the beta distribution, without Arb's incomplete functions. y is 1 - x. */
export function betaByFraction(a: Ball, b: Ball, x: Ball, y: Ball): Tail {
  const [least, most] = [Math.min, Math.max].map((pick) => pick(a.toNumber(), b.toNumber()));
  return guarded(most, (bits) => {
    const total = a.add(b), logNorm = logGamma(a).add(logGamma(b)).sub(logGamma(total));
    // Only the smaller of x and y is taken as given.
    [x, y] = x.isBelow(y) ? [x, ball(1).sub(x)] : [ball(1).sub(y), y];
    const isUpper = a.add(4).mul(y).isBelow(b.add(4).mul(x));
    const [p, q, u, v] = isUpper ? [b, a, y, x] : [a, b, x, y];
    const density = (u: Ball, v: Ball): Ball =>
      p.mul(u.log()).add(q.mul(v.log())).sub(logNorm).exp();
    const direct = (u: Ball, v: Ball): Ball => {
      const level = (n: number, m = n >> 1): Ball =>
        (n % 2 ? p.add(m).mul(total.add(m)).neg() : q.sub(m).mul(m))
          .mul(u).div(p.add(n - 1).mul(p.add(n)));
      return density(u, v).mul(continuedFraction(level, bits)).div(p);
    };
    const edge = p.sub(a.mul(b).div(total).sqrt().mul(GAP)).div(total).midpoint();
    const inX = (u: Ball, v = ball(1).sub(u)): Ball => density(u, v).div(u.mul(v));
    const value = least > NARROW_FROM && edge.isBelow(u)
      ? direct(edge, ball(1).sub(edge)).add(integrate(inX, edge, u))
      : direct(u, v);
    return { isUpper, value, density: density(u, v) };
  });
}

/** The upper or the lower tail, from either. */
export function side({ isUpper, value }: Tail, upper: boolean): Ball {
  return isUpper === upper ? value : ball(1).sub(value);
}

const isModerate = (a: Ball): boolean => !a.isBelow(1e-3) && a.isBelow(100);

/** Q(a, x) or P(a, x). */
export function regularisedGamma(a: Ball, x: Ball, upper: boolean): Ball {
  if (!isModerate(a) || !x.isBelow(1e3)) return side(gammaByFraction(a, x), upper);
  return arb(upper ? "arb_hypgeom_gamma_upper" : "arb_hypgeom_gamma_lower", a, x, 1);
}

/** Γ(a, x) or γ(a, x). */
export function gammaIntegral(a: Ball, x: Ball, upper: boolean): Ball {
  const size = Math.max(Math.abs(a.toNumber()), x.toNumber());
  if (ball(0).isBelow(a)) {
    return regularisedGamma(a, x, upper).mul(guarded(size, () => logGamma(a).exp()));
  }
  if (size < 100) return arb("arb_hypgeom_gamma_upper", a, x, 0);
  return guarded(
    size + 1 / x.toNumber(),
    (bits) => a.mul(x.log()).sub(x).exp().mul(gammaFraction(a, x, true, bits)),
  );
}

/** 1 - I(a, b, x) or I(a, b, x). */
export function regularisedBeta(a: Ball, b: Ball, x: Ball, upper: boolean): Ball {
  const y = withPrecision(1100, () => ball(1).sub(x));
  if (!isModerate(a) || !isModerate(b)) return side(betaByFraction(a, b, x, y), upper);
  const isUpper = y.isBelow(x), args = isUpper ? [b, a, y] : [a, b, x];
  const value = arb("arb_hypgeom_beta_lower", ...args, 1);
  return isUpper === upper ? value : ball(1).sub(value);
}

/** Beyond these in t, the root rounds to 0, or to 1 for the beta function. */
export const UNDERFLOW = -750, ROUNDS_TO_ONE = 50;
const ROOT_BITS = 72, MOST_STEPS = 200;

/**
 * The t at which the `upper` or lower tail is `probability`, by Newton's method on the logarithm of
 * a tail, which is concave. `start` only decides how many steps it takes. It stops at the ends.
 */
export function solve(
  tailAt: (t: Ball) => Tail,
  probability: Ball,
  upper: boolean,
  start: Ball,
  end = Infinity,
): Ball {
  let t = start.midpoint();
  for (let i = 0; i < MOST_STEPS; i++) {
    const { isUpper, value, density } = tailAt(t);
    const logTarget = isUpper === upper ? probability.log() : log1p(probability.neg());
    const step = logTarget.sub(value.log()).mul(value).div(isUpper ? density.neg() : density);
    const next = t.add(step), size = step.abs();
    if (!size.isFinite() || !step.radius().scaled(2).isBelow(size.add(2 ** -ROOT_BITS))) {
      return next;
    }
    if (size.scaled(ROOT_BITS).isBelow(1)) return next;
    const bounded = Math.max(UNDERFLOW, Math.min(next.toNumber(), end));
    if (bounded === UNDERFLOW || bounded === end) {
      if (t.toNumber() === bounded) return t;
      t = ball(bounded);
    } else t = next.midpoint();
  }
  throw new Error("Newton's method does not converge");
}
