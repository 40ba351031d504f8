import { type RealBatch1, realBatch1 } from "@specfun/constants/internal/batch";
import { FRESNEL_C_KERNEL } from "../_data/fresnel_c_kernel.ts";
import { FRESNEL_S_KERNEL } from "../_data/fresnel_s_kernel.ts";
import { realFresnelC } from "./fresnel_c.ts";
import { realFresnelS } from "./fresnel_s.ts";

/**
 * The Fresnel sine integral S(x) of each element.
 *
 * @example
 * ```ts
 * import { fresnelS } from "@specfun/trig-integrals/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = fresnelS(new Float64Array([1, 2]));
 * assertAlmostEquals(values[0], 0.43825914739035476, 1e-15);
 * ```
 */
export const fresnelS: RealBatch1 = /* @__PURE__ */ realBatch1("fresnelS", (x, out, n) => {
  for (let i = 0; i < n; i++) out[i] = realFresnelS(x[i]);
}, FRESNEL_S_KERNEL);

/**
 * The Fresnel cosine integral C(x) of each element.
 *
 * @example
 * ```ts
 * import { fresnelC } from "@specfun/trig-integrals/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = fresnelC(new Float64Array([1, 2]));
 * assertAlmostEquals(values[0], 0.7798934003768229, 1e-15);
 * ```
 */
export const fresnelC: RealBatch1 = /* @__PURE__ */ realBatch1("fresnelC", (x, out, n) => {
  for (let i = 0; i < n; i++) out[i] = realFresnelC(x[i]);
}, FRESNEL_C_KERNEL);
