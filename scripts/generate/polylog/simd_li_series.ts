/** The Taylor series of the complex Li2, Li3 and Li4 kernels, cut to each width. */
import { type Ball, ball } from "../../arb/mod.ts";
import { constant, generatedModule, type Output } from "../emit.ts";
import { wholeZeta } from "../sequences.ts";
import { EPSILON, tablePerWidth, type Width } from "../simd/widths.ts";
import { seriesInMu, seriesInU } from "./_li_series.ts";

/** The largest |u| and |μ| in their regions. It is met at z = e^(±iπ/3), where |Li_n| is near 1. */
const REACH = Math.PI / 3;
/** Terms computed: they shrink about sixfold each, so the rest is far below either ε. */
const TERMS = 40;

/** Li_n(1 - e^-u) in powers of u. */
function liInU(n: number): Ball[] {
  return [ball(0), ...seriesInU(n, TERMS - 1)];
}

/** The shortest start of `series` whose remainder stays below ε/2. */
function truncate(series: Ball[], width: Width): Ball[] {
  const length = series.findIndex((_, start) => {
    const rest = series.slice(start).map((c, k) => Math.abs(c.toNumber()) * REACH ** (start + k));
    return rest.reduce((sum, term) => sum + term) < EPSILON[width] / 2;
  });
  return series.slice(0, length);
}

export default function generate(): Output[] {
  const accuracy = "within ε/2 up to a modulus of π/3";
  return [generatedModule("packages/polylog/_simd/_data/li_series.ts", import.meta.url, [
    constant("ZETA_2", "ζ(2) = π²/6.", wholeZeta(2)),
    constant("TWICE_ETA_4", "2η(4) = 7π⁴/360.", wholeZeta(4).mul(7 / 4)),
    tablePerWidth(
      "LI2_ODD_TAIL",
      `P in Li2(1 - e^-u) = u - u²/4 + u³ P(u²), ${accuracy}.`,
      (width) => truncate(liInU(2), width).filter((_, k) => k >= 3 && k % 2 === 1),
    ),
    ...[3, 4].map((n) =>
      tablePerWidth(
        `LI${n}_SERIES`,
        `Li${n}(1 - e^-u) in powers of u, ${accuracy}.`,
        (width) => truncate(liInU(n), width),
      )
    ),
    ...[2, 3, 4].map((n) =>
      tablePerWidth(
        `LI${n}_NEAR_ONE`,
        `Li${n}(e^μ) without its logarithmic term, in powers of μ, ${accuracy}.`,
        (width) => truncate(seriesInMu(n, TERMS), width),
      )
    ),
  ])];
}
