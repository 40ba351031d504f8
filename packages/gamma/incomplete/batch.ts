import {
  type RealBatch2,
  realBatch2,
  type RealBatch3,
  realBatch3,
} from "@specfun/constants/internal/batch";
import { realBetaInc } from "./beta/beta_inc.ts";
import { realBetaIncComplement } from "./beta/beta_inc_complement.ts";
import { realInvBetaInc } from "./beta/inv_beta_inc.ts";
import { realGammaLower } from "./gamma/gamma_lower.ts";
import { realGammaP } from "./gamma/gamma_p.ts";
import { realGammaQ } from "./gamma/gamma_q.ts";
import { realGammaUpper } from "./gamma/gamma_upper.ts";
import { realInvGammaP } from "./gamma/inv_gamma_p.ts";
import { realInvGammaQ } from "./gamma/inv_gamma_q.ts";

/**
 * P(a, x) of each pair of elements.
 *
 * @example
 * ```ts
 * import { gammaP } from "@specfun/gamma/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = gammaP(1, new Float64Array([0, 2]));
 * assertAlmostEquals(values[1], 1 - Math.exp(-2), 1e-15);
 * ```
 */
export const gammaP: RealBatch2 = /* @__PURE__ */ realBatch2(
  "gammaP",
  ["a", "x"],
  (a, x, out, n) => {
    for (let i = 0; i < n; i++) out[i] = realGammaP(a[i], x[i]);
  },
);

/**
 * Q(a, x) of each pair of elements.
 *
 * @example
 * ```ts
 * import { gammaQ } from "@specfun/gamma/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = gammaQ(1, new Float64Array([0, 2]));
 * assertAlmostEquals(values[1], Math.exp(-2), 1e-15);
 * ```
 */
export const gammaQ: RealBatch2 = /* @__PURE__ */ realBatch2(
  "gammaQ",
  ["a", "x"],
  (a, x, out, n) => {
    for (let i = 0; i < n; i++) out[i] = realGammaQ(a[i], x[i]);
  },
);

/**
 * γ(a, x) of each pair of elements.
 *
 * @example
 * ```ts
 * import { gammaLower } from "@specfun/gamma/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = gammaLower(1, new Float64Array([0, 2]));
 * assertAlmostEquals(values[1], 1 - Math.exp(-2), 1e-15);
 * ```
 */
export const gammaLower: RealBatch2 = /* @__PURE__ */ realBatch2(
  "gammaLower",
  ["a", "x"],
  (a, x, out, n) => {
    for (let i = 0; i < n; i++) out[i] = realGammaLower(a[i], x[i]);
  },
);

/**
 * Γ(a, x) of each pair of elements.
 *
 * @example
 * ```ts
 * import { gammaUpper } from "@specfun/gamma/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = gammaUpper(1, new Float64Array([0, 2]));
 * assertAlmostEquals(values[1], Math.exp(-2), 1e-15);
 * ```
 */
export const gammaUpper: RealBatch2 = /* @__PURE__ */ realBatch2(
  "gammaUpper",
  ["a", "x"],
  (a, x, out, n) => {
    for (let i = 0; i < n; i++) out[i] = realGammaUpper(a[i], x[i]);
  },
);

/**
 * The x with P(a, x) = p, for each pair of elements.
 *
 * @example
 * ```ts
 * import { invGammaP } from "@specfun/gamma/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = invGammaP(1, new Float64Array([0, 0.5]));
 * assertAlmostEquals(values[1], Math.LN2, 1e-15);
 * ```
 */
export const invGammaP: RealBatch2 = /* @__PURE__ */ realBatch2(
  "invGammaP",
  ["a", "p"],
  (a, p, out, n) => {
    for (let i = 0; i < n; i++) out[i] = realInvGammaP(a[i], p[i]);
  },
);

/**
 * The x with Q(a, x) = q, for each pair of elements.
 *
 * @example
 * ```ts
 * import { invGammaQ } from "@specfun/gamma/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = invGammaQ(1, new Float64Array([1, 0.5]));
 * assertAlmostEquals(values[1], Math.LN2, 1e-15);
 * ```
 */
export const invGammaQ: RealBatch2 = /* @__PURE__ */ realBatch2(
  "invGammaQ",
  ["a", "q"],
  (a, q, out, n) => {
    for (let i = 0; i < n; i++) out[i] = realInvGammaQ(a[i], q[i]);
  },
);

/**
 * I(a, b, x) of each triple of elements.
 *
 * @example
 * ```ts
 * import { betaInc } from "@specfun/gamma/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = betaInc(2, 1, new Float64Array([0, 0.5]));
 * assertAlmostEquals(values[1], 0.25, 1e-15);
 * ```
 */
export const betaInc: RealBatch3 = /* @__PURE__ */ realBatch3(
  "betaInc",
  ["a", "b", "x"],
  (a, b, x, out, n) => {
    for (let i = 0; i < n; i++) out[i] = realBetaInc(a[i], b[i], x[i]);
  },
);

/**
 * 1 - I(a, b, x) of each triple of elements.
 *
 * @example
 * ```ts
 * import { betaIncComplement } from "@specfun/gamma/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = betaIncComplement(2, 1, new Float64Array([0, 0.5]));
 * assertAlmostEquals(values[1], 0.75, 1e-15);
 * ```
 */
export const betaIncComplement: RealBatch3 = /* @__PURE__ */ realBatch3(
  "betaIncComplement",
  ["a", "b", "x"],
  (a, b, x, out, n) => {
    for (let i = 0; i < n; i++) out[i] = realBetaIncComplement(a[i], b[i], x[i]);
  },
);

/**
 * The x with I(a, b, x) = p, for each triple of elements.
 *
 * @example
 * ```ts
 * import { invBetaInc } from "@specfun/gamma/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = invBetaInc(2, 1, new Float64Array([0, 0.25]));
 * assertAlmostEquals(values[1], 0.5, 1e-15);
 * ```
 */
export const invBetaInc: RealBatch3 = /* @__PURE__ */ realBatch3(
  "invBetaInc",
  ["a", "b", "p"],
  (a, b, p, out, n) => {
    for (let i = 0; i < n; i++) out[i] = realInvBetaInc(a[i], b[i], p[i]);
  },
);
