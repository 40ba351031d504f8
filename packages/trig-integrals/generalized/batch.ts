import {
  type ComplexBatch2,
  complexBatch2,
  type RealBatch2,
  realBatch2,
  storeComplex,
} from "@specfun/constants/internal/batch";
import { complexE } from "./_complex.ts";
import { realE } from "./_real.ts";

/**
 * The generalized exponential integral E_ν(x) of each element.
 *
 * @example
 * ```ts
 * import { expIntegralE } from "@specfun/trig-integrals/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = expIntegralE(0, new Float64Array([1, 2]));
 * assertAlmostEquals(values[1], Math.exp(-2) / 2, 1e-15);
 * ```
 */
export const expIntegralE: RealBatch2 = /* @__PURE__ */ realBatch2(
  "expIntegralE",
  ["nu", "x"],
  (nu, x, out, n) => {
    for (let i = 0; i < n; i++) out[i] = realE(nu[i], x[i], false);
  },
);

/**
 * The generalized exponential integral E_ν(z) of each value of interleaved arrays.
 *
 * @example
 * ```ts
 * import { expIntegralEComplex } from "@specfun/trig-integrals/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = expIntegralEComplex(0, new Float64Array([0, 1, 2, -3])); // at i and 2 - 3i
 * assertAlmostEquals(values[1], -Math.cos(1), 1e-14);
 * ```
 */
export const expIntegralEComplex: ComplexBatch2 = /* @__PURE__ */ complexBatch2(
  "expIntegralEComplex",
  ["nu", "z"],
  (nu, z, out, n) => {
    for (let i = 0; i < n; i++) {
      storeComplex(out, i, complexE(nu[2 * i], nu[2 * i + 1], z[2 * i], z[2 * i + 1], false));
    }
  },
);

/**
 * The scaled exponential integral e^x E_ν(x) of each element.
 *
 * @example
 * ```ts
 * import { expIntegralEScaled } from "@specfun/trig-integrals/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = expIntegralEScaled(0, new Float64Array([1, 2]));
 * assertAlmostEquals(values[1], 0.5, 1e-15);
 * ```
 */
export const expIntegralEScaled: RealBatch2 = /* @__PURE__ */ realBatch2("expIntegralEScaled", [
  "nu",
  "x",
], (nu, x, out, n) => {
  for (let i = 0; i < n; i++) out[i] = realE(nu[i], x[i], true);
});

/**
 * The scaled exponential integral e^z E_ν(z) of each value of interleaved arrays.
 *
 * @example
 * ```ts
 * import { expIntegralEScaledComplex } from "@specfun/trig-integrals/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = expIntegralEScaledComplex(0, new Float64Array([0, 1, 2, -3])); // at i and 2 - 3i
 * assertAlmostEquals(values[1], -1, 1e-14);
 * ```
 */
export const expIntegralEScaledComplex: ComplexBatch2 = /* @__PURE__ */ complexBatch2(
  "expIntegralEScaledComplex",
  ["nu", "z"],
  (nu, z, out, n) => {
    for (let i = 0; i < n; i++) {
      storeComplex(out, i, complexE(nu[2 * i], nu[2 * i + 1], z[2 * i], z[2 * i + 1], true));
    }
  },
);
