/** Fits a polynomial and emits it in one step. */
import { polynomial, powerOfTwo } from "./emit.ts";
import { fit, type Problem } from "./fit.ts";

/** The declaration of a function that evaluates the fit to `problem`. */
export function fitted(name: string, what: string, problem: Problem): string {
  const { coefficients, error } = fit(problem);
  return polynomial(name, `${what}, within ${powerOfTwo(error)}.`, coefficients);
}
