import { partsOf, type Value } from "../scripts/reference/point.ts";
import { assertRule, attempt, edgeCalls, EDGES, type Ending, formsOf } from "./_calls.ts";
import { isSame, mixes } from "./_calls.ts";
import { hasComplexForm, type Subject, SUBJECTS } from "./_exports.ts";

const isBeyond = (order: Value, reach: number) => partsOf(order).some((x) => Math.abs(x) > reach);
const isTooHigh = (s: Value) => typeof s !== "number" && Math.abs(s.im) > 1e6 && isFinite(s.im);

/** The first arguments at which a function may throw a `RangeError`: past a limit, or a range. */
const MAY_THROW: [RegExp, (first: Value) => boolean][] = [
  [/^(zeta|zetaDerivative|dirichlet.*)$/, isTooHigh],
  [/^stieltjes$/, (n) => isBeyond(n, 500)],
  [/^(bernoulliPolynomial|polygamma|liN|fermiDirac|boseEinstein)$/, (n) => isBeyond(n, 60)],
  [/^polylog/, (s) => isBeyond(s, 40)],
  [/^expIntegralE(Scaled)?$/, (nu) => isBeyond(nu, 10)],
];

function mayThrow(name: string, args: Value[]): boolean {
  if (name === "hurwitzZeta") return args.some((arg) => isBeyond(arg, 8));
  return MAY_THROW.some(([names, allows]) => names.test(name) && allows(args[0]));
}

/** Where a function has a real value on a cut, and so an imaginary part beside it. */
const ON_CUT: Record<string, (x: number) => boolean> = {
  logGamma: (x) => x < 0,
  expIntegralEi: (x) => x < 0,
  ...Object.fromEntries(["li2", "li3", "li4", "liN"].map((name) => [name, (x: number) => x > 1])),
};

function conjugate(z: Ending): Ending {
  return typeof z === "number" || z instanceof Error ? z : { re: z.re, im: -z.im };
}

function checkCall(subject: Subject, args: Value[]): void {
  const { name } = subject, got = attempt(subject, args);
  const expect = (holds: boolean, rule: string) => assertRule(holds, rule, name, args, got);
  const hasNaN = args.flatMap(partsOf).some(Number.isNaN);
  if (got instanceof Error) {
    expect(got instanceof RangeError && mayThrow(name, args), "Only limits and ranges throw");
    expect(got.message.startsWith(`${name}: `), "An error names its function");
    return expect(!hasNaN, "NaN gives NaN");
  }
  const isReal = args.every((arg) => typeof arg === "number");
  const type = typeof got === "number" ? "real" : `${typeof got.re}, ${typeof got.im}`;
  expect(type === (isReal && name !== "faddeeva" ? "real" : "number, number"), "The type follows");
  expect(!hasNaN || partsOf(got).every(Number.isNaN), "NaN gives NaN");
  if (isReal || name === "faddeeva") return;
  expect(isSame(conjugate(attempt(subject, args.map(conjugate))), got), "f(z) is conj f(conj z)");
}

function checkAxis(subject: Subject, reals: number[]): void {
  const { name, complex } = subject, real = attempt(subject, reals);
  if (typeof real !== "number" || Number.isNaN(real)) return;
  for (const im of [0, -0]) {
    const args = reals.map((re, k) => complex[k] ? { re, im } : re), got = attempt(subject, args);
    const holds = typeof got === "object" && "re" in got && got.re === real &&
      (got.im === 0 || ON_CUT[name]?.(reals[reals.length - 1]));
    assertRule(holds, `On the real axis the value is ${real}`, name, args, got);
  }
}

/** For two complex arguments, each of which may be a number while the other is not. */
function checkPromotion(subject: Subject, x: number, z: Value): void {
  const promoted = { re: x, im: 0 };
  for (const [args, like] of [[[x, z], [promoted, z]], [[z, x], [z, promoted]]]) {
    const got = attempt(subject, args), holds = isSame(got, attempt(subject, like));
    assertRule(holds, "A number has the imaginary part +0", subject.name, args, got);
  }
}

for (const subject of SUBJECTS) {
  Deno.test(`${subject.name} keeps the rules at every mix of edge values`, () => {
    for (const args of formsOf(subject).flatMap(edgeCalls)) checkCall(subject, args);
    if (!hasComplexForm(subject)) return;
    for (const reals of mixes(EDGES, subject.names.length)) checkAxis(subject, reals);
    if (subject.complex.filter(Boolean).length < 2) return;
    for (const x of [...EDGES.slice(0, 5), -2, 0.5, 3]) {
      for (const [re, im] of mixes([0, -0, 0.5, -2, 3], 2)) checkPromotion(subject, x, { re, im });
    }
  });
}
