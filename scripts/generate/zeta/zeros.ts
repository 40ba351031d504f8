/** The first zeros of ζ on the critical line, for the tests. */
import { native } from "../../arb/library.ts";
import type { Output } from "../emit.ts";

const COUNT = 100;
/** Arb's flag for a correctly rounded result. */
const CORRECT_ROUNDING = 2;

function height(n: number): number {
  const zero = new Float64Array(2), wrapper = native("arb_fpwrap_cdouble_zeta_zero", "pli:i");
  if (wrapper(new Uint8Array(zero.buffer), n, CORRECT_ROUNDING) !== 0) {
    throw new Error(`No zero ${n}`);
  }
  return zero[1];
}

export default function generate(): Output[] {
  const generated = "Generated from Arb by `deno task generate zeta/zeros`. Do not edit.";
  const heights = Array.from({ length: COUNT }, (_, i) => height(i + 1));
  const text = `${JSON.stringify({ generated, heights }, null, 1)}\n`;
  return [{ path: "packages/zeta/testdata/zeros.json", text }];
}
