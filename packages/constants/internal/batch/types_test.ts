import type { IsExact } from "@std/testing/types";
import type { ComplexBatch2, MixedBatch2, RealBatch1, RealBatch2, RealBatch3 } from "./mod.ts";

declare const one: RealBatch1, two: RealBatch2, three: RealBatch3;
declare const complexTwo: ComplexBatch2, mixed: MixedBatch2;
declare const f64: Float64Array, f32: Float32Array, f16: Float16Array;
declare const either: Float64Array | Float32Array, maybe: Float32Array | undefined;
const z = { re: 1, im: 2 };

/** Names the type of a value. */
declare function result<T>(value: T): { is<U>(expected: IsExact<T, U>): void };

// The calls sit in functions that never run: it is the type check of this file that tests them.
Deno.test("the declared result is the widest array, or out", () => {
  void (() => {
    result(one(f64)).is<Float64Array>(true);
    result(one([1])).is<Float64Array>(true);
    result(one(new Int8Array(1))).is<Float64Array>(true);
    result(two(f32, [1])).is<Float64Array>(true);
    result(one(f16, f64)).is<Float64Array>(true);

    result(one(f32)).is<Float32Array>(true);
    result(two(1, f32)).is<Float32Array>(true);
    result(three(f16, 1, f32)).is<Float32Array>(true);
    result(mixed(2, f32)).is<Float32Array>(true);
    result(one(f32, undefined)).is<Float32Array>(true);

    result(three(1, 2, f16)).is<Float16Array>(true);
    result(complexTwo(z, f16)).is<Float16Array>(true);

    result(one(either)).is<typeof either>(true);
    result(two(either, f16)).is<typeof either>(true);
    result(one(f64, maybe)).is<typeof either>(true);
  });
});

Deno.test("the declared types refuse what would throw", () => {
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
