/** The part of `@std/testing/types` that the tests use, for machines that cannot reach JSR. */

/** Whether `A` and `B` are the same type, as opposed to assignable to each other. */
export type IsExact<A, B> = (<T>() => T extends A ? 1 : 2) extends (<T>() => T extends B ? 1 : 2)
  ? true
  : false;

/** Fails the type check unless `_expected` has type `T`. */
export function assertType<T extends boolean>(_expected: T): void {}
