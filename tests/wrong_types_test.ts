import { assertRule, attempt, WRONG_TYPES } from "./_calls.ts";
import { BATCHES, type Callable, hasComplexForm, SCALARS, SUBJECTS } from "./_exports.ts";

const COMPLEX = { re: 1, im: 0 };
/** A NaN in one argument must not cut short the check of another. */
const BYSTANDERS = [2, NaN, Infinity];

/** Asserts that each of `wrong`, put in `args` at `index`, is a `TypeError` that names `argument`. */
function assertRejects(
  fn: Callable,
  argument: string,
  args: unknown[],
  index: number,
  wrong: unknown[],
): void {
  const opening = new RegExp(`^${fn.name}: ${argument} must be `);
  const calls = wrong.map((value) => args.with(index, value));
  for (const call of [...calls, args.slice(0, index)]) {
    const got = attempt({ fn }, call);
    const holds = got instanceof TypeError && opening.test(got.message);
    assertRule(holds, `A TypeError names ${argument}`, fn.name, call, got);
  }
}

for (const subject of SUBJECTS) {
  const { name, fn, names, complex } = subject;

  Deno.test(`${name} names an argument of the wrong type`, () => {
    for (const bystander of BYSTANDERS) {
      names.forEach((argument, k) => {
        const wrong = [...WRONG_TYPES, [1], new Float64Array(1), ...complex[k] ? [] : [COMPLEX]];
        assertRejects(fn, argument, names.map(() => bystander), k, wrong);
      });
    }
  });

  if (!(subject.package in BATCHES)) continue;

  Deno.test(`the batch forms of ${name} name an argument of the wrong type`, () => {
    for (const suffix of hasComplexForm(subject) ? ["", "Complex"] : [""]) {
      const batch = BATCHES[subject.package][name + suffix];
      names.forEach((argument, k) => {
        const wrong = [...WRONG_TYPES, new BigInt64Array(2), new DataView(new ArrayBuffer(16))];
        if (!(suffix && complex[k])) wrong.push(COMPLEX);
        // A lone argument is always x or z, and a real form may call a z by the name x.
        const called = names.length === 1 || argument === "z" ? "[xz]" : argument;
        assertRejects(batch, called, names.map(() => [2, 2]), k, wrong);
      });
    }
  });
}

Deno.test("the other functions name an argument of the wrong type", () => {
  const { constants, gamma, polylog } = SCALARS;
  const notReal = [...WRONG_TYPES, COMPLEX];
  const notWhole = notReal.filter((value) => typeof value !== "bigint");
  for (const fn of [constants.bernoulliExact, constants.eulerNumber, gamma.factorialExact]) {
    assertRejects(fn, "n", [2], 0, notWhole);
  }
  assertRejects(gamma.binomialExact, "n", [2, NaN], 0, notWhole);
  assertRejects(gamma.binomialExact, "k", [NaN, 2], 1, notWhole);
  assertRejects(constants.complex, "re", [1, 2], 0, notReal);
  assertRejects(constants.complex, "im", [1, 2], 1, notReal);
  assertRejects(constants.formatComplex, "z", [1], 0, WRONG_TYPES);
  assertRejects(constants.parseComplex, "text", ["1"], 0, [1, ...notReal.slice(2)]);
  assertRejects(constants.horner, "coefficients", [[1], 2], 0, [1, ...notReal]);
  assertRejects(constants.horner, "x", [[1], 2], 1, WRONG_TYPES);
  assertRejects(polylog.preparePolylog, "s", [2], 0, WRONG_TYPES);
  assertRejects(polylog.polylogDiagnostics, "s", [2, 0.5], 0, WRONG_TYPES);
  assertRejects(polylog.polylogDiagnostics, "z", [2, 0.5], 1, WRONG_TYPES);
});
