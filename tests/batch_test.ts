import { BOUND } from "@specfun/testing";
import { errorOf, fromParts, partsOf, plainPoint } from "../scripts/reference/point.ts";
import { DOUBLE, SINGLE, type Value, type Width } from "../scripts/reference/point.ts";
import { assertRule, attempt, edgeCalls, formsOf, isSame } from "./_calls.ts";
import { BATCHES, type Subject, SUBJECTS } from "./_exports.ts";

const HALF: Width = { epsilon: 2 ** -10, leastNormal: 2 ** -14, round: Math.f16round };
const WIDTHS = [[Float64Array, DOUBLE], [Float32Array, SINGLE], [Float16Array, HALF]] as const;

const rounded = (value: Value, width: Width) => fromParts(partsOf(value).map(width.round));

/** Kernels may round differently, but not at NaN, an infinity, or a result that is exactly 0. */
function agrees(got: Value, want: Value, width: Width): boolean {
  if (isSame(got, rounded(want, width))) return true;
  if (partsOf(want).every((x) => x === 0)) return false;
  const bound = typeof want === "number" ? BOUND.A : BOUND.C16;
  return errorOf(got, plainPoint([], want), width) <= bound;
}

function checkForm(subject: Subject, complex: boolean[]): void {
  const name = subject.name + (complex.includes(true) ? "Complex" : "");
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

for (const subject of SUBJECTS.filter((subject) => subject.package in BATCHES)) {
  Deno.test(`the batch forms of ${subject.name} have its edge values in every width`, () => {
    for (const complex of formsOf(subject)) checkForm(subject, complex);
  });
}
