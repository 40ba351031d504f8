/**
 * ζ and η at whole arguments from -36 up.
 *
 * @module
 */
import { WHOLE_ETA, WHOLE_ORIGIN, WHOLE_ZETA } from "../_data/whole_order.ts";

const zeta = WHOLE_ZETA, eta = WHOLE_ETA, origin = WHOLE_ORIGIN;

/** ζ(m), and 0 at its pole. */
export function wholeZeta(m: number): number {
  return m + origin < zeta.length ? zeta[m + origin] : 1;
}

/** η(m). */
export function wholeEta(m: number): number {
  return m + origin < eta.length ? eta[m + origin] : 1;
}
