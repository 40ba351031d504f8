import {
  type ComplexBatch1,
  complexBatch1,
  type RealBatch1,
  realBatch1,
  storeComplex,
} from "@specfun/constants/internal/batch";
import { FACTORIAL_KERNEL } from "../_data/factorial_kernel.ts";
import { GAMMA_KERNEL } from "../_data/gamma_kernel.ts";
import { LOG_GAMMA_KERNEL } from "../_data/log_gamma_kernel.ts";
import { realFactorial } from "./factorial.ts";
import { complexGamma, realGamma } from "./gamma.ts";
import { realGammaSign } from "./gamma_sign.ts";
import { realLogFactorial } from "./log_factorial.ts";
import { complexLogGamma, realLogGamma } from "./log_gamma.ts";
import { complexReciprocalGamma, realReciprocalGamma } from "./reciprocal_gamma.ts";

/**
 * The gamma function Γ(x) of each element.
 *
 * @example
 * ```ts
 * import { gamma } from "@specfun/gamma/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = gamma(new Float64Array([5, 0.5]));
 * assertAlmostEquals(values[1], Math.sqrt(Math.PI), 1e-14);
 * ```
 */
export const gamma: RealBatch1 = /* @__PURE__ */ realBatch1("gamma", (x, out, n) => {
  for (let i = 0; i < n; i++) out[i] = realGamma(x[i]);
}, GAMMA_KERNEL);

/**
 * The gamma function Γ(z) of each value of an interleaved array.
 *
 * @example
 * ```ts
 * import { gammaComplex } from "@specfun/gamma/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = gammaComplex(new Float64Array([0, 1, 2, -3])); // at i and at 2 - 3i
 * assertAlmostEquals(values[1], -0.498015668118356, 1e-14);
 * ```
 */
export const gammaComplex: ComplexBatch1 = /* @__PURE__ */ complexBatch1(
  "gammaComplex",
  (z, out, n) => {
    for (let i = 0; i < n; i++) storeComplex(out, i, complexGamma(z[2 * i], z[2 * i + 1]));
  },
);

/**
 * 1/Γ(x) of each element.
 *
 * @example
 * ```ts
 * import { reciprocalGamma } from "@specfun/gamma/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = reciprocalGamma(new Float64Array([-3, 5]));
 * assertAlmostEquals(values[1], 1 / 24, 1e-14);
 * ```
 */
export const reciprocalGamma: RealBatch1 = /* @__PURE__ */ realBatch1(
  "reciprocalGamma",
  (x, out, n) => {
    for (let i = 0; i < n; i++) out[i] = realReciprocalGamma(x[i]);
  },
);

/**
 * 1/Γ(z) of each value of an interleaved array.
 *
 * @example
 * ```ts
 * import { reciprocalGammaComplex } from "@specfun/gamma/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = reciprocalGammaComplex(new Float64Array([0, 1, 2, -3])); // at i and at 2 - 3i
 * assertAlmostEquals(values[1], 1.830744396590525, 1e-14);
 * ```
 */
export const reciprocalGammaComplex: ComplexBatch1 = /* @__PURE__ */ complexBatch1(
  "reciprocalGammaComplex",
  (z, out, n) => {
    for (let i = 0; i < n; i++) {
      storeComplex(out, i, complexReciprocalGamma(z[2 * i], z[2 * i + 1]));
    }
  },
);

/**
 * log |Γ(x)| of each element.
 *
 * @example
 * ```ts
 * import { logGamma } from "@specfun/gamma/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = logGamma(new Float64Array([1000, 3]));
 * assertAlmostEquals(values[1], Math.LN2, 1e-14);
 * ```
 */
export const logGamma: RealBatch1 = /* @__PURE__ */ realBatch1("logGamma", (x, out, n) => {
  for (let i = 0; i < n; i++) out[i] = realLogGamma(x[i]);
}, LOG_GAMMA_KERNEL);

/**
 * log Γ(z), cut along the negative axis, of each value of an interleaved array.
 *
 * @example
 * ```ts
 * import { logGammaComplex } from "@specfun/gamma/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = logGammaComplex(new Float64Array([0, 1, 2, -3])); // at i and at 2 - 3i
 * assertAlmostEquals(values[1], -1.87243664726243, 1e-14);
 * ```
 */
export const logGammaComplex: ComplexBatch1 = /* @__PURE__ */ complexBatch1(
  "logGammaComplex",
  (z, out, n) => {
    for (let i = 0; i < n; i++) storeComplex(out, i, complexLogGamma(z[2 * i], z[2 * i + 1]));
  },
);

/**
 * The sign of Γ(x) of each element.
 *
 * @example
 * ```ts
 * import { gammaSign } from "@specfun/gamma/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = gammaSign(new Float64Array([2, -0.5]));
 * assertAlmostEquals(values[1], -1, 1e-14);
 * ```
 */
export const gammaSign: RealBatch1 = /* @__PURE__ */ realBatch1("gammaSign", (x, out, n) => {
  for (let i = 0; i < n; i++) out[i] = realGammaSign(x[i]);
});

/**
 * n! of each element.
 *
 * @example
 * ```ts
 * import { factorial } from "@specfun/gamma/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = factorial(new Float64Array([0, 5]));
 * assertAlmostEquals(values[1], 120, 1e-14);
 * ```
 */
export const factorial: RealBatch1 = /* @__PURE__ */ realBatch1("factorial", (x, out, n) => {
  for (let i = 0; i < n; i++) out[i] = realFactorial(x[i]);
}, FACTORIAL_KERNEL);

/**
 * log n! of each element.
 *
 * @example
 * ```ts
 * import { logFactorial } from "@specfun/gamma/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = logFactorial(new Float64Array([1000, 2]));
 * assertAlmostEquals(values[1], Math.LN2, 1e-14);
 * ```
 */
export const logFactorial: RealBatch1 = /* @__PURE__ */ realBatch1("logFactorial", (x, out, n) => {
  for (let i = 0; i < n; i++) out[i] = realLogFactorial(x[i]);
});
