import { rejectRange, rejectType } from "@specfun/constants/internal/arguments";
import type { Goal } from "./core/_choose.ts";

/**
 * The options of `preparePolylog` and `polylogDiagnostics`.
 *
 * @internal
 */
export type PolylogOptions = {
  /**
   * The relative error to aim for, a positive number. A looser one takes fewer terms. Without it
   * the bounds are those of `polylog`, and one under 5e-16 counts as that.
   */
  tolerance?: number;
};

/** A result rounded to doubles can be held to no less, and a first digit is always kept. */
const TIGHTEST = 5e-16, LOOSEST = 0.1;
/** Terms are dropped this far below the tolerance, which leaves room for some cancellation. */
const MARGIN = 32;

/** The goal that `options` ask for, if any. Errors are thrown in the name of `fn`. */
export function goalOf(fn: string, options: PolylogOptions | undefined): Goal | undefined {
  if (options === undefined) return undefined;
  if (typeof options !== "object" || options === null) {
    rejectType(fn, "options", "an object { tolerance }", options);
  }
  const { tolerance } = options;
  if (tolerance === undefined) return undefined;
  if (!(typeof tolerance === "number" && tolerance > 0)) {
    rejectRange(fn, "tolerance must be a positive number");
  }
  const error = Math.min(Math.max(tolerance, TIGHTEST), LOOSEST);
  return { error, cut: error / MARGIN };
}
