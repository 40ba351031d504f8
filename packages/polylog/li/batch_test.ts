import { assert, assertEquals } from "@std/assert";
import { assertIdentical, assertWithin, BOUND, testBatchRegions } from "@specfun/testing";
import * as batch from "../batch.ts";
import { li2, li3, li4 } from "./mod.ts";

testBatchRegions("polylog", batch, [li2, li3, li4]);

const FORMS = [[batch.li2Complex, li2], [batch.li3Complex, li3], [batch.li4Complex, li4]] as const;
const WIDTHS = [Float64Array, Float32Array];
const EDGES = [
  0,
  -0,
  1,
  -1,
  0.5,
  2,
  1e-40,
  -1e-300,
  5e-324,
  1e30,
  -1e300,
  Infinity,
  -Infinity,
  NaN,
];

/** Interleaved values from every region, with edge values strewn in, longer than two chunks. */
const MIXED = Array.from(
  { length: 2 * 1301 },
  (_, i) => i % 7 === 0 ? EDGES[i / 7 % EDGES.length] : 2.2 * Math.sin(i * i),
);

function valueAt(array: ArrayLike<number>, i: number) {
  return { re: array[2 * i], im: array[2 * i + 1] };
}

Deno.test("the SIMD kernels compile and run", () => {
  for (const [form, scalar] of FORMS) {
    // Arithmetic in single precision shows in the last bit of some results.
    const z = new Float32Array(MIXED);
    const rounded = (i: number) => Math.fround(scalar(valueAt(z, i / 2)).re);
    assert(form(z).some((x, i) => i % 2 === 0 && !Object.is(x, rounded(i))));
  }
  assert(batch.usesSimd());
});

Deno.test("the real axis, extreme parts and NaN get the scalar value", () => {
  const pairs = EDGES.flatMap((re) => EDGES.map((im) => [re, im]));
  const rare = pairs.filter(([re, im]) => im === 0 || !(Math.hypot(re, im) < 1e200));
  for (const [form, scalar] of FORMS) {
    for (const Width of WIDTHS) {
      const z = new Width(rare.flat());
      const got = form(z);
      rare.forEach((_, i) => {
        const { re, im } = scalar(valueAt(z, i));
        assertIdentical(valueAt(got, i), valueAt(Width.of(re, im), 0));
      });
    }
  }
});

Deno.test("a result depends on neither position, neighbours nor length", () => {
  for (const [form] of FORMS) {
    for (const Width of WIDTHS) {
      const z = new Width(MIXED);
      const whole = form(z);
      for (let i = 0; i < z.length / 2; i++) {
        assertIdentical(valueAt(form(z.subarray(2 * i, 2 * i + 2)), 0), valueAt(whole, i));
      }
    }
  }
});

const REAL_FORMS = [[batch.li2, li2], [batch.li3, li3], [batch.li4, li4]] as const;

Deno.test("the real kernels run in single precision", () => {
  const x = new Float32Array(MIXED);
  for (const [form, scalar] of REAL_FORMS) {
    assert(form(x).some((value, i) => !Object.is(value, Math.fround(scalar(x[i])))));
  }
});

Deno.test("the real kernels give the scalar edge values", () => {
  const edges = [0, -0, 1, 1e-45, -1e-40, -1e-300, 5e-324, 1e-20, Infinity, -Infinity, NaN];
  for (const [form, scalar] of REAL_FORMS) {
    for (const Width of WIDTHS) {
      const x = new Width(edges);
      assertEquals([...form(x)], [...x.map((value) => scalar(value))]);
    }
  }
});

Deno.test("a real result depends on neither position, neighbours nor length", () => {
  for (const [form] of REAL_FORMS) {
    for (const Width of WIDTHS) {
      // The ninth powers reach every method.
      const x = new Width(MIXED.map((value, i) => i % 2 === 0 ? value : value ** 9));
      form(x).forEach((value, i) => assertIdentical(form(x.subarray(i, i + 1))[0], value));
    }
  }
});

Deno.test("values left to the plain loop get their own results, however many there are", () => {
  for (const Width of WIDTHS) {
    for (const length of [1, 63, 64, 65, 512, 513, 1100]) {
      const x = new Width(length).map((_, i) => 0.95 + i / 1e4);
      assertEquals(batch.li2(x), x.map((value) => li2(value)));
    }
  }
});

Deno.test("conjugate arguments give conjugate results", () => {
  const conjugate = (x: number, i: number) => i % 2 === 0 ? x : -x;
  for (const [form] of FORMS) {
    for (const Width of WIDTHS) {
      assertEquals(
        [...form(new Width(MIXED.map(conjugate)))],
        [...form(new Width(MIXED))].map(conjugate),
      );
    }
  }
});

Deno.test("out may be the input or overlap it", () => {
  for (const Width of WIDTHS) {
    const want = batch.li2Complex(new Width(MIXED));
    for (const start of [0, 3, 4]) {
      const memory = new Width([0, 0, 0, ...MIXED, 0]);
      const out = memory.subarray(start, start + MIXED.length);
      assertEquals(batch.li2Complex(memory.subarray(3, -1), out), want);
    }
  }
});

Deno.test("the work is done in double precision if either array is that wide", () => {
  const singles = new Float32Array(MIXED);
  const want = batch.li3Complex([...singles]);
  assertEquals(batch.li3Complex(singles, new Float64Array(want.length)), want);
  const narrowed = batch.li3Complex(MIXED, new Float32Array(want.length));
  assertEquals(narrowed, new Float32Array(batch.li3Complex(MIXED)));
});

Deno.test("half precision is single precision, rounded", () => {
  const z = new Float16Array(MIXED);
  assertEquals(batch.li4Complex(z), new Float16Array(batch.li4Complex(new Float32Array(z))));
});

Deno.test("li2Complex() is right at √3 - 2, where a denominator of some other series vanishes", () => {
  const got = batch.li2Complex([-0.2679491924311228, 0, -0.2679491924311228, 1e-30]);
  for (const i of [0, 1]) {
    assertWithin(valueAt(got, i), { re: -0.2518620186090652, im: 0 }, BOUND.C8);
  }
});

const REFUSALS = {
  missing: "delete globalThis.WebAssembly",
  forbidden: "WebAssembly.Module = function () { throw new EvalError('Refused by policy'); }",
};

for (const [how, refusal] of Object.entries(REFUSALS)) {
  Deno.test(`plain loops take over where WebAssembly is ${how}`, async () => {
    const source = `${refusal};
      const { li2Complex, usesSimd } = await import("${new URL("../batch.ts", import.meta.url)}");
      const z = [${MIXED.map((x) => Object.is(x, -0) ? "-0" : x)}];
      postMessage([li2Complex(z), li2Complex(new Float32Array(z)), usesSimd()]);`;
    const worker = new Worker(
      URL.createObjectURL(new Blob([source], { type: "text/javascript" })),
      { type: "module" },
    );
    const { data } = await new Promise<MessageEvent>((resolve) => worker.onmessage = resolve);
    worker.terminate();

    const want = WIDTHS.map((Width) => {
      const z = new Width(MIXED);
      return z.map((_, i) => li2(valueAt(z, i >> 1))[i % 2 === 0 ? "re" : "im"]);
    });
    assertEquals(data, [...want, false]);
  });
}
