/**
 * ζ and η at whole arguments from -36 up.
 *
 * @module
 */
import { LAST_POWER, WHOLE_ETA, WHOLE_ZETA } from "../_data/related.ts";

const zeta = WHOLE_ZETA, eta = WHOLE_ETA, origin = LAST_POWER;

/** ζ(m), and 0 at its pole. */
export function wholeZeta(m: number): number {
  return m + origin < zeta.length ? zeta[m + origin] : 1;
}

/** η(m). */
export function wholeEta(m: number): number {
  return m + origin < eta.length ? eta[m + origin] : 1;
}
