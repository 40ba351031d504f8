/**
 * A sum of parts whose sizes may lie far outside the range of doubles, with its error.
 *
 * @module
 */
import { ComplexPrecise } from "@specfun/constants/internal/complex";
import { add, low } from "@specfun/constants/internal/double-double";
import { expPrecise } from "@specfun/constants/internal/exp";

/** The relative error of a few double-double operations. */
const ROUNDING = 1e-31;

const part = /* @__PURE__ */ new ComplexPrecise();

/** The number `value`·e^`level`. */
export class Total {
  readonly value: ComplexPrecise = new ComplexPrecise();
  level = NaN;
  /** An estimate of the absolute error of `value`. */
  error = NaN;
  /** The logarithm of a factor on all that is added. */
  readonly logFactor: ComplexPrecise = new ComplexPrecise();

  clear(): void {
    this.value.set(0, 0);
    this.logFactor.set(0, 0);
    this.level = -Infinity;
    this.error = 0;
  }

  /** Adds e^`log`. */
  addExp(log: ComplexPrecise): void {
    this.#level(log);
    this.value.add(part);
    this.error += ROUNDING * part.size() * (1 + log.size() + this.logFactor.size());
  }

  /** Adds `factor`·e^`log`, where the factor has an absolute `error`. */
  addProduct(log: ComplexPrecise, factor: ComplexPrecise, error: number): void {
    if (factor.size() === 0 && error === 0) return;
    this.#level(log);
    const rounding = ROUNDING * factor.size() * (1 + log.size() + this.logFactor.size());
    this.error += part.size() * (error + rounding);
    this.value.add(part.multiply(factor));
  }

  /** Raises the level to that of e^`log` if it is lower, and leaves that power in `part`. */
  #level(log: ComplexPrecise): void {
    const level = part.copy(log).add(this.logFactor).re;
    if (level > this.level && this.level > -Infinity) {
      const shrink = expPrecise(add(this.level, 0, -level, 0), low[0]);
      this.value.scale(shrink, low[0]);
      this.error *= shrink;
    }
    this.level = Math.max(this.level, level);
    part.addReal(-this.level, 0).exp();
  }
}
