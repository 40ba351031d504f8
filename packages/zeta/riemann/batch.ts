import {
  type ComplexBatch1,
  complexBatch1,
  type RealBatch1,
  realBatch1,
  storeComplex,
} from "@specfun/constants/internal/batch";
import { complexDirichletBeta, realDirichletBeta } from "./dirichlet_beta.ts";
import { complexDirichletEta, realDirichletEta } from "./dirichlet_eta.ts";
import { complexZeta, realZeta } from "./zeta.ts";
import { complexZetaDerivative, realZetaDerivative } from "./zeta_derivative.ts";
import { realZetaMinusOne } from "./zeta_minus_one.ts";

/**
 * Riemann's ζ(s) of each element.
 *
 * @example
 * ```ts
 * import { zeta } from "@specfun/zeta/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = zeta(new Float64Array([-1, 2]));
 * assertAlmostEquals(values[1], Math.PI ** 2 / 6, 1e-15);
 * ```
 */
export const zeta: RealBatch1 = /* @__PURE__ */ realBatch1("zeta", (s, out, count) => {
  for (let i = 0; i < count; i++) out[i] = realZeta(s[i]);
});

/**
 * Riemann's ζ(s) of each value of an interleaved array. NaN where |Im s| is over 1e6.
 *
 * @example
 * ```ts
 * import { zetaComplex } from "@specfun/zeta/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = zetaComplex(new Float64Array([0.5, 14.134725141734695])); // the first zero
 * assertAlmostEquals(values[0], 0, 1e-14);
 * ```
 */
export const zetaComplex: ComplexBatch1 = /* @__PURE__ */ complexBatch1(
  "zetaComplex",
  (s, out, count) => {
    for (let i = 0; i < count; i++) storeComplex(out, i, complexZeta(s[2 * i], s[2 * i + 1]));
  },
);

/**
 * ζ(s) - 1 of each element.
 *
 * @example
 * ```ts
 * import { zetaMinusOne } from "@specfun/zeta/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = zetaMinusOne(new Float64Array([2, 100]));
 * assertAlmostEquals(values[1], 2 ** -100, 1e-45);
 * ```
 */
export const zetaMinusOne: RealBatch1 = /* @__PURE__ */ realBatch1(
  "zetaMinusOne",
  (s, out, count) => {
    for (let i = 0; i < count; i++) out[i] = realZetaMinusOne(s[i]);
  },
);

/**
 * The derivative ζ′(s) of each element.
 *
 * @example
 * ```ts
 * import { zetaDerivative } from "@specfun/zeta/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = zetaDerivative(new Float64Array([2, 0]));
 * assertAlmostEquals(values[1], -Math.log(2 * Math.PI) / 2, 1e-15);
 * ```
 */
export const zetaDerivative: RealBatch1 = /* @__PURE__ */ realBatch1(
  "zetaDerivative",
  (s, out, count) => {
    for (let i = 0; i < count; i++) out[i] = realZetaDerivative(s[i]);
  },
);

/**
 * ζ′(s) of each value of an interleaved array. NaN where |Im s| is over 1e6.
 *
 * @example
 * ```ts
 * import { zetaDerivativeComplex } from "@specfun/zeta/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = zetaDerivativeComplex(new Float64Array([0.5, 14.134725141734695])); // one value
 * assertAlmostEquals(values[0], 0.783296511867, 1e-12);
 * ```
 */
export const zetaDerivativeComplex: ComplexBatch1 = /* @__PURE__ */ complexBatch1(
  "zetaDerivativeComplex",
  (s, out, count) => {
    for (let i = 0; i < count; i++) {
      storeComplex(out, i, complexZetaDerivative(s[2 * i], s[2 * i + 1]));
    }
  },
);

/**
 * Dirichlet's η(s) of each element.
 *
 * @example
 * ```ts
 * import { dirichletEta } from "@specfun/zeta/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = dirichletEta(new Float64Array([0, 1]));
 * assertAlmostEquals(values[1], Math.LN2, 1e-15);
 * ```
 */
export const dirichletEta: RealBatch1 = /* @__PURE__ */ realBatch1(
  "dirichletEta",
  (s, out, count) => {
    for (let i = 0; i < count; i++) out[i] = realDirichletEta(s[i]);
  },
);

/**
 * Dirichlet's η(s) of each value of an interleaved array. NaN where |Im s| is over 1e6.
 *
 * @example
 * ```ts
 * import { dirichletEtaComplex } from "@specfun/zeta/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = dirichletEtaComplex(new Float64Array([1, 0, 2, 3])); // at 1 and at 2 + 3i
 * assertAlmostEquals(values[0], Math.LN2, 1e-15);
 * ```
 */
export const dirichletEtaComplex: ComplexBatch1 = /* @__PURE__ */ complexBatch1(
  "dirichletEtaComplex",
  (s, out, count) => {
    for (let i = 0; i < count; i++) {
      storeComplex(out, i, complexDirichletEta(s[2 * i], s[2 * i + 1]));
    }
  },
);

/**
 * Dirichlet's β(s) of each element.
 *
 * @example
 * ```ts
 * import { dirichletBeta } from "@specfun/zeta/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = dirichletBeta(new Float64Array([0, 1]));
 * assertAlmostEquals(values[1], Math.PI / 4, 1e-15);
 * ```
 */
export const dirichletBeta: RealBatch1 = /* @__PURE__ */ realBatch1(
  "dirichletBeta",
  (s, out, count) => {
    for (let i = 0; i < count; i++) out[i] = realDirichletBeta(s[i]);
  },
);

/**
 * Dirichlet's β(s) of each value of an interleaved array. NaN where |Im s| is over 1e6.
 *
 * @example
 * ```ts
 * import { dirichletBetaComplex } from "@specfun/zeta/batch";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * const values = dirichletBetaComplex(new Float64Array([1, 0, 2, 3])); // at 1 and at 2 + 3i
 * assertAlmostEquals(values[0], Math.PI / 4, 1e-15);
 * ```
 */
export const dirichletBetaComplex: ComplexBatch1 = /* @__PURE__ */ complexBatch1(
  "dirichletBetaComplex",
  (s, out, count) => {
    for (let i = 0; i < count; i++) {
      storeComplex(out, i, complexDirichletBeta(s[2 * i], s[2 * i + 1]));
    }
  },
);
