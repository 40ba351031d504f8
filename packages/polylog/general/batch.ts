import {
  type ComplexBatch2,
  complexBatch2,
  type MixedBatch2,
  mixedBatch2,
  type RealBatch2,
  realBatch2,
  storeComplex,
} from "@specfun/constants/internal/batch";
import { complexLiN, realLiN } from "./li_n.ts";
import { complexPolylog, realPolylog } from "./polylog.ts";
import { complexPolylogDs, realPolylogDs } from "./polylog_ds.ts";
import { complexPolylogDz, realPolylogDz } from "./polylog_dz.ts";

/**
 * The polylogarithm Li_s(z) of real elements. A repeated order is prepared once.
 *
 * @example
 * ```ts
 * import { polylog } from "@specfun/polylog/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = polylog(0.35, new Float64Array([0.2, -4]));
 * assertAlmostEquals(values[0], 0.23803890574418893, 1e-14);
 * ```
 */
export const polylog: RealBatch2 = /* @__PURE__ */ realBatch2(
  "polylog",
  ["s", "z"],
  (s, x, out, n) => {
    for (let i = 0; i < n; i++) out[i] = realPolylog(s[i], x[i]);
  },
);

/**
 * The polylogarithm Li_s(z) of interleaved complex values. A repeated order is prepared once.
 *
 * @example
 * ```ts
 * import { polylogComplex } from "@specfun/polylog/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = polylogComplex(0.35, new Float64Array([0.2, 0, 2, -3]));
 * assertAlmostEquals(values[0], 0.23803890574418893, 1e-14);
 * ```
 */
export const polylogComplex: ComplexBatch2 = /* @__PURE__ */ complexBatch2("polylogComplex", [
  "s",
  "z",
], (s, z, out, n) => {
  for (let i = 0; i < n; i++) {
    storeComplex(out, i, complexPolylog(s[2 * i], s[2 * i + 1], z[2 * i], z[2 * i + 1]));
  }
});

/**
 * ∂Li_s(z)/∂s of real elements. A repeated order is prepared once.
 *
 * @example
 * ```ts
 * import { polylogDs } from "@specfun/polylog/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = polylogDs(0.35, new Float64Array([0.2, -4]));
 * assertAlmostEquals(values[0], -0.029472283426188774, 1e-14);
 * ```
 */
export const polylogDs: RealBatch2 = /* @__PURE__ */ realBatch2(
  "polylogDs",
  ["s", "z"],
  (s, x, out, n) => {
    for (let i = 0; i < n; i++) out[i] = realPolylogDs(s[i], x[i]);
  },
);

/**
 * ∂Li_s(z)/∂s of interleaved complex values. A repeated order is prepared once.
 *
 * @example
 * ```ts
 * import { polylogDsComplex } from "@specfun/polylog/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = polylogDsComplex(0.35, new Float64Array([0.2, 0, 2, -3]));
 * assertAlmostEquals(values[0], -0.029472283426188774, 1e-14);
 * ```
 */
export const polylogDsComplex: ComplexBatch2 = /* @__PURE__ */ complexBatch2("polylogDsComplex", [
  "s",
  "z",
], (s, z, out, n) => {
  for (let i = 0; i < n; i++) {
    storeComplex(out, i, complexPolylogDs(s[2 * i], s[2 * i + 1], z[2 * i], z[2 * i + 1]));
  }
});

/**
 * ∂Li_s(z)/∂z of real elements. A repeated order is prepared once.
 *
 * @example
 * ```ts
 * import { polylogDz } from "@specfun/polylog/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = polylogDz(0.35, new Float64Array([0.2, -4]));
 * assertAlmostEquals(values[0], 1.4210955876712075, 1e-14);
 * ```
 */
export const polylogDz: RealBatch2 = /* @__PURE__ */ realBatch2(
  "polylogDz",
  ["s", "z"],
  (s, x, out, n) => {
    for (let i = 0; i < n; i++) out[i] = realPolylogDz(s[i], x[i]);
  },
);

/**
 * ∂Li_s(z)/∂z of interleaved complex values. A repeated order is prepared once.
 *
 * @example
 * ```ts
 * import { polylogDzComplex } from "@specfun/polylog/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = polylogDzComplex(0.35, new Float64Array([0.2, 0, 2, -3]));
 * assertAlmostEquals(values[0], 1.4210955876712075, 1e-14);
 * ```
 */
export const polylogDzComplex: ComplexBatch2 = /* @__PURE__ */ complexBatch2("polylogDzComplex", [
  "s",
  "z",
], (s, z, out, n) => {
  for (let i = 0; i < n; i++) {
    storeComplex(out, i, complexPolylogDz(s[2 * i], s[2 * i + 1], z[2 * i], z[2 * i + 1]));
  }
});

/**
 * Li_n(x) of whole orders and real elements; its real part for x > 1.
 *
 * @example
 * ```ts
 * import { liN } from "@specfun/polylog/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = liN([-2, 1], 0.5);
 * assertAlmostEquals(values[1], Math.LN2, 1e-14);
 * ```
 */
export const liN: RealBatch2 = /* @__PURE__ */ realBatch2("liN", ["n", "z"], (n, x, out, count) => {
  for (let i = 0; i < count; i++) out[i] = realLiN(n[i], x[i]);
});

/**
 * Li_n(z) of whole orders and interleaved complex values.
 *
 * @example
 * ```ts
 * import { liNComplex } from "@specfun/polylog/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = liNComplex(5, new Float64Array([0, 1, 2, -3]));
 * assertAlmostEquals(values[1], 5 * Math.PI ** 5 / 1536, 1e-14);
 * ```
 */
export const liNComplex: MixedBatch2 = /* @__PURE__ */ mixedBatch2(
  "liNComplex",
  ["n", "z"],
  (n, z, out, count) => {
    for (let i = 0; i < count; i++) storeComplex(out, i, complexLiN(n[i], z[2 * i], z[2 * i + 1]));
  },
);
