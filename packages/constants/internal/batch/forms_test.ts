import { assert, assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { runInNewContext } from "node:vm";
import {
  complexBatch1,
  complexBatch2,
  mixedBatch2,
  realBatch1,
  realBatch2,
  realBatch3,
} from "./mod.ts";

const twice = realBatch1("twice", (x, out, n) => {
  for (let i = 0; i < n; i++) {
    if (x[i] === 13) throw new RangeError("beyond the limit");
    if (x[i] === 14) throw new SyntaxError("a bug");
    out[i] = 2 * x[i];
  }
});
const minus = realBatch2("minus", ["a", "b"], (a, b, out, n) => {
  for (let i = 0; i < n; i++) out[i] = a[i] - b[i];
});
const digits = realBatch3("digits", ["a", "b", "c"], (a, b, c, out, n) => {
  for (let i = 0; i < n; i++) out[i] = 100 * a[i] + 10 * b[i] + c[i];
});
const swap = complexBatch1("swap", (z, out, n) => {
  for (let i = 0; i < 2 * n; i++) out[i] = z[i ^ 1];
});
const plus = complexBatch2("plus", ["s", "z"], (s, z, out, n) => {
  for (let i = 0; i < 2 * n; i++) {
    if (s[i] === 13) throw new RangeError("beyond the limit");
    out[i] = s[i] + z[i];
  }
});
const times = mixedBatch2("times", ["m", "z"], (m, z, out, n) => {
  for (let i = 0; i < 2 * n; i++) out[i] = m[i >> 1] * z[i];
});

/** Longer than two chunks, and no multiple of one. */
const LONG = 5002;
const ramp = (length = LONG) => Float64Array.from({ length }, (_, i) => 20 + i);
const f64 = (...values: number[]) => new Float64Array(values);
const f32 = (...values: number[]) => new Float32Array(values);
const f16 = (...values: number[]) => new Float16Array(values);

Deno.test("a batch form has its function's name", () => {
  assertEquals(twice.name, "twice");
});

Deno.test("the result is as wide as the widest array", () => {
  for (const make of [f64, f32, f16]) assertEquals(twice(make(1, -2)), make(2, -4));
  for (const x of [[1, 2], Int8Array.of(1, 2), Uint32Array.of(1, 2)]) {
    assertEquals(twice(x), f64(2, 4));
  }
  assertEquals(minus(f16(3), f32(1)), f32(2));
  assertEquals(minus(f32(3), Int16Array.of(1)), f64(2));
  assertEquals(digits(1, f16(2), 3), f16(123));
  assertEquals(twice(f32()), f32());
  assertEquals(swap([]), f64());
});

Deno.test("out sets the width, and is returned", () => {
  for (const make of [f64, f32, f16]) {
    const out = make(0);
    assertStrictEquals(twice([0.1], out), out);
    assertEquals(out, make(0.2));
  }
  assertEquals(twice(f32(1), undefined), f32(2));
});

Deno.test("single values are repeated, and not rounded first", () => {
  assertEquals(minus(1 + 2 ** -40, f32(1, 0)), f32(2 ** -40, 1));
  assertEquals(minus(ramp(), 7), ramp().map((x) => x - 7));
  assertEquals(digits([1, 2], 3, [4, 5]), f64(134, 235));
  assertEquals(plus({ re: 1, im: 2 }, [10, 20, 30, 40]), f64(11, 22, 31, 42));
  assertEquals(plus([10, 20], 1), f64(11, 20));
  assertStrictEquals(plus(1, [0, -0])[1], 0);
});

Deno.test("long arrays of every kind are computed to the end", () => {
  const want = ramp().map((x) => 2 * x);
  for (const x of [ramp(), [...ramp()], new Int32Array(ramp()), new Float32Array(ramp())]) {
    assertEquals(twice(x, new Float64Array(LONG)), want);
    assertEquals(twice(x, new Float32Array(LONG)), new Float32Array(want));
  }
});

Deno.test("real orders come singly, one per value, or interleaved", () => {
  assertEquals(times(2, [1, 2, 3, 4]), f64(2, 4, 6, 8));
  assertEquals(times([2, 3], [1, 2, 3, 4]), f64(2, 4, 9, 12));
  assertEquals(times([2, 0, 3, 0], [1, 2, 3, 4]), f64(2, 4, 9, 12));
  assertEquals(times([2, 0, 3, 1], [1, 2, 3, 4]), f64(2, 4, NaN, NaN));
  assertEquals(times([2, 3], { re: 1, im: 2 }), f64(2, 4, 3, 6));
  assertEquals(times([2, 0], { re: 1, im: 2 }, f64(0, 0)), f64(2, 4));
});

Deno.test("a RangeError makes only its own element NaN, and other errors pass", () => {
  const x = ramp().fill(13, 3000, 3002);
  assertEquals(twice(x), x.map((value) => value === 13 ? NaN : 2 * value));
  const inPlace = f64(1, 13, 3);
  assertEquals(twice(inPlace, inPlace), f64(2, NaN, 6));
  assertEquals(plus([1, 2, 3, 13, 5, 6], 1), f64(2, 2, NaN, NaN, 6, 6));
  assertThrows(() => twice([14]), SyntaxError, "a bug");
});

Deno.test("out may be an input, or overlap inputs in any way", () => {
  const offsets = [0, 2, 2500, 4000];
  for (const i of offsets) {
    for (const j of offsets) {
      for (const k of offsets) {
        const memory = ramp(2 * LONG).map((x) => x * x);
        const [a, b, out] = [i, j, k].map((start) => memory.subarray(start, start + LONG));
        const want = a.map((x, index) => x - b[index]);
        assertEquals(minus(a, b, out), want);
      }
    }
  }
  const z = f64(1, 2, 3, 4);
  assertEquals(swap(z, z), f64(2, 1, 4, 3));
});

Deno.test("out may overlap an input of another width", () => {
  for (const offset of [0, 2 * LONG, 4 * LONG]) {
    const memory = new ArrayBuffer(8 * LONG);
    const [wide, narrow] = [new Float64Array(memory), new Float32Array(memory, offset, LONG)];
    narrow.set(ramp());
    assertEquals(twice(narrow, wide), ramp().map((x) => 2 * x));
    assertEquals([...twice(wide, narrow)], [...ramp().map((x) => 4 * x)]);
  }
});

Deno.test("overlap is seen through two handles of one SharedArrayBuffer", () => {
  const memory = new SharedArrayBuffer(8 * (LONG + 1));
  const x = new Float64Array(memory, 0, LONG);
  x.set(ramp());
  const out = twice(x, new Float64Array(structuredClone(memory), 8));
  assertEquals([...out], [...ramp().map((x) => 2 * x)]);
});

Deno.test("a view is filled without touching what lies around it", () => {
  const memory = f32(9, 9, 9, 9);
  twice(f64(0, 1, 2).subarray(1), memory.subarray(1, 3));
  assertEquals(memory, f32(9, 2, 4, 9));
});

Deno.test("arrays from another realm keep their width", () => {
  assertEquals(twice(runInNewContext("Float32Array.of(1)") as Float32Array), f32(2));
});

Deno.test("a bad call throws before anything is written", () => {
  const pair = [1, 2];
  const cases: [unknown, unknown[], ErrorConstructor, string][] = [
    [twice, [1], TypeError, "twice: x must be an array"],
    [twice, ["12"], TypeError, "twice: x must be an array of numbers, not a string"],
    [twice, [undefined], TypeError, "not undefined"],
    [twice, [[1, "2"]], TypeError, "twice: x[1] must be a number, not a string"],
    [twice, [[1, 2n]], TypeError, "x[1] must be a number, not a bigint"],
    [twice, [new Array(2)], TypeError, "x[0] must be a number, not undefined"],
    [twice, [new BigInt64Array(2)], TypeError, "BigInt64Array"],
    [twice, [new DataView(new ArrayBuffer(2))], TypeError, "DataView"],
    [twice, [[1, 2, 3]], RangeError, "twice: out must have length 3, not 2"],
    [minus, [1, 2], TypeError, "minus: a or b must be an array"],
    [minus, [{ re: 1, im: 0 }, pair], TypeError, "a must be a number or an array"],
    [minus, [[1], pair], RangeError, "minus: a must have length 2, not 1"],
    [swap, [[1, 2, 3]], RangeError, "odd length 3"],
    [swap, [[{ re: 1, im: 2 }]], TypeError, "z[0] must be a number, not a complex number"],
    [plus, [null, pair], TypeError, "plus: s must be"],
    [plus, [[1], pair], RangeError, "odd length 1"],
    [times, [{ re: 2, im: 0 }, pair], TypeError, "times: m must be"],
    [times, [[1, 2, 3], pair], RangeError, "m must have length 1, not 3"],
  ];
  for (const [form, args, kind, message] of cases) {
    const out = f64(7, 7);
    assertThrows(() => Reflect.apply(form as () => void, undefined, [...args, out]), kind, message);
    assert(out.every((x) => x === 7));
  }
  for (const out of [[0, 0], new Int32Array(2), null, 0]) {
    assertThrows(() => twice(pair, out as never), TypeError, "twice: out must be a Float64Array");
  }
});
