import { type RealBatch1, realBatch1 } from "@specfun/constants/internal/batch";
import { ERF_KERNEL } from "../_data/erf_kernel.ts";
import { ERFC_KERNEL } from "../_data/erfc_kernel.ts";
import { INV_ERF_KERNEL } from "../_data/inv_erf_kernel.ts";
import { INV_ERFC_KERNEL } from "../_data/inv_erfc_kernel.ts";
import { realDawson } from "./dawson.ts";
import { realErf } from "./erf.ts";
import { realErfc } from "./erfc.ts";
import { realErfcx } from "./erfcx.ts";
import { realErfi } from "./erfi.ts";
import { realInvErf } from "./inv_erf.ts";
import { realInvErfc } from "./inv_erfc.ts";
import { realLogErfc } from "./log_erfc.ts";

/**
 * The error function of each element.
 *
 * @example
 * ```ts
 * import { erf } from "@specfun/gamma/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = erf(new Float64Array([0, 1]));
 * assertAlmostEquals(values[1], 0.8427007929497149, 1e-15);
 * ```
 */
export const erf: RealBatch1 = /* @__PURE__ */ realBatch1("erf", (x, out, n) => {
  for (let i = 0; i < n; i++) out[i] = realErf(x[i]);
}, ERF_KERNEL);

/**
 * The complementary error function of each element.
 *
 * @example
 * ```ts
 * import { erfc } from "@specfun/gamma/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = erfc(new Float64Array([0, 1]));
 * assertAlmostEquals(values[1], 0.15729920705028513, 1e-15);
 * ```
 */
export const erfc: RealBatch1 = /* @__PURE__ */ realBatch1("erfc", (x, out, n) => {
  for (let i = 0; i < n; i++) out[i] = realErfc(x[i]);
}, ERFC_KERNEL);

/**
 * The scaled complementary error function e^(x²) erfc x of each element.
 *
 * @example
 * ```ts
 * import { erfcx } from "@specfun/gamma/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = erfcx(new Float64Array([0, 1]));
 * assertAlmostEquals(values[1], 0.427583576155807, 1e-15);
 * ```
 */
export const erfcx: RealBatch1 = /* @__PURE__ */ realBatch1("erfcx", (x, out, n) => {
  for (let i = 0; i < n; i++) out[i] = realErfcx(x[i]);
});

/**
 * The imaginary error function of each element.
 *
 * @example
 * ```ts
 * import { erfi } from "@specfun/gamma/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = erfi(new Float64Array([0, 1]));
 * assertAlmostEquals(values[1], 1.6504257587975428, 1e-15);
 * ```
 */
export const erfi: RealBatch1 = /* @__PURE__ */ realBatch1("erfi", (x, out, n) => {
  for (let i = 0; i < n; i++) out[i] = realErfi(x[i]);
});

/**
 * Dawson's integral of each element.
 *
 * @example
 * ```ts
 * import { dawson } from "@specfun/gamma/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = dawson(new Float64Array([0, 0.5]));
 * assertAlmostEquals(values[1], 0.4244363835020223, 1e-15);
 * ```
 */
export const dawson: RealBatch1 = /* @__PURE__ */ realBatch1("dawson", (x, out, n) => {
  for (let i = 0; i < n; i++) out[i] = realDawson(x[i]);
});

/**
 * The logarithm of the complementary error function of each element.
 *
 * @example
 * ```ts
 * import { logErfc } from "@specfun/gamma/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = logErfc(new Float64Array([0, 1]));
 * assertAlmostEquals(values[1], -1.8496055099332482, 1e-15);
 * ```
 */
export const logErfc: RealBatch1 = /* @__PURE__ */ realBatch1("logErfc", (x, out, n) => {
  for (let i = 0; i < n; i++) out[i] = realLogErfc(x[i]);
});

/**
 * The inverse error function of each element.
 *
 * @example
 * ```ts
 * import { invErf } from "@specfun/gamma/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = invErf(new Float64Array([0, 0.5]));
 * assertAlmostEquals(values[1], 0.4769362762044699, 1e-15);
 * ```
 */
export const invErf: RealBatch1 = /* @__PURE__ */ realBatch1("invErf", (x, out, n) => {
  for (let i = 0; i < n; i++) out[i] = realInvErf(x[i]);
}, INV_ERF_KERNEL);

/**
 * The inverse complementary error function of each element.
 *
 * @example
 * ```ts
 * import { invErfc } from "@specfun/gamma/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = invErfc(new Float64Array([1, 0.5]));
 * assertAlmostEquals(values[1], 0.4769362762044699, 1e-15);
 * ```
 */
export const invErfc: RealBatch1 = /* @__PURE__ */ realBatch1("invErfc", (x, out, n) => {
  for (let i = 0; i < n; i++) out[i] = realInvErfc(x[i]);
}, INV_ERFC_KERNEL);
