import type { FloatArray, NumberArray } from "./types.ts";

/** Any typed array of numbers. */
export type TypedArray = Exclude<NumberArray, readonly number[]>;

/** Up to this many elements are copied sooner than a view of them is made. */
export const SHORT = 24;

/** The class name of a typed array. Unlike `instanceof`, it holds for one from another realm. */
export function className(value: unknown): string | undefined {
  return ArrayBuffer.isView(value) ? (value as TypedArray)[Symbol.toStringTag] : undefined;
}

/** Whether `value` is a typed array of floats. */
export function isFloatArray(value: unknown): value is FloatArray {
  const name = className(value);
  return name === "Float64Array" || name === "Float32Array" || name === "Float16Array";
}

/** Whether `value` is a `Float64Array`, which a loop can use as it is. */
export function isFloat64Array(value: unknown): value is Float64Array {
  return className(value) === "Float64Array";
}

/** Whether `value` is a typed array of floats or of integers other than `bigint`. */
export function isTypedArray(value: unknown): value is TypedArray {
  const name = className(value);
  return name !== undefined && name !== "DataView" && !name.startsWith("Big");
}

/** The bytes per element of the float array that `array` counts as. */
export function widthOf(array: NumberArray): number {
  return isFloatArray(array) ? array.BYTES_PER_ELEMENT : 8;
}

/** A new float array. A `width` of 2 comes from a `Float16Array`, so that class exists then. */
export function allocate(width: number, length: number): FloatArray {
  if (width === 8) return new Float64Array(length);
  if (width === 4) return new Float32Array(length);
  const host = globalThis as unknown as { Float16Array: new (length: number) => FloatArray };
  return new host.Float16Array(length);
}

/** The `length` elements from `start` on, without a copy. */
export function view<T extends TypedArray>(array: T, start: number, length: number): T {
  return length === array.length ? array : array.subarray(start, start + length) as T;
}

/** Copies `length` elements of `source`, from `start` on, to the beginning of `target`. */
export function copyIn(
  source: NumberArray,
  start: number,
  length: number,
  target: FloatArray,
): void {
  if (ArrayBuffer.isView(source)) target.set(view(source, start, length));
  else for (let i = 0; i < length; i++) target[i] = source[start + i];
}

/** Copies the first `length` elements of `source` into `target`, from `start` on. */
export function copyOut(
  source: FloatArray,
  length: number,
  target: FloatArray,
  start: number,
): void {
  if (length > SHORT) target.set(view(source, 0, length), start);
  else for (let i = 0; i < length; i++) target[start + i] = source[i];
}
