/**
 * ψ⁽ᵐ⁾ in ball arithmetic. Arb's own takes time in proportion to -Re z and to m, so this reflects
 * first, and sums high orders by the Euler-Maclaurin formula with its remainder bounded.
 */
import { arb, type Ball, ball, pi, precision, withPrecision } from "../../arb/mod.ts";

/** Up to this order Arb's Hurwitz function is quick. */
const DIRECT_UP_TO = 2000;
const SCALE_BITS = 96;

/** A ball around 0 whose parts reach |`size`|. */
function errorBall(size: Ball): Ball {
  return arb("arb_union", size.abs(), size.abs().neg()).mul({ re: 1, im: 1 });
}

/** ζ(n, a) for Re a ≥ 0. */
function hurwitz(n: Ball, a: Ball): Ball {
  const order = n.toNumber();
  if (order <= DIRECT_UP_TO && a.abs().isBelow(order + 100)) return arb("acb_hurwitz_zeta", n, a);
  let sum = ball(0), w = a;
  for (; w.abs().isBelow(0.25 * order + 100); w = w.add(1)) sum = sum.add(w.pow(n.neg()));
  let series = w.div(n.sub(1)).add(0.5), rising = n.div(w).div(2), term = series;
  for (let j = 1; j < 200 && !term.abs().scaled(precision()).isBelow(series.abs()); j++) {
    term = arb("arb_bernoulli_ui", 2 * j).mul(rising);
    series = series.add(term);
    rising = rising.mul(n.add(2 * j - 1)).mul(n.add(2 * j)).div(w.mul(w)).div(
      (2 * j + 1) * (2 * j + 2),
    );
  }
  // The remainder is an integral of |w + t|^-(n + 2j), which is under 2|w| times its first value.
  return sum.add(series.add(errorBall(term.mul(w).mul(4))).mul(w.pow(n.neg())));
}

/** m!·Σ (z + k)^-n over all whole k, for Im z ≥ 0. */
function periodic(m: Ball, z: Ball): Ball {
  const n = m.add(1), y = z.imag(), fraction = z.sub(arb("arb_floor", z.real().midpoint()));
  const isEven = m.toNumber() % 2 === 0;
  if (isEven && fraction.sub(0.5).abs().toNumber() === 0) return ball(0);
  if (y.isBelow(1 + m.toNumber() / 20)) {
    const mirrored = hurwitz(n, fraction.neg().add(1));
    return hurwitz(n, fraction).add(isEven ? mirrored.neg() : mirrored).mul(arb("acb_gamma", n));
  }
  // The Fourier series, whose terms fall by more than half from j = 6 on.
  const turn = pi().scaled(1).timesI(), terms = Math.ceil(precision() / 4);
  const term = (j: number): Ball => ball(j).log().mul(m).add(turn.mul(j).mul(fraction)).exp();
  let sum = errorBall(term(terms));
  for (let j = 1; j <= terms; j++) sum = sum.add(term(j));
  return sum.mul(turn.neg().log().mul(n).exp());
}

/** ψ⁽ᵐ⁾(z). */
export function polygammaReference(m: Ball, z: Ball): Ball {
  if (m.toNumber() === 0) return arb("acb_digamma", z);
  if (z.imag().isBelow(0)) return polygammaReference(m, z.conj()).conj();
  const n = m.add(1), factorial = arb("acb_gamma", n), sign = m.toNumber() % 2 === 0 ? -1 : 1;
  if (!z.isBelow(0)) return hurwitz(n, z).mul(factorial).mul(sign);
  return periodic(m, z).mul(sign).sub(hurwitz(n, z.neg().add(1)).mul(factorial));
}

/**
 * A size that ψ⁽ᵐ⁾ reaches between its zeros, which lie in the left half-plane: an eighth of its
 * modulus a quarter to either side, or on the real axis just the small term |ψ⁽ᵐ⁾(1 - x)|.
 */
export function polygammaScale(m: Ball, z: Ball): number {
  if (!z.isBelow(0) || !m.isBelow(DIRECT_UP_TO)) return 0;
  const sizeAt = (w: Ball): number =>
    withPrecision(SCALE_BITS, () => polygammaReference(m, w).abs().toNumber());
  const size = z.imag().toNumber() === 0
    ? sizeAt(z.neg().add(1))
    : Math.min(sizeAt(z.sub(0.25)), sizeAt(z.add(0.25))) / 8;
  return Number.isFinite(size) ? size : 0;
}
