import { type RealBatch2, realBatch2 } from "@specfun/constants/internal/batch";
import { realBeta } from "./beta.ts";
import { realBinomial } from "./binomial.ts";
import { realLogBeta } from "./log_beta.ts";
import { realLogBinomial } from "./log_binomial.ts";
import { realPochhammer } from "./pochhammer.ts";

/**
 * The beta function B(a, b), element by element.
 *
 * @example
 * ```ts
 * import { beta } from "@specfun/gamma/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = beta(0.5, new Float64Array([0.5, 1]));
 * assertAlmostEquals(values[0], Math.PI, 1e-14);
 * ```
 */
export const beta: RealBatch2 = /* @__PURE__ */ realBatch2("beta", ["a", "b"], (a, b, out, n) => {
  for (let i = 0; i < n; i++) out[i] = realBeta(a[i], b[i]);
});

/**
 * log|B(a, b)|, element by element.
 *
 * @example
 * ```ts
 * import { logBeta } from "@specfun/gamma/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = logBeta(0.5, new Float64Array([0.5, 1]));
 * assertAlmostEquals(values[1], Math.LN2, 1e-15);
 * ```
 */
export const logBeta: RealBatch2 = /* @__PURE__ */ realBatch2(
  "logBeta",
  ["a", "b"],
  (a, b, out, n) => {
    for (let i = 0; i < n; i++) out[i] = realLogBeta(a[i], b[i]);
  },
);

/**
 * The binomial coefficient C(n, k), element by element.
 *
 * @example
 * ```ts
 * import { binomial } from "@specfun/gamma/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = binomial(4, [0, 1, 2, 3, 4]);
 * assertAlmostEquals(values[2], 6, 0);
 * ```
 */
export const binomial: RealBatch2 = /* @__PURE__ */ realBatch2(
  "binomial",
  ["n", "k"],
  (n, k, out, count) => {
    for (let i = 0; i < count; i++) out[i] = realBinomial(n[i], k[i]);
  },
);

/**
 * log|C(n, k)|, element by element.
 *
 * @example
 * ```ts
 * import { logBinomial } from "@specfun/gamma/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = logBinomial(4, [0, 1, 2, 3, 4]);
 * assertAlmostEquals(values[2], Math.log(6), 1e-15);
 * ```
 */
export const logBinomial: RealBatch2 = /* @__PURE__ */ realBatch2(
  "logBinomial",
  ["n", "k"],
  (n, k, out, count) => {
    for (let i = 0; i < count; i++) out[i] = realLogBinomial(n[i], k[i]);
  },
);

/**
 * The rising factorial (x)ₙ = Γ(x + n)/Γ(x), element by element.
 *
 * @example
 * ```ts
 * import { pochhammer } from "@specfun/gamma/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = pochhammer(new Float64Array([1, 2]), 3);
 * assertAlmostEquals(values[1], 2 * 3 * 4, 0);
 * ```
 */
export const pochhammer: RealBatch2 = /* @__PURE__ */ realBatch2(
  "pochhammer",
  ["x", "n"],
  (x, n, out, count) => {
    for (let i = 0; i < count; i++) out[i] = realPochhammer(x[i], n[i]);
  },
);
