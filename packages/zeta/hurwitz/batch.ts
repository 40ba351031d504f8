import {
  type ComplexBatch2,
  complexBatch2,
  type RealBatch2,
  realBatch2,
  storeComplex,
} from "@specfun/constants/internal/batch";
import { complexHurwitzZeta } from "./_complex.ts";
import { realHurwitzZeta } from "./_real.ts";

/**
 * Hurwitz's ζ(s, a), element by element.
 *
 * @example
 * ```ts
 * import { hurwitzZeta } from "@specfun/zeta/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = hurwitzZeta(2, new Float64Array([1, 0.5]));
 * assertAlmostEquals(values[1], Math.PI ** 2 / 2, 1e-14);
 * ```
 */
export const hurwitzZeta: RealBatch2 = /* @__PURE__ */ realBatch2(
  "hurwitzZeta",
  ["s", "a"],
  (s, a, out, count) => {
    for (let i = 0; i < count; i++) out[i] = realHurwitzZeta(s[i], a[i]);
  },
);

/**
 * Hurwitz's ζ(s, a) of interleaved arrays. NaN where the scalar function throws `RangeError`.
 *
 * @example
 * ```ts
 * import { hurwitzZetaComplex } from "@specfun/zeta/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = hurwitzZetaComplex(0, new Float64Array([2, 3])); // ζ(0, a) = 1/2 - a
 * assertAlmostEquals(values[0], -1.5, 1e-14);
 * ```
 */
export const hurwitzZetaComplex: ComplexBatch2 = /* @__PURE__ */ complexBatch2(
  "hurwitzZetaComplex",
  ["s", "a"],
  (s, a, out, count) => {
    for (let i = 0; i < count; i++) {
      storeComplex(out, i, complexHurwitzZeta(s[2 * i], s[2 * i + 1], a[2 * i], a[2 * i + 1]));
    }
  },
);
