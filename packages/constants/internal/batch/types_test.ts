import { assertType, type IsExact } from "@std/testing/types";
import type { ComplexBatch2, MixedBatch2, RealBatch1, RealBatch2, RealBatch3 } from "./mod.ts";

declare const one: RealBatch1, two: RealBatch2, three: RealBatch3;
declare const complexTwo: ComplexBatch2, mixed: MixedBatch2;
declare const f64: Float64Array, f32: Float32Array, f16: Float16Array;
declare const either: Float64Array | Float32Array, maybe: Float32Array | undefined;
type Five<T> = readonly [T, T, T, T, T];
const z = { re: 1, im: 2 };

// The calls sit in functions that never run: it is the type check of this file that tests them.
Deno.test("the declared result is the widest array, or out", () => {
  const calls = () => ({
    doubles: [one(f64), one([1]), one(new Int8Array(1)), two(f32, [1]), one(f16, f64)] as const,
    singles: [one(f32), two(1, f32), three(f16, 1, f32), one(f64, f32), mixed(2, f32)] as const,
    halves: [one(f16), two(f16, 1), three(1, 2, f16), complexTwo(z, f16), one([1], f16)] as const,
    unions: [one(either), two(either, f16), one(f64, maybe), one([1], either)] as const,
  });
  type Calls = ReturnType<typeof calls>;
  assertType<IsExact<Calls["doubles"], Five<Float64Array>>>(true);
  assertType<IsExact<Calls["singles"], Five<Float32Array>>>(true);
  assertType<IsExact<Calls["halves"], Five<Float16Array>>>(true);
  assertType<IsExact<Calls["unions"], readonly [Either, Either, Either, Either]>>(true);
  type Either = typeof either;

  void (() => {
    // @ts-expect-error: no argument is an array
    two(1, 2);
    // @ts-expect-error: no argument is an array
    three(1, 2, 3);
    // @ts-expect-error: no argument is an array
    complexTwo(z, z);
    // @ts-expect-error: an order is real
    mixed(z, f64);
    // @ts-expect-error: bigint is refused
    one(new BigInt64Array(1));
    // @ts-expect-error: out is a float array
    one(f64, [0]);
  });
});
