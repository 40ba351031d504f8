/**
 * ψ⁽ᵐ⁾ of a complex number: the edges, and the choice between plain doubles and logarithms.
 *
 * @module
 */
import { type Complex, rejectRange } from "@specfun/constants/internal/arguments";
import { LOW_ORDERS_BELOW } from "../_data/polygamma.ts";
import { polygammaByLogarithms } from "./_any_order.ts";
import { polygammaOfLowOrder } from "./_low_order.ts";
import { isOrder, realPolygamma } from "./_real_polygamma.ts";
import { digammaOfParts } from "./digamma.ts";

/** With |z| below this and no pole within its reciprocal, a low power stays in range. */
const MODERATE = 1e25;
/** Beyond this order, 100 bits of m·log z leave fewer than six digits of the result. */
const HIGHEST_ORDER = 1e21;

/** ψ⁽ᵐ⁾(re + i·im), with no check of the arguments' types. */
export function complexPolygamma(m: number, re: number, im: number): Complex {
  if (m === 0) return digammaOfParts(re, im);
  if (!isOrder(m) || Number.isNaN(re) || Number.isNaN(im)) return { re: NaN, im: NaN };
  if (im === 0) return onRealAxis(m, re, im);
  const value = aboveAxis(m, re, Math.abs(im));
  if (im < 0) value.im = -value.im;
  return value;
}

function onRealAxis(m: number, re: number, im: number): Complex {
  if (re === -Infinity) return { re: NaN, im: NaN };
  const value = realPolygamma(m, re);
  return { re: Number.isNaN(value) ? Infinity : value, im };
}

function aboveAxis(m: number, re: number, im: number): Complex {
  if (re === Infinity || im === Infinity) return { re: 0, im: 0 };
  if (re === -Infinity) return { re: NaN, im: NaN };
  const toPole = Math.abs(re - Math.min(Math.round(re), 0)) + im;
  if (m < LOW_ORDERS_BELOW && toPole > 1 / MODERATE && Math.abs(re) + im < MODERATE) {
    return polygammaOfLowOrder(m, re, im);
  }
  if (m <= HIGHEST_ORDER) return polygammaByLogarithms(m, re, im);
  // The size is about (m/ed)ᵐ, where d is the distance to the nearest pole.
  if (Math.hypot(Math.max(re, 0) / m, im / m) * Math.E > 1 + 1e-15) return { re: 0, im: 0 };
  return rejectRange(
    "polygamma",
    `off the real axis, m must be in the range 0 to ${HIGHEST_ORDER}`,
  );
}
