import {
  type ComplexBatch1,
  complexBatch1,
  type RealBatch1,
  realBatch1,
  storeComplex,
} from "@specfun/constants/internal/batch";
import { CI_KERNEL } from "../_data/ci_kernel.ts";
import { SI_KERNEL } from "../_data/si_kernel.ts";
import { complexCi, realCi } from "./cos_integral.ts";
import { complexChi, realChi } from "./cosh_integral.ts";
import { complexSi, realSi } from "./sin_integral.ts";
import { complexShi, realShi } from "./sinh_integral.ts";

/**
 * The sine integral Si(x) of each element.
 *
 * @example
 * ```ts
 * import { sinIntegral } from "@specfun/trig-integrals/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = sinIntegral(new Float64Array([1, 2]));
 * assertAlmostEquals(values[0], 0.946083070367183, 1e-15);
 * ```
 */
export const sinIntegral: RealBatch1 = /* @__PURE__ */ realBatch1("sinIntegral", (x, out, n) => {
  for (let i = 0; i < n; i++) out[i] = realSi(x[i]);
}, SI_KERNEL);

/**
 * Si(z) of each value of an interleaved array, within 16 ε of the array's precision.
 *
 * @example
 * ```ts
 * import { sinIntegralComplex } from "@specfun/trig-integrals/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = sinIntegralComplex(new Float64Array([0, 1, 2, -3])); // at i and at 2 - 3i
 * assertAlmostEquals(values[1], 1.0572508753757286, 1e-15);
 * ```
 */
export const sinIntegralComplex: ComplexBatch1 = /* @__PURE__ */ complexBatch1(
  "sinIntegralComplex",
  (z, out, n) => {
    for (let i = 0; i < n; i++) storeComplex(out, i, complexSi(z[2 * i], z[2 * i + 1]));
  },
);

/**
 * The cosine integral Ci(x) of each element; NaN for x < 0.
 *
 * @example
 * ```ts
 * import { cosIntegral } from "@specfun/trig-integrals/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = cosIntegral(new Float64Array([1, 2]));
 * assertAlmostEquals(values[0], 0.33740392290096816, 1e-15);
 * ```
 */
export const cosIntegral: RealBatch1 = /* @__PURE__ */ realBatch1("cosIntegral", (x, out, n) => {
  for (let i = 0; i < n; i++) out[i] = realCi(x[i]);
}, CI_KERNEL);

/**
 * Ci(z) of each value of an interleaved array, within 16 ε of the array's precision.
 *
 * @example
 * ```ts
 * import { cosIntegralComplex } from "@specfun/trig-integrals/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = cosIntegralComplex(new Float64Array([0, 1, 2, -3])); // at i and at 2 - 3i
 * assertAlmostEquals(values[0], 0.8378669409802082, 1e-15);
 * ```
 */
export const cosIntegralComplex: ComplexBatch1 = /* @__PURE__ */ complexBatch1(
  "cosIntegralComplex",
  (z, out, n) => {
    for (let i = 0; i < n; i++) storeComplex(out, i, complexCi(z[2 * i], z[2 * i + 1]));
  },
);

/**
 * The hyperbolic sine integral Shi(x) of each element.
 *
 * @example
 * ```ts
 * import { sinhIntegral } from "@specfun/trig-integrals/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = sinhIntegral(new Float64Array([1, 2]));
 * assertAlmostEquals(values[0], 1.0572508753757286, 1e-15);
 * ```
 */
export const sinhIntegral: RealBatch1 = /* @__PURE__ */ realBatch1("sinhIntegral", (x, out, n) => {
  for (let i = 0; i < n; i++) out[i] = realShi(x[i]);
});

/**
 * Shi(z) of each value of an interleaved array, within 16 ε of the array's precision.
 *
 * @example
 * ```ts
 * import { sinhIntegralComplex } from "@specfun/trig-integrals/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = sinhIntegralComplex(new Float64Array([0, 1, 2, -3])); // at i and at 2 - 3i
 * assertAlmostEquals(values[1], 0.946083070367183, 1e-15);
 * ```
 */
export const sinhIntegralComplex: ComplexBatch1 = /* @__PURE__ */ complexBatch1(
  "sinhIntegralComplex",
  (z, out, n) => {
    for (let i = 0; i < n; i++) storeComplex(out, i, complexShi(z[2 * i], z[2 * i + 1]));
  },
);

/**
 * The hyperbolic cosine integral Chi(x) of each element; NaN for x < 0.
 *
 * @example
 * ```ts
 * import { coshIntegral } from "@specfun/trig-integrals/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = coshIntegral(new Float64Array([1, 2]));
 * assertAlmostEquals(values[0], 0.8378669409802082, 1e-15);
 * ```
 */
export const coshIntegral: RealBatch1 = /* @__PURE__ */ realBatch1("coshIntegral", (x, out, n) => {
  for (let i = 0; i < n; i++) out[i] = realChi(x[i]);
});

/**
 * Chi(z) of each value of an interleaved array, within 16 ε of the array's precision.
 *
 * @example
 * ```ts
 * import { coshIntegralComplex } from "@specfun/trig-integrals/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = coshIntegralComplex(new Float64Array([0, 1, 2, -3])); // at i and at 2 - 3i
 * assertAlmostEquals(values[0], 0.33740392290096816, 1e-15);
 * ```
 */
export const coshIntegralComplex: ComplexBatch1 = /* @__PURE__ */ complexBatch1(
  "coshIntegralComplex",
  (z, out, n) => {
    for (let i = 0; i < n; i++) storeComplex(out, i, complexChi(z[2 * i], z[2 * i + 1]));
  },
);
