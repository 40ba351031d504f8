import {
  type ComplexBatch1,
  complexBatch1,
  type RealBatch1,
  realToComplexBatch1,
  storeComplex,
} from "@specfun/constants/internal/batch";
import { complexDawson } from "./dawson.ts";
import { complexErf } from "./erf.ts";
import { complexErfc } from "./erfc.ts";
import { complexErfcx } from "./erfcx.ts";
import { complexErfi } from "./erfi.ts";
import { complexFaddeeva } from "./faddeeva.ts";

/**
 * The error function of each value of an interleaved array.
 *
 * @example
 * ```ts
 * import { erfComplex } from "@specfun/gamma/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = erfComplex(new Float64Array([1, 1, 2, -3])); // at 1 + i and at 2 - 3i
 * assertAlmostEquals(values[0], 1.3161512816979477, 1e-14);
 * ```
 */
export const erfComplex: ComplexBatch1 = /* @__PURE__ */ complexBatch1(
  "erfComplex",
  (z, out, n) => {
    for (let i = 0; i < n; i++) storeComplex(out, i, complexErf(z[2 * i], z[2 * i + 1]));
  },
);

/**
 * The complementary error function of each value of an interleaved array.
 *
 * @example
 * ```ts
 * import { erfcComplex } from "@specfun/gamma/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = erfcComplex(new Float64Array([1, 1, 2, -3])); // at 1 + i and at 2 - 3i
 * assertAlmostEquals(values[0], -0.31615128169794765, 1e-14);
 * ```
 */
export const erfcComplex: ComplexBatch1 = /* @__PURE__ */ complexBatch1(
  "erfcComplex",
  (z, out, n) => {
    for (let i = 0; i < n; i++) storeComplex(out, i, complexErfc(z[2 * i], z[2 * i + 1]));
  },
);

/**
 * The scaled complementary error function of each value of an interleaved array.
 *
 * @example
 * ```ts
 * import { erfcxComplex } from "@specfun/gamma/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = erfcxComplex(new Float64Array([1, 1, 2, -3])); // at 1 + i and at 2 - 3i
 * assertAlmostEquals(values[0], 0.3047442052569126, 1e-14);
 * ```
 */
export const erfcxComplex: ComplexBatch1 = /* @__PURE__ */ complexBatch1(
  "erfcxComplex",
  (z, out, n) => {
    for (let i = 0; i < n; i++) storeComplex(out, i, complexErfcx(z[2 * i], z[2 * i + 1]));
  },
);

/**
 * The imaginary error function of each value of an interleaved array.
 *
 * @example
 * ```ts
 * import { erfiComplex } from "@specfun/gamma/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = erfiComplex(new Float64Array([1, 1, 2, -3])); // at 1 + i and at 2 - 3i
 * assertAlmostEquals(values[0], 0.19045346923783468, 1e-14);
 * ```
 */
export const erfiComplex: ComplexBatch1 = /* @__PURE__ */ complexBatch1(
  "erfiComplex",
  (z, out, n) => {
    for (let i = 0; i < n; i++) storeComplex(out, i, complexErfi(z[2 * i], z[2 * i + 1]));
  },
);

/**
 * Dawson's integral of each value of an interleaved array.
 *
 * @example
 * ```ts
 * import { dawsonComplex } from "@specfun/gamma/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = dawsonComplex(new Float64Array([1, 1, 2, -3])); // at 1 + i and at 2 - 3i
 * assertAlmostEquals(values[0], 0.9903730923223614, 1e-14);
 * ```
 */
export const dawsonComplex: ComplexBatch1 = /* @__PURE__ */ complexBatch1(
  "dawsonComplex",
  (z, out, n) => {
    for (let i = 0; i < n; i++) storeComplex(out, i, complexDawson(z[2 * i], z[2 * i + 1]));
  },
);

/**
 * The Faddeeva function of each value of an interleaved array.
 *
 * @example
 * ```ts
 * import { faddeevaComplex } from "@specfun/gamma/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = faddeevaComplex(new Float64Array([1, 1, 2, -3])); // at 1 + i and at 2 - 3i
 * assertAlmostEquals(values[0], 0.3047442052569126, 1e-14);
 * ```
 */
export const faddeevaComplex: ComplexBatch1 = /* @__PURE__ */ complexBatch1(
  "faddeevaComplex",
  (z, out, n) => {
    for (let i = 0; i < n; i++) storeComplex(out, i, complexFaddeeva(z[2 * i], z[2 * i + 1]));
  },
);

/**
 * The Faddeeva function of each real element. The result is interleaved, and so twice as long.
 *
 * @example
 * ```ts
 * import { faddeeva } from "@specfun/gamma/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = faddeeva(new Float64Array([0, 1])); // Re w(0), Im w(0), Re w(1), Im w(1)
 * assertAlmostEquals(values[2], 1 / Math.E, 1e-15);
 * ```
 */
export const faddeeva: RealBatch1 = /* @__PURE__ */ realToComplexBatch1("faddeeva", (x, out, n) => {
  for (let i = 0; i < n; i++) storeComplex(out, i, complexFaddeeva(x[i], 0));
});
