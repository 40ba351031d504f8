/**
 * Registers: the mutable module-level objects through which kernels pass doubles.
 *
 * V8 gives all literals with the same keys one hidden class. Once any code in the process has made
 * `{ x: null }`, every store to a literal `{ x: NaN }` allocates. So a register is not a literal.
 *
 * @module
 */
import type { ComplexParts } from "./elementary/complex_arithmetic.ts";

/** The root of hidden classes that only registers have. Those with the same keys share one. */
class Register {}

/** A register with the given fields. Start each double as NaN, and mark the call as pure. */
export function newRegister<Fields extends object>(fields: Fields): Fields {
  // No hidden class can follow a sealed one, so compiled code need not check it at each access.
  return Object.seal(Object.assign(new Register(), fields));
}

/** A register for a complex double-double. */
export function newComplexRegister(): ComplexParts {
  return newRegister({ re: NaN, reLow: NaN, im: NaN, imLow: NaN });
}

/**
 * `kernel` behind a call that V8 cannot see through, and so never inlines. A wrapper that loads its
 * registers then stays small enough to be inlined itself, and its callers box nothing.
 */
export function outOfLine(kernel: () => void): () => void {
  const hidden = [kernel];
  return () => hidden[0].call(undefined);
}
