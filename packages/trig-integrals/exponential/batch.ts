import {
  type ComplexBatch1,
  complexBatch1,
  type RealBatch1,
  realBatch1,
  storeComplex,
} from "@specfun/constants/internal/batch";
import { realEi } from "./_real_ei.ts";
import { complexE1, realE1 } from "./exp_integral_e1.ts";
import { complexEi } from "./exp_integral_ei.ts";
import { realLogIntegral } from "./log_integral.ts";

/**
 * The exponential integral E1(x) of each element; NaN for x < 0.
 *
 * @example
 * ```ts
 * import { expIntegralE1 } from "@specfun/trig-integrals/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = expIntegralE1(new Float64Array([1, 2]));
 * assertAlmostEquals(values[0], 0.21938393439552029, 1e-15);
 * ```
 */
export const expIntegralE1: RealBatch1 = /* @__PURE__ */ realBatch1(
  "expIntegralE1",
  (x, out, n) => {
    for (let i = 0; i < n; i++) out[i] = realE1(x[i]);
  },
);

/**
 * E1(z) of each value of an interleaved array, within 16 ε of the array's precision.
 *
 * @example
 * ```ts
 * import { expIntegralE1Complex } from "@specfun/trig-integrals/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = expIntegralE1Complex(new Float64Array([0, 1, 2, -3])); // at i and at 2 - 3i
 * assertAlmostEquals(values[0], -0.33740392290096816, 1e-15);
 * ```
 */
export const expIntegralE1Complex: ComplexBatch1 = /* @__PURE__ */ complexBatch1(
  "expIntegralE1Complex",
  (z, out, n) => {
    for (let i = 0; i < n; i++) storeComplex(out, i, complexE1(z[2 * i], z[2 * i + 1]));
  },
);

/**
 * The exponential integral Ei(x) of each element.
 *
 * @example
 * ```ts
 * import { expIntegralEi } from "@specfun/trig-integrals/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = expIntegralEi(new Float64Array([1, -2]));
 * assertAlmostEquals(values[0], 1.8951178163559368, 1e-15);
 * ```
 */
export const expIntegralEi: RealBatch1 = /* @__PURE__ */ realBatch1(
  "expIntegralEi",
  (x, out, n) => {
    for (let i = 0; i < n; i++) out[i] = realEi(x[i]);
  },
);

/**
 * Ei(z) of each value of an interleaved array, within 16 ε of the array's precision.
 *
 * @example
 * ```ts
 * import { expIntegralEiComplex } from "@specfun/trig-integrals/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = expIntegralEiComplex(new Float64Array([0, 1, 2, -3])); // at i and at 2 - 3i
 * assertAlmostEquals(values[0], 0.33740392290096816, 1e-15);
 * ```
 */
export const expIntegralEiComplex: ComplexBatch1 = /* @__PURE__ */ complexBatch1(
  "expIntegralEiComplex",
  (z, out, n) => {
    for (let i = 0; i < n; i++) storeComplex(out, i, complexEi(z[2 * i], z[2 * i + 1]));
  },
);

/**
 * The logarithmic integral li(x) of each element; NaN for x < 0.
 *
 * @example
 * ```ts
 * import { logIntegral } from "@specfun/trig-integrals/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = logIntegral(new Float64Array([2, 1e6]));
 * assertAlmostEquals(values[0], 1.045163780117493, 1e-15);
 * ```
 */
export const logIntegral: RealBatch1 = /* @__PURE__ */ realBatch1("logIntegral", (x, out, n) => {
  for (let i = 0; i < n; i++) out[i] = realLogIntegral(x[i]);
});
