import { BOUND } from "@specfun/testing";
import { oneOf, uniform } from "../scripts/reference/draw.ts";
import { errorOf, fromParts, partsOf, plainPoint } from "../scripts/reference/point.ts";
import { DOUBLE, SINGLE, type Value, type Width } from "../scripts/reference/point.ts";
import { seeded } from "../scripts/reference/random.ts";
import { assertRule, attempt, edgeCalls, EDGES, formsOf, isSame } from "./_calls.ts";
import { BATCHES, type Subject, SUBJECTS } from "./_exports.ts";

const HALF: Width = { epsilon: 2 ** -10, leastNormal: 2 ** -14, round: Math.f16round };
const WIDTHS = [[Float64Array, DOUBLE], [Float32Array, SINGLE], [Float16Array, HALF]] as const;

/** No multiple of a kernel's lanes. */
const COUNT = 43;

const batchNameOf = ({ name }: Subject, complex: boolean[]) =>
  complex.includes(true) ? `${name}Complex` : name;
const rounded = (value: Value, width: Width) => fromParts(partsOf(value).map(width.round));

const elementOf = (array: Float64Array, i: number) =>
  array.slice(i * array.length / COUNT, (i + 1) * array.length / COUNT);

/** Kernels may round differently, but not at NaN, an infinity, or a result that is exactly 0. */
function agrees(got: Value, want: Value, width: Width): boolean {
  if (isSame(got, rounded(want, width))) return true;
  if (partsOf(want).every((x) => x === 0)) return false;
  const bound = typeof want === "number" ? BOUND.A : BOUND.C16;
  return errorOf(got, plainPoint([], want), width) <= bound;
}

function checkForm(subject: Subject, complex: boolean[]): void {
  const name = batchNameOf(subject, complex);
  const stride = complex.includes(true) || name === "faddeeva" ? 2 : 1;
  for (const [kind, width] of WIDTHS) {
    const calls = edgeCalls(complex).map((args) => args.map((arg) => rounded(arg, width)));
    const arrays = complex.map((_, k) => new kind(calls.flatMap((args) => partsOf(args[k]))));
    const out = BATCHES[subject.package][name](...arrays) as Float64Array;
    assertRule(out instanceof kind, `A ${kind.name} gives one`, name, arrays, out);
    calls.forEach((args, i) => {
      const scalar = attempt(subject, args);
      const want = scalar instanceof RangeError ? fromParts(Array(stride).fill(NaN)) : scalar;
      const got = fromParts(out.subarray(i * stride, (i + 1) * stride));
      const holds = agrees(got, want as Value, width);
      assertRule(holds, `A ${kind.name} gets the scalar value`, name, args, { got, want });
    });
  }
}

/** Edge values among ordinary ones, so that a kernel's lanes take different routes. */
function checkIndependence(subject: Subject, complex: boolean[]): void {
  const name = batchNameOf(subject, complex), batch = BATCHES[subject.package][name];
  const random = seeded(name), part = oneOf(oneOf(...EDGES), uniform(0, 1), uniform(-12, 12));
  for (const [kind] of WIDTHS) {
    const arrays = complex.map((is) =>
      new kind(Array.from({ length: is ? 2 * COUNT : COUNT }, () => part(random))) as Float64Array
    );
    const whole = batch(...arrays) as Float64Array;
    for (let i = 0; i < COUNT; i++) {
      const args = arrays.map((array) => elementOf(array, i));
      const alone = fromParts(batch(...args) as Float64Array);
      const holds = isSame(alone, fromParts(elementOf(whole, i)));
      assertRule(holds, "Neighbours change nothing", name, args, { alone, whole });
    }
    if (name === "faddeeva") continue;
    const inPlace = batch(...arrays, arrays[arrays.length - 1]) as Float64Array;
    const holds = whole.every((x, i) => Object.is(x, inPlace[i]));
    assertRule(holds, "`out` may be an input", name, [], { inPlace, whole });
  }
}

for (const subject of SUBJECTS.filter((subject) => subject.package in BATCHES)) {
  Deno.test(`the batch forms of ${subject.name} compute each element by itself`, () => {
    for (const complex of formsOf(subject)) checkIndependence(subject, complex);
  });

  Deno.test(`the batch forms of ${subject.name} have its edge values in every width`, () => {
    for (const complex of formsOf(subject)) checkForm(subject, complex);
  });
}
