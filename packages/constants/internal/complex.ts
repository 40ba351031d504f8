/**
 * Complex helpers that allocate nothing: the `complex…` functions leave their result in
 * {@linkcode complexResult}, and a {@linkcode ComplexPrecise} changes in place.
 *
 * @module
 */
export {
  complexDivide,
  type ComplexParts,
  complexReciprocal,
  complexResult,
  modulus,
} from "./elementary/complex_arithmetic.ts";
export {
  complexExp,
  complexExpTimes,
  complexLog1pExtended,
  complexLogExtended,
  complexLogSumExtended,
} from "./elementary/complex_extended.ts";
export { ComplexPrecise } from "./elementary/complex_precise.ts";
