import {
  type ComplexBatch1,
  complexBatch1,
  type RealBatch1,
  realBatch1,
  type RealBatch2,
  realBatch2,
  storeComplex,
} from "@specfun/constants/internal/batch";
import { realBoseEinstein } from "./bose_einstein.ts";
import { realClausenCl } from "./clausen_cl.ts";
import { realClausenSl } from "./clausen_sl.ts";
import { realFermiDirac } from "./fermi_dirac.ts";
import { complexRogers, realRogers } from "./rogers.ts";

/**
 * Rogers' dilogarithm of each element from 0 to 1.
 *
 * @example
 * ```ts
 * import { rogers } from "@specfun/polylog/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = rogers(new Float64Array([0.5, 1]));
 * assertAlmostEquals(values[0], 0.5, 1e-14);
 * ```
 */
export const rogers: RealBatch1 = /* @__PURE__ */ realBatch1("rogers", (x, out, n) => {
  for (let i = 0; i < n; i++) out[i] = realRogers(x[i]);
});

/**
 * Rogers' dilogarithm of each value of an interleaved array.
 *
 * @example
 * ```ts
 * import { rogersComplex } from "@specfun/polylog/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = rogersComplex(new Float64Array([2, 0, 1, -3]));
 * assertAlmostEquals(values[0], 1.5, 1e-14);
 * ```
 */
export const rogersComplex: ComplexBatch1 = /* @__PURE__ */ complexBatch1(
  "rogersComplex",
  (z, out, n) => {
    for (let i = 0; i < n; i++) storeComplex(out, i, complexRogers(z[2 * i], z[2 * i + 1]));
  },
);

/**
 * The Clausen function Cl_n(θ) of each element.
 *
 * @example
 * ```ts
 * import { clausenCl } from "@specfun/polylog/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = clausenCl(1, new Float64Array([Math.PI, 1]));
 * assertAlmostEquals(values[0], -Math.LN2, 1e-14);
 * ```
 */
export const clausenCl: RealBatch2 = /* @__PURE__ */ realBatch2(
  "clausenCl",
  ["n", "theta"],
  (n, theta, out, count) => {
    for (let i = 0; i < count; i++) out[i] = realClausenCl(n[i], theta[i]);
  },
);

/**
 * The Glaisher-Clausen function Sl_n(θ) of each element.
 *
 * @example
 * ```ts
 * import { clausenSl } from "@specfun/polylog/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = clausenSl(2, new Float64Array([0, 1]));
 * assertAlmostEquals(values[0], Math.PI ** 2 / 6, 1e-14);
 * ```
 */
export const clausenSl: RealBatch2 = /* @__PURE__ */ realBatch2(
  "clausenSl",
  ["n", "theta"],
  (n, theta, out, count) => {
    for (let i = 0; i < count; i++) out[i] = realClausenSl(n[i], theta[i]);
  },
);

/**
 * The complete Fermi-Dirac integral F_j(x) of each element.
 *
 * @example
 * ```ts
 * import { fermiDirac } from "@specfun/polylog/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = fermiDirac(0, new Float64Array([0, 10]));
 * assertAlmostEquals(values[0], Math.LN2, 1e-14);
 * ```
 */
export const fermiDirac: RealBatch2 = /* @__PURE__ */ realBatch2(
  "fermiDirac",
  ["j", "x"],
  (j, x, out, count) => {
    for (let i = 0; i < count; i++) out[i] = realFermiDirac(j[i], x[i]);
  },
);

/**
 * The complete Bose-Einstein integral G_j(x) of each element.
 *
 * @example
 * ```ts
 * import { boseEinstein } from "@specfun/polylog/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = boseEinstein(1, new Float64Array([0, -1]));
 * assertAlmostEquals(values[0], Math.PI ** 2 / 6, 1e-14);
 * ```
 */
export const boseEinstein: RealBatch2 = /* @__PURE__ */ realBatch2(
  "boseEinstein",
  ["j", "x"],
  (j, x, out, count) => {
    for (let i = 0; i < count; i++) out[i] = realBoseEinstein(j[i], x[i]);
  },
);
