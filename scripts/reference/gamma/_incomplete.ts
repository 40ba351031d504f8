/**
 * True values of the incomplete gamma and beta functions.
 *
 * Arb's own functions certify moderate parameters. For others they are slow or fail, and a tail
 * comes from the classical continued fractions, with guard bits for all that
 * cancels. Within a few deviations of a narrow peak, Gauss-Legendre quadrature of the density
 * bridges the gap to where the fraction is quick. Truncation errors are estimated, not bounded;
 * `_incomplete_check.ts` compares the two sources where both work.
 */
import { native } from "../../arb/library.ts";
import { arb, arbMany, type Ball, ball, precision, withPrecision } from "../../arb/mod.ts";

/** One tail, and the density in t = log x or log(x/(1 - x)). */
export interface Tail {
  isUpper: boolean;
  value: Ball;
  density: Ball;
}

const GUARD_BITS = 40;
/** A peak counts as narrow from these parameters on, and is left this many deviations behind. */
const NARROW_FROM = 2000, GAP = 3;
const NODES = 26;
/** The quadrature is good to this many bits. */
const QUADRATURE_BITS = 90;

const logGamma = (x: Ball): Ball => arb("arb_lgamma", x);

/** Runs `work` with the bits that parameters of these `sizes` cost, and the bits to aim for. */
function guarded<T>(sizes: number[], work: (bits: number) => T): T {
  // The complement of a tail is about as small as the parameter at its end.
  const bits = precision() + Math.ceil(-Math.log2(Math.min(...sizes, 1)));
  const lost = Math.ceil(Math.log2(Math.min(Math.max(...sizes, 1), Number.MAX_VALUE)));
  return withPrecision(bits + GUARD_BITS + lost, () => work(bits));
}

/** `value` with a further relative uncertainty of 2^-`bits`. */
function blurred(value: Ball, bits: number): Ball {
  return value.mul(arb("arb_union", ball(-1), ball(1)).scaled(-bits).add(1));
}

/** A ball plus a whole number. */
type Sum = [Ball, number];

/** One level of a continued fraction: `scale` times the product of `top` over that of `bottom`. */
type Level = [scale: Ball, top: Sum[], bottom: Sum[]];

/**
 * 1/(1 + c(1)/(1 + c(2)/…)), until sixteen more levels change nothing in `bits` bits. It works in
 * place on the balls' centres, which is ten times quicker than with the methods of `Ball`.
 */
