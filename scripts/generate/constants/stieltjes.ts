/** The Stieltjes constants, from the Taylor series of ζ(s) - 1/(s - 1) at s = 1. */
import { arbVector, ball, isTightAgainst, withPrecision } from "../../arb/mod.ts";
import { generatedModule, type Output, table } from "../emit.ts";
import { factorial } from "../sequences.ts";

const COUNT = 501;
/** The series is summed to an absolute error, and its last coefficient is about 2^-3090. */
const WORKING_BITS = 3400;
const CERTAIN_BITS = 128;
const WITHOUT_POLE = 1;

export default function generate(): Output[] {
  const series = withPrecision(
    WORKING_BITS,
    () => arbVector(COUNT, "_acb_poly_zeta_cpx_series", ball(1), ball(1), WITHOUT_POLE, COUNT),
  );
  const values = series.map((coefficient, n) => {
    const value = coefficient.mul(factorial(n)).mul((-1) ** n);
    if (!isTightAgainst(value, value.abs(), CERTAIN_BITS)) throw new Error(`γ(${n}) is not tight`);
    return value;
  });
  return [generatedModule("packages/constants/_data/stieltjes.ts", import.meta.url, [
    table("STIELTJES", "γ(n) at index n, correctly rounded.", values),
  ])];
}
