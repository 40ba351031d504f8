/** The part of `@std/assert` that the tests use, for machines that cannot reach JSR. */
import { AssertionError } from "node:assert";

function fail(problem: string, message?: string): never {
  throw new AssertionError({ message: message ? `${problem}: ${message}` : problem });
}

function mismatch(actual: unknown, expected: unknown): string {
  return `Expected ${Deno.inspect(expected)}, got ${Deno.inspect(actual)}`;
}

/** Deep equality under which 0 equals -0 and NaN equals NaN. */
function equal(a: unknown, b: unknown): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return false;
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  if (a instanceof Map || a instanceof Set) return equal([...a], [...b as Iterable<unknown>]);
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length &&
    keys.every((key) => key in b && equal(Reflect.get(a, key), Reflect.get(b, key)));
}

export function assert(condition: unknown, message?: string): asserts condition {
  if (!condition) fail("Assertion failed", message);
}

export function assertEquals<T>(actual: T, expected: T, message?: string): void {
  if (!equal(actual, expected)) fail(mismatch(actual, expected), message);
}

export function assertStrictEquals<T>(
  actual: unknown,
  expected: T,
  message?: string,
): asserts actual is T {
  if (!Object.is(actual, expected)) fail(mismatch(actual, expected), message);
}

export function assertAlmostEquals(
  actual: number,
  expected: number,
  tolerance: number,
  message?: string,
): void {
  if (Object.is(actual, expected) || Math.abs(actual - expected) <= tolerance) return;
  fail(`${mismatch(actual, expected)}, which is not within ${tolerance}`, message);
}

export function assertThrows<E extends Error>(
  action: () => unknown,
  kind: abstract new (...args: never[]) => E,
  messagePart = "",
  message?: string,
): E {
  try {
    action();
  } catch (error) {
    if (error instanceof kind && error.message.includes(messagePart)) return error;
    fail(`Expected a ${kind.name} with "${messagePart}", got ${error}`, message);
  }
  fail(`Expected a ${kind.name}, but nothing was thrown`, message);
}