function continuedFraction(c: (n: number) => Level, bits: number): Ball {
  const [multiply, divide, addProduct] = ["mul", "div", "addmul"]
    .map((name) => native(`arb_${name}`, "pppl:v"));
  const addWhole = native("arb_add_si", "ppll:v"), centre = native("arb_get_mid_arb", "pp:v");
  const [level, factor, value, previous] = [0, 0, 0, 0].map(ball), working = precision();
  const convergents = [[1, 0], [1, 1]].map((pair) => pair.map((x) => ball(x).bytes));
  for (let n = 1;; n++) {
    const [scale, top, bottom] = c(n);
    centre(level.bytes, scale.bytes);
    for (const [sums, apply] of [[top, multiply], [bottom, divide]] as const) {
      for (const [x, whole] of sums) {
        addWhole(factor.bytes, x.bytes, whole, working);
        apply(level.bytes, level.bytes, factor.bytes, working);
      }
    }
    for (const pair of convergents) {
      centre(factor.bytes, pair[0]);
      addProduct(factor.bytes, level.bytes, pair[1], working);
      centre(pair[1], factor.bytes);
      pair.reverse();
    }
    if (n % 16 !== 1) continue;
    divide(value.bytes, convergents[0][0], convergents[1][0], working);
    if (Math.abs(previous.div(value).sub(1).scaled(bits).toNumber()) < 1) {
      return blurred(value, bits - 6);
    }
    centre(previous.bytes, value.bytes);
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
  const zero = ball(0), minusA = a.neg(), minusX = x.neg(), inverse = x.inv();
  const ofUpper = (n: number): Level => [inverse, [[n % 2 ? minusA : zero, (n + 1) >> 1]], []];
  const ofLower = (
    n: number,
  ): Level => [n % 2 ? minusX : x, [[n % 2 ? a : zero, n >> 1]], [[a, n - 1], [a, n]]];
  return continuedFraction(upper ? ofUpper : ofLower, bits).div(upper ? x : a);
}

/** A tail of the gamma distribution, without Arb's incomplete functions. */
export function gammaByFraction(a: Ball, x: Ball): Tail {
  const shape = a.toNumber(), isUpper = !x.isBelow(shape < 4 ? 4 : a);
  return guarded([isUpper ? shape + 1 : shape, x.toNumber() + 1], (bits) => {
    const logNorm = logGamma(a);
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
  const isUpper = guarded([most + 1], () => a.add(4).mul(y).isBelow(b.add(4).mul(x)));
  return guarded([(isUpper ? b : a).toNumber(), most + 1], (bits) => {
    const total = a.add(b), logNorm = logGamma(a).add(logGamma(b)).sub(logGamma(total));
    // Only the smaller of x and y is taken as given.
    [x, y] = x.isBelow(y) ? [x, ball(1).sub(x)] : [ball(1).sub(y), y];
    const [p, q, u, v] = isUpper ? [b, a, y, x] : [a, b, x, y];
    const density = (u: Ball, v: Ball): Ball =>
      p.mul(u.log()).add(q.mul(v.log())).sub(logNorm).exp();
    const direct = (u: Ball, v: Ball): Ball => {
      const zero = ball(0), minusQ = q.neg(), minusU = u.neg();
      const level = (
        n: number,
        m = n >> 1,
      ): Level => [minusU, n % 2 ? [[p, m], [total, m]] : [[minusQ, m], [zero, m]], [[p, n - 1], [
        p,
        n,
      ]]];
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

/** A tail of the gamma distribution, from the quicker source. */
export function gammaTail(a: Ball, x: Ball): Tail {
  if (!isModerate(a) || !x.isBelow(1e3)) return gammaByFraction(a, x);
  const isUpper = a.add(1).isBelow(x);
  const value = arb(isUpper ? "arb_hypgeom_gamma_upper" : "arb_hypgeom_gamma_lower", a, x, 1);
  return { isUpper, value, density: a.mul(x.log()).sub(x).sub(logGamma(a)).exp() };
}

/** Q(a, x) or P(a, x). */
export function regularizedGamma(a: Ball, x: Ball, upper: boolean): Ball {
  if (!isModerate(a) || !x.isBelow(1e3)) return side(gammaByFraction(a, x), upper);
  return arb(upper ? "arb_hypgeom_gamma_upper" : "arb_hypgeom_gamma_lower", a, x, 1);
}

/** Γ(a, x) or γ(a, x). */
export function gammaIntegral(a: Ball, x: Ball, upper: boolean): Ball {
  const size = Math.max(Math.abs(a.toNumber()), x.toNumber());
  if (ball(0).isBelow(a)) {
    return regularizedGamma(a, x, upper).mul(guarded([size + 1], () => logGamma(a).exp()));
  }
  if (size < 100) return arb("arb_hypgeom_gamma_upper", a, x, 0);
  return guarded(
    [size + 1 + 1 / x.toNumber()],
    (bits) => a.mul(x.log()).sub(x).exp().mul(gammaFraction(a, x, true, bits)),
  );
}

/** 1 - I(a, b, x) or I(a, b, x). */
export function regularizedBeta(a: Ball, b: Ball, x: Ball, upper: boolean): Ball {
  const y = withPrecision(1100, () => ball(1).sub(x));
  if (!isModerate(a) || !isModerate(b)) return side(betaByFraction(a, b, x, y), upper);
  const isUpper = y.isBelow(x), args = isUpper ? [b, a, y] : [a, b, x];
  const value = arb("arb_hypgeom_beta_lower", ...args, 1);
  return isUpper === upper ? value : ball(1).sub(value);
}
