// The formula for Li_n in each region of li_complex.ts. Each stores its value at `address`.
import {
  loadIm,
  loadRe,
  productIm,
  productRe,
  storePair,
  storePolynomial,
} from "../../constants/_simd/complex.ts";
import { add, mul, mulAdd, splat, sub } from "../../constants/_simd/lanes.ts";
import {
  LI2_NEAR_ONE,
  LI2_ODD_TAIL,
  LI3_NEAR_ONE,
  LI3_SERIES,
  LI4_NEAR_ONE,
  LI4_SERIES,
  TWICE_ETA_4,
  ZETA_2,
} from "./_data/li_series.ts";

/** Li_n(z) as a power series in u = -log(1 - z) = x + iy. */
export function storeSeries(address: usize, n: i32, x: v128, y: v128): void {
  if (n === 2) storeLi2Series(address, x, y);
  else storePolynomial(address, n === 3 ? LI3_SERIES : LI4_SERIES, x, y);
}

/** u + u² (-1/4 + u P(u²)): the coefficients hold Bernoulli numbers, so every other one is 0. */
function storeLi2Series(address: usize, x: v128, y: v128): void {
  const squareRe = productRe(x, y, x, y), squareIm = mul(add(x, x), y);
  storePolynomial(address, LI2_ODD_TAIL, squareRe, squareIm);
  const re = sub(productRe(x, y, loadRe(address), loadIm(address)), splat(0.25));
  const im = productIm(x, y, loadRe(address), loadIm(address));
  storePair(
    address,
    add(x, productRe(squareRe, squareIm, re, im)),
    add(y, productIm(squareRe, squareIm, re, im)),
  );
}

/** Li_n(z) from L = log(-z) = x + iy and Li_n(1/z) = re + i im, by the inversion formula. */
export function storeInverted(address: usize, n: i32, x: v128, y: v128, re: v128, im: v128): void {
  const squareRe = productRe(x, y, x, y), squareIm = mul(add(x, x), y);
  if (n === 2) {
    // -Li2(1/z) - ζ(2) - L²/2
    storePair(
      address,
      sub(mulAdd(squareRe, splat(-0.5), splat(-ZETA_2)), re),
      sub(mul(squareIm, splat(-0.5)), im),
    );
  } else if (n === 3) {
    // Li3(1/z) - L (ζ(2) + L²/6)
    const a = mulAdd(squareRe, splat(1.0 / 6), splat(ZETA_2)), b = mul(squareIm, splat(1.0 / 6));
    storePair(address, sub(re, productRe(x, y, a, b)), sub(im, productIm(x, y, a, b)));
  } else {
    // -Li4(1/z) - 2η(4) - L² (ζ(2)/2 + L²/24)
    const a = mulAdd(squareRe, splat(-1.0 / 24), splat(-ZETA_2 / 2));
    const b = mul(squareIm, splat(-1.0 / 24));
    storePair(
      address,
      sub(sub(productRe(squareRe, squareIm, a, b), splat(TWICE_ETA_4)), re),
      sub(productIm(squareRe, squareIm, a, b), im),
    );
  }
}

/** Li_n(z) = P(μ) - v μ^(n-1)/(n-1)!, from μ = log z = x + iy and v = log(-μ) = re + i im. */
export function storeNearOne(address: usize, n: i32, x: v128, y: v128, re: v128, im: v128): void {
  storePolynomial(address, n === 2 ? LI2_NEAR_ONE : n === 3 ? LI3_NEAR_ONE : LI4_NEAR_ONE, x, y);
  let k = 1;
  // @unroll
  while (k < n) {
    const a = mul(x, splat(1.0 / (k as f64))), b = mul(y, splat(1.0 / (k as f64)));
    const next = productRe(re, im, a, b);
    im = productIm(re, im, a, b);
    re = next;
    k += 1;
  }
  storePair(address, sub(loadRe(address), re), sub(loadIm(address), im));
}
