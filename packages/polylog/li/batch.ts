import {
  type ComplexBatch1,
  complexBatch1,
  type RealBatch1,
  realBatch1,
  storeComplex,
} from "@specfun/constants/internal/batch";
import { LI2_COMPLEX_KERNEL } from "../_data/li2_complex_kernel.ts";
import { LI2_KERNEL } from "../_data/li2_kernel.ts";
import { LI3_COMPLEX_KERNEL } from "../_data/li3_complex_kernel.ts";
import { LI3_KERNEL } from "../_data/li3_kernel.ts";
import { LI4_COMPLEX_KERNEL } from "../_data/li4_complex_kernel.ts";
import { LI4_KERNEL } from "../_data/li4_kernel.ts";
import { complexLi2, realLi2 } from "./li2.ts";
import { complexLi3, realLi3 } from "./li3.ts";
import { complexLi4, realLi4 } from "./li4.ts";

/**
 * The dilogarithm Li2(x) of each element; its real part for x > 1.
 *
 * @example
 * ```ts
 * import { li2 } from "@specfun/polylog/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = li2(new Float64Array([0.5, 1]));
 * assertAlmostEquals(values[1], 1.6449340668482264, 1e-15);
 * ```
 */
export const li2: RealBatch1 = /* @__PURE__ */ realBatch1("li2", (x, out, n) => {
  for (let i = 0; i < n; i++) out[i] = realLi2(x[i]);
}, LI2_KERNEL);

/**
 * The dilogarithm Li2(z) of each value of an interleaved array, within 8 ε of the array's
 * precision.
 *
 * @example
 * ```ts
 * import { li2Complex } from "@specfun/polylog/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = li2Complex(new Float32Array([0, 1, 2, -3])); // at i and at 2 - 3i
 * assertAlmostEquals(values[1], 0.9159655, 1e-6);
 * ```
 */
export const li2Complex: ComplexBatch1 = /* @__PURE__ */ complexBatch1(
  "li2Complex",
  (z, out, n) => {
    for (let i = 0; i < n; i++) storeComplex(out, i, complexLi2(z[2 * i], z[2 * i + 1]));
  },
  LI2_COMPLEX_KERNEL,
);

/**
 * The trilogarithm Li3(x) of each element; its real part for x > 1.
 *
 * @example
 * ```ts
 * import { li3 } from "@specfun/polylog/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = li3(new Float64Array([0.5, 1]));
 * assertAlmostEquals(values[1], 1.2020569031595942, 1e-15);
 * ```
 */
export const li3: RealBatch1 = /* @__PURE__ */ realBatch1("li3", (x, out, n) => {
  for (let i = 0; i < n; i++) out[i] = realLi3(x[i]);
}, LI3_KERNEL);

/**
 * The trilogarithm Li3(z) of each value of an interleaved array, within 8 ε of the array's
 * precision.
 *
 * @example
 * ```ts
 * import { li3Complex } from "@specfun/polylog/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = li3Complex(new Float32Array([0, 1, 2, -3])); // at i and at 2 - 3i
 * assertAlmostEquals(values[1], 0.9689461, 1e-6);
 * ```
 */
export const li3Complex: ComplexBatch1 = /* @__PURE__ */ complexBatch1(
  "li3Complex",
  (z, out, n) => {
    for (let i = 0; i < n; i++) storeComplex(out, i, complexLi3(z[2 * i], z[2 * i + 1]));
  },
  LI3_COMPLEX_KERNEL,
);

/**
 * The tetralogarithm Li4(x) of each element; its real part for x > 1.
 *
 * @example
 * ```ts
 * import { li4 } from "@specfun/polylog/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = li4(new Float64Array([0.5, 1]));
 * assertAlmostEquals(values[1], 1.0823232337111381, 1e-15);
 * ```
 */
export const li4: RealBatch1 = /* @__PURE__ */ realBatch1("li4", (x, out, n) => {
  for (let i = 0; i < n; i++) out[i] = realLi4(x[i]);
}, LI4_KERNEL);

/**
 * The tetralogarithm Li4(z) of each value of an interleaved array, within 8 ε of the array's
 * precision.
 *
 * @example
 * ```ts
 * import { li4Complex } from "@specfun/polylog/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = li4Complex(new Float32Array([0, 1, 2, -3])); // at i and at 2 - 3i
 * assertAlmostEquals(values[1], 0.9889445, 1e-6);
 * ```
 */
export const li4Complex: ComplexBatch1 = /* @__PURE__ */ complexBatch1(
  "li4Complex",
  (z, out, n) => {
    for (let i = 0; i < n; i++) storeComplex(out, i, complexLi4(z[2 * i], z[2 * i + 1]));
  },
  LI4_COMPLEX_KERNEL,
);
