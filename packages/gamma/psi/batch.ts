import {
  type ComplexBatch1,
  complexBatch1,
  type MixedBatch2,
  mixedBatch2,
  type RealBatch1,
  realBatch1,
  type RealBatch2,
  realBatch2,
  storeComplex,
} from "@specfun/constants/internal/batch";
import { digammaExtended } from "@specfun/constants/internal/digamma";
import { DIGAMMA_KERNEL } from "../_data/digamma_kernel.ts";
import { TRIGAMMA_KERNEL } from "../_data/trigamma_kernel.ts";
import { complexPolygamma } from "./_complex_polygamma.ts";
import { realPolygamma } from "./_real_polygamma.ts";
import { realTrigamma } from "./_real_trigamma.ts";
import { digammaOfParts } from "./digamma.ts";
import { realInvDigamma } from "./inv_digamma.ts";
import { realInvTrigamma } from "./inv_trigamma.ts";

/**
 * The digamma function ψ(x) of each element.
 *
 * @example
 * ```ts
 * import { digamma } from "@specfun/gamma/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = digamma(new Float64Array([1, 2]));
 * assertAlmostEquals(values[1] - values[0], 1, 1e-15);
 * ```
 */
export const digamma: RealBatch1 = /* @__PURE__ */ realBatch1("digamma", (x, out, n) => {
  for (let i = 0; i < n; i++) out[i] = digammaExtended(x[i], 0);
}, DIGAMMA_KERNEL);

/**
 * The digamma function ψ(z) of each value of an interleaved array.
 *
 * @example
 * ```ts
 * import { digammaComplex } from "@specfun/gamma/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = digammaComplex(new Float64Array([0.5, 1]));
 * assertAlmostEquals(values[1], Math.PI / 2 * Math.tanh(Math.PI), 1e-15);
 * ```
 */
export const digammaComplex: ComplexBatch1 = /* @__PURE__ */ complexBatch1(
  "digammaComplex",
  (z, out, n) => {
    for (let i = 0; i < n; i++) storeComplex(out, i, digammaOfParts(z[2 * i], z[2 * i + 1]));
  },
);

/**
 * The trigamma function ψ′(x) of each element.
 *
 * @example
 * ```ts
 * import { trigamma } from "@specfun/gamma/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = trigamma(new Float64Array([0.5, 1]));
 * assertAlmostEquals(values[1], Math.PI ** 2 / 6, 1e-15);
 * ```
 */
export const trigamma: RealBatch1 = /* @__PURE__ */ realBatch1("trigamma", (x, out, n) => {
  for (let i = 0; i < n; i++) out[i] = realTrigamma(x[i]);
}, TRIGAMMA_KERNEL);

/**
 * The trigamma function ψ′(z) of each value of an interleaved array.
 *
 * @example
 * ```ts
 * import { trigammaComplex } from "@specfun/gamma/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = trigammaComplex(new Float64Array([0.5, 1]));
 * assertAlmostEquals(values[0], (Math.PI / Math.cosh(Math.PI)) ** 2 / 2, 1e-15);
 * ```
 */
export const trigammaComplex: ComplexBatch1 = /* @__PURE__ */ complexBatch1(
  "trigammaComplex",
  (z, out, n) => {
    for (let i = 0; i < n; i++) storeComplex(out, i, complexPolygamma(1, z[2 * i], z[2 * i + 1]));
  },
);

/**
 * The polygamma function ψ⁽ᵐ⁾(x), element by element.
 *
 * @example
 * ```ts
 * import { polygamma } from "@specfun/gamma/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = polygamma([1, 2, 3], 0.5);
 * assertAlmostEquals(values[2], Math.PI ** 4, 1e-12);
 * ```
 */
export const polygamma: RealBatch2 = /* @__PURE__ */ realBatch2(
  "polygamma",
  ["m", "x"],
  (m, x, out, n) => {
    for (let i = 0; i < n; i++) out[i] = realPolygamma(m[i], x[i]);
  },
);

/**
 * The polygamma function ψ⁽ᵐ⁾(z) of each value of an interleaved array.
 *
 * @example
 * ```ts
 * import { polygammaComplex } from "@specfun/gamma/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = polygammaComplex(3, new Float64Array([0.5, 0, 1, 1]));
 * assertAlmostEquals(values[0], Math.PI ** 4, 1e-12);
 * ```
 */
export const polygammaComplex: MixedBatch2 = /* @__PURE__ */ mixedBatch2("polygammaComplex", [
  "m",
  "z",
], (m, z, out, n) => {
  for (let i = 0; i < n; i++) storeComplex(out, i, complexPolygamma(m[i], z[2 * i], z[2 * i + 1]));
});

/**
 * The x > 0 with ψ(x) = y, for each element y.
 *
 * @example
 * ```ts
 * import { invDigamma } from "@specfun/gamma/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = invDigamma(new Float64Array([0, 1]));
 * assertAlmostEquals(values[0], 1.4616321449683622, 1e-15);
 * ```
 */
export const invDigamma: RealBatch1 = /* @__PURE__ */ realBatch1("invDigamma", (y, out, n) => {
  for (let i = 0; i < n; i++) out[i] = realInvDigamma(y[i]);
});

/**
 * The x > 0 with ψ′(x) = y, for each element y.
 *
 * @example
 * ```ts
 * import { invTrigamma } from "@specfun/gamma/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = invTrigamma(new Float64Array([Math.PI ** 2 / 2, 1]));
 * assertAlmostEquals(values[0], 0.5, 1e-15);
 * ```
 */
export const invTrigamma: RealBatch1 = /* @__PURE__ */ realBatch1("invTrigamma", (y, out, n) => {
  for (let i = 0; i < n; i++) out[i] = realInvTrigamma(y[i]);
});
