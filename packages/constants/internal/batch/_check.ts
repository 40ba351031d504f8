import { isComplex } from "../../complex/_is_complex.ts";
import { rejectRange, rejectType } from "../arguments.ts";
import { allocate, className, isFloatArray, isTypedArray, widthOf } from "./_arrays.ts";
import { COMPLEX, type Form, REAL } from "./_form.ts";
import type { FloatArray, NumberArray } from "./types.ts";

/** A checked argument. */
export interface Operand {
  /** The caller's array, or the parts of a single value. */
  elements: NumberArray;
  readonly single: boolean;
}

/** A checked call. */
export interface Call {
  readonly operands: Operand[];
  readonly out: FloatArray;
  /** The number of values. */
  readonly count: number;
  /** The bytes per element of the widest array, `out` included. */
  readonly width: number;
}

/** Makes every check of a call, and allocates its result if no `out` is given. */
export function checkCall(form: Form, args: unknown[]): Call {
  const operands = form.names.map((_, k) => checkOperand(form, k, args[k]));
  let width = 0;
  for (const { elements, single } of operands) {
    if (!single) width = Math.max(width, widthOf(elements));
  }
  if (width === 0) throw new TypeError(`${form.name}: ${form.names.join(" or ")} must be an array`);

  const given = args[operands.length];
  if (given !== undefined && !isFloatArray(given)) {
    reject(form, "out", "a Float64Array, Float32Array or Float16Array", given);
  }
  const count = checkLengths(form, operands, given);
  const length = count * form.resultParts;
  const out = given ?? allocate(width, length);
  if (out.length !== length) rejectLength(form, "out", length, out.length);
  return { operands, out, count, width: Math.max(width, widthOf(out)) };
}

function checkOperand(form: Form, k: number, value: unknown): Operand {
  if (isTypedArray(value)) return { elements: value, single: false };
  if (Array.isArray(value)) {
    for (let i = 0; i < value.length; i++) {
      if (typeof value[i] !== "number") {
        reject(form, `${form.names[k]}[${i}]`, "a number", value[i]);
      }
    }
    return { elements: value, single: false };
  }
  const complex = form.parts[k] === COMPLEX;
  if (typeof value === "number") return { elements: complex ? [value, 0] : [value], single: true };
  if (complex && isComplex(value)) return { elements: [value.re, value.im], single: true };

  const singles = complex ? "a number, a complex { re, im } or " : "a number or ";
  const array = complex ? "an array of interleaved parts" : "an array of numbers";
  return reject(form, form.names[k], form.names.length > 1 ? singles + array : array, value);
}

/** Returns the number of values, on which all the arrays must agree. */
function checkLengths(form: Form, operands: Operand[], out: FloatArray | undefined): number {
  let count = -1;
  // From the last argument, so that an order is measured against the complex array after it.
  for (let k = operands.length - 1; k >= 0; k--) {
    if (operands[k].single) continue;
    const { length } = operands[k].elements;
    const parts = form.parts[k];
    if (length % parts !== 0) {
      rejectRange(form.name, `${form.names[k]} holds re, im pairs, but has odd length ${length}`);
    }
    const isOrder = parts === REAL && form.parts[operands.length - 1] === COMPLEX;
    if (count < 0) {
      const interleavedOrder = isOrder && length === out?.length && length % COMPLEX === 0;
      count = length / (interleavedOrder ? COMPLEX : parts);
    } else if (length !== count * parts && !(isOrder && length === count * COMPLEX)) {
      rejectLength(form, form.names[k], count * parts, length);
    }
  }
  return count;
}

function rejectLength(form: Form, name: string, expected: number, length: number): never {
  return rejectRange(form.name, `${name} must have length ${expected}, not ${length}`);
}

/** Like `rejectType`, but says which kind of array was wrong. */
function reject(form: Form, name: string, expected: string, value: unknown): never {
  const kind = Array.isArray(value) ? "Array" : className(value);
  if (kind === undefined) rejectType(form.name, name, expected, value);
  throw new TypeError(`${form.name}: ${name} must be ${expected}, not of class ${kind}`);
}
