// ψ′ on a vector of positive values, by the methods of psi/_real_trigamma.ts.
import { add, div, IS_DOUBLE, mul, mulAdd, splat, sub } from "../../constants/_simd/lanes.ts";
import { highPart } from "../../constants/_simd/log_split.ts";
import { TRIGAMMA_FROM, trigammaDenominator, trigammaNumerator } from "../_data/trigamma.ts";

/** ψ′(x) for x ≥ `TRIGAMMA_FROM`. */
export function byRational(x: v128): v128 {
  const r = reciprocal(x, -0.5);
  return add(highPart(r), rationalRest(x, -0.5, r));
}

/** ψ′(x) below that, from ψ′(x) = 1/x² + ψ′(x + 1). */
export function byRecurrence(x: v128): v128 {
  const r = reciprocal(x, TRIGAMMA_FROM - 0.5);
  let lead = highPart(r), rest = rationalRest(x, TRIGAMMA_FROM - 0.5, r);
  let k = TRIGAMMA_FROM as i32;
  // @unroll
  while (k > 0) {
    k--;
    const q = reciprocal(x, k), qHead = highPart(q), square = mul(qHead, qHead);
    const sum = add(lead, square), taken = sub(sum, lead);
    const error = add(sub(lead, sub(sum, taken)), sub(square, taken));
    rest = add(rest, mulAdd(mul(residual(x, k, qHead), q), add(q, qHead), error));
    lead = sum;
  }
  return add(lead, rest);
}

function reciprocal(x: v128, shift: f64): v128 {
  return div(splat(1), add(x, splat(shift)));
}

/** ψ′(x + `shift` + ½) less the high part of r = 1/(x + `shift`). */
function rationalRest(x: v128, shift: f64, r: v128): v128 {
  // The floor is far below what counts, and keeps the powers of u from turning subnormal and slow.
  const u = mulAdd(r, r, splat(IS_DOUBLE ? 1e-30 : 1e-9));
  const tail = div(mul(u, trigammaNumerator(u)), trigammaDenominator(u));
  return mul(r, add(residual(x, shift, highPart(r)), tail));
}

/** 1 - `head`·(x + `shift`), from exact products. */
function residual(x: v128, shift: f64, head: v128): v128 {
  const xHead = highPart(x), leading = sub(splat(1), mul(head, xHead));
  return sub(sub(leading, mul(head, splat(shift))), mul(head, sub(x, xHead)));
}
