import { checkReal } from "../internal/arguments.ts";

/** A complex number. Any object of this shape will do. */
export interface Complex {
  /** The real part. */
  re: number;
  /** The imaginary part. On a branch cut, the sign of its zero picks the side. */
  im: number;
}

/**
 * The complex number re + i·im.
 *
 * @example
 * ```ts
 * import { complex } from "@specfun/constants/complex";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(complex(1, -2), { re: 1, im: -2 });
 * ```
 */
export function complex(re: number, im: number): Complex {
  return { re: checkReal("complex", "re", re), im: checkReal("complex", "im", im) };
}
