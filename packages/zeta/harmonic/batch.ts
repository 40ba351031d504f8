import {
  type ComplexBatch1,
  complexBatch1,
  type RealBatch1,
  realBatch1,
  type RealBatch2,
  realBatch2,
  storeComplex,
} from "@specfun/constants/internal/batch";
import { realGeneralizedHarmonic } from "./generalized_harmonic.ts";
import { complexHarmonic, realHarmonic } from "./harmonic.ts";

/**
 * The harmonic number H(x) of each element.
 *
 * @example
 * ```ts
 * import { harmonic } from "@specfun/zeta/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = harmonic(new Float64Array([1, 4]));
 * assertAlmostEquals(values[1], 25 / 12, 1e-15);
 * ```
 */
export const harmonic: RealBatch1 = /* @__PURE__ */ realBatch1("harmonic", (x, out, count) => {
  for (let i = 0; i < count; i++) out[i] = realHarmonic(x[i]);
});

/**
 * The harmonic number H(z) of each value of an interleaved array.
 *
 * @example
 * ```ts
 * import { harmonicComplex } from "@specfun/zeta/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = harmonicComplex(new Float64Array([2, 0, 0, 1])); // at 2 and at i
 * assertAlmostEquals(values[0], 1.5, 1e-15);
 * ```
 */
export const harmonicComplex: ComplexBatch1 = /* @__PURE__ */ complexBatch1(
  "harmonicComplex",
  (z, out, count) => {
    for (let i = 0; i < count; i++) storeComplex(out, i, complexHarmonic(z[2 * i], z[2 * i + 1]));
  },
);

/**
 * The sum of k⁻ʳ for k from 1 to n, element by element.
 *
 * @example
 * ```ts
 * import { generalizedHarmonic } from "@specfun/zeta/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = generalizedHarmonic(new Float64Array([2, 3]), 2);
 * assertAlmostEquals(values[1], 49 / 36, 1e-15);
 * ```
 */
export const generalizedHarmonic: RealBatch2 = /* @__PURE__ */ realBatch2("generalizedHarmonic", [
  "n",
  "r",
], (n, r, out, count) => {
  for (let i = 0; i < count; i++) out[i] = realGeneralizedHarmonic(n[i], r[i]);
});
