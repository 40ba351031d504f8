/** Bad arguments in all their mixes, and what comes of a call. */
import { AssertionError } from "node:assert";
import type { Value } from "../scripts/reference/point.ts";
import { seeded } from "../scripts/reference/random.ts";
import { hasComplexForm, type Signature, type Subject } from "./_exports.ts";

/** What a call ends in. */
export type Ending = Value | Error;

/** The extremes, with a fraction and whole numbers of both parities, which are poles and orders. */
export const EDGES: number[] = [
  NaN,
  ...[0, Infinity, 5e-324, 1e15, 1e308, 0.5, 1, 2].flatMap((x) => [x, -x]),
];

/** Values that are neither a number nor a complex number. */
export const WRONG_TYPES: unknown[] = [
  ...["1", "", null, undefined, 1n, true, Symbol("x"), () => 1, {}, Object.create(null)],
  ...[{ re: 1 }, { re: "1", im: 0 }, { re: 1, im: 0n }, { valueOf: () => 1 }],
];

/** Four parts make 83,521 mixes, too many for a quick test, so a seeded sample stands for them. */
const MOST_PARTS = 3, SAMPLE = 600;

/** Every list of `count` values from `values`. */
export function mixes<T>(values: T[], count: number): T[][] {
  if (count === 0) return [[]];
  return mixes(values, count - 1).flatMap((mix) => values.map((value) => [...mix, value]));
}

/** The calls in which the arguments marked in `complex` are so, and every part is an edge value. */
export function edgeCalls(complex: boolean[]): Value[][] {
  const count = complex.length + complex.filter(Boolean).length, random = seeded("edges");
  const pick = (): number => EDGES[Math.floor(EDGES.length * random())];
  const lists = count <= MOST_PARTS
    ? mixes(EDGES, count)
    : Array.from({ length: SAMPLE }, () => Array.from({ length: count }, pick));
  return lists.map((parts) => {
    let next = 0;
    return complex.map((is) => is ? { re: parts[next++], im: parts[next++] } : parts[next++]);
  });
}

/** Which arguments are complex in a function's real form, and in its complex form if it has one. */
export function formsOf(signature: Signature): boolean[][] {
  const real = signature.complex.map(() => false);
  return hasComplexForm(signature) ? [real, signature.complex] : [real];
}

/** The result of `fn(...args)`, or the error that it throws. */
export function attempt({ fn }: Pick<Subject, "fn">, args: unknown[]): Ending {
  try {
    return fn(...args) as Value;
  } catch (error) {
    return error as Error;
  }
}

/** Whether two calls ended in the same bits, or in the same error. */
export function isSame(a: Ending, b: Ending): boolean {
  if (a instanceof Error || b instanceof Error) return String(a) === String(b);
  if (typeof a === "number" || typeof b === "number") return Object.is(a, b);
  return Object.is(a.re, b.re) && Object.is(a.im, b.im);
}

/** Asserts that a `rule` `holds` for the call `name(...args)`, which ended in `got`. */
export function assertRule(
  holds: boolean,
  rule: string,
  name: string,
  args: unknown[],
  got: unknown,
): void {
  if (holds) return;
  const show = (x: unknown): string => x instanceof Error ? String(x) : Deno.inspect(x);
  const message = `${rule}, but ${name}(${args.map(show).join(", ")}) gives ${show(got)}`;
  throw new AssertionError({ message });
}
