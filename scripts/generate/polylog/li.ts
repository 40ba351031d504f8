/** The tables of Li2, Li3 and Li4. `packages/polylog/li/_order.ts` says what each is for. */
import { highPart } from "@specfun/constants/internal/double-double";
import { arb, type Ball, ball, findRoot } from "../../arb/mod.ts";
import {
  comment,
  constant,
  generatedModule,
  literal,
  type Output,
  powerOfTwo,
  single,
  table,
} from "../emit.ts";
import { cut } from "../heads.ts";
import { binadePieces, fitPieces, type Piece } from "../pieces.ts";
import { factorial, terms, wholeZeta } from "../sequences.ts";
import { seriesInMu, seriesInU } from "./_li_series.ts";

/** Where to look for the zero of Re Li_n beyond 1, by n. */
const ZERO_GUESSES = new Map([[2, 12.6], [3, 85.2], [4, 592]]);

const ROW_DEGREE = 12;
const ROW_TOLERANCE = 2 ** -58;
/** The row about the zero reaches this far to either side, as a part of the zero. */
const ZERO_REACH = 1 / 16;

/** The heads of the inversion formula are short enough for exact steps in single precision too. */
const INVERSION_BITS = 10;
/** The kernel for single precision has cubics, this many to each binade of 1 - x. */
const SINGLE_ROWS_PER_BINADE = 16;
const SINGLE_TOLERANCE = 2 ** -26;
/** The heads of its rows, which lie between 1/4 and 2, have at most 12 bits. */
const SINGLE_BITS = 11;

/** The largest |z| of the series in z, and the largest |u| and |μ| of the other two. */
const DISC_RADIUS = 0.4;
const LOG_RADIUS = 1.66;
/** A series ends where its terms have fallen below this, about ε/5. */
const NEGLIGIBLE = 5e-17;
/** The kernel takes a series' terms in groups of this many. */
const GROUP = 4;
const MOST_TERMS = 48;

const li = (n: number, x: Ball): Ball => arb("acb_polylog_si", n, x).real();

/** The whole groups of `series` that matter within `radius`. */
function truncated(series: Ball[], radius: number): Ball[] {
  const last = series.findLastIndex((c, k) => !c.abs().mul(radius ** k).isBelow(NEGLIGIBLE));
  if (last >= series.length - GROUP) throw new Error("A series needs more terms");
  return series.slice(0, GROUP * Math.ceil((last + 1) / GROUP));
}

/** Li_n/z in powers of z. */
function taylorSeries(n: number): Ball[] {
  return terms(MOST_TERMS, (k) => ball(k + 1).pow(-n));
}

/**
 * Re(Li_n(x) + (-1)^n Li_n(1/x)) = 2 Σ Li_2j(±1) L^(n-2j)/(n-2j)!, where L = log|x|, ±1 is the sign
 * of x and Li_0(±1) counts as ζ(0). Gives its leading coefficient, and then its roots in L².
 */
function inversionFactors(n: number, sign: 1 | -1): number[][] {
  const [leading, ...others] = terms((n >> 1) + 1, (j) => {
    const atUnit = j === 0 || sign > 0 ? wholeZeta(2 * j) : li(2 * j, ball(-1));
    return atUnit.mul(2).div(factorial(n - 2 * j));
  });
  const [p, q] = others.map((c) => c.div(leading));
  const roots = n < 4
    ? [p.neg()]
    : [1, -1].map((side) => p.mul(p).sub(q.mul(4)).sqrt().mul(side).sub(p).div(2));
  return [leading, ...roots].map((value) => cut(value, [INVERSION_BITS]));
}

/** A table of rows for `f`, each with its centre first and a leading coefficient of 26 bits. */
function rowTable(name: string, what: string, f: (x: Ball) => Ball, pieces: Piece[]): string {
  const { rows, error } = fitPieces(pieces, { f, degree: ROW_DEGREE, tolerance: ROW_TOLERANCE });
  const laidOut = rows.map(([high, low, ...others], i) => {
    const head = highPart(high);
    return [pieces[i].centre, head, (high - head) + low, ...others];
  });
  return table(name, `${what}, within ${powerOfTwo(error)}.`, laidOut);
}

/** Each binade of 1 - x from 1/16 to 8 in `parts` pieces. */
function byDistanceFromOne(parts: number): Piece[] {
  return binadePieces(-4, 3, parts)
    .map(({ from, to, centre }) => ({ from: 1 - to, to: 1 - from, centre: 1 - centre }));
}

/** The `ratio` table for the kernel in single precision. Its rows leave out their centres. */
function singleRatio(n: number): string {
  const f = (x: Ball): Ball => li(n, x).div(x);
  const problem = { f, degree: 3, tolerance: SINGLE_TOLERANCE };
  const { rows, error } = fitPieces(byDistanceFromOne(SINGLE_ROWS_PER_BINADE), problem, 0);
  const laidOut = rows.map(([constantTerm, ...others]) =>
    [...cut(ball(constantTerm), [SINGLE_BITS]), ...others].map(single)
  );
  const doc = `Li${n}(x)/x as a head and a cubic, within ${powerOfTwo(error)}.`;
  return table(`LI${n}_SINGLE_RATIO`, doc, laidOut);
}

function orderModule(n: number, zeroGuess: number): Output {
  const x0 = findRoot((x) => li(n, x), zeroGuess);
  const [zero, zeroLow] = x0.split();
  const nextToZero = { from: zero * (1 - ZERO_REACH), to: zero * (1 + ZERO_REACH), centre: zero };
  const pieces = byDistanceFromOne(4);

  return generatedModule(`packages/polylog/_data/li${n}.ts`, import.meta.url, [
    `import type { Order } from "../li/_order.ts";`,
    table("inZ", `Li${n}/z in powers of z.`, truncated(taylorSeries(n), DISC_RADIUS)),
    table("inU", `Li${n}/u in powers of u.`, truncated(seriesInU(n, MOST_TERMS), LOG_RADIUS)),
    table(
      "inMu",
      `Li${n}'s regular part in powers of μ.`,
      truncated(seriesInMu(n, MOST_TERMS), LOG_RADIUS),
    ),
    rowTable("ratio", `Li${n}(x)/x from 15/16 to -7`, (x) => li(n, x).div(x), pieces),
    rowTable("slope", `Re Li${n}(x)/(x - x₀)`, (x) => li(n, x).div(x.sub(x0)), [nextToZero]),
    table("inversionNegative", "The inversion formula for x < 0.", inversionFactors(n, -1)),
    table("inversionPositive", "The inversion formula for x > 1.", inversionFactors(n, 1)),
    constant("zero", `The zero x₀ of Re Li${n}.`, zero),
    `${comment(`All that the kernels need for Li${n}.`)}
    export const LI${n}: Order = {
      n: ${n}, zetaLow: ${literal(wholeZeta(n).split()[1])},
      zero, zeroLow: ${literal(zeroLow)},
      inZ, inU, inMu, ratio, slope, inversionNegative, inversionPositive,
    };`,
  ]);
}

export default function generate(): Output[] {
  const singles = [...ZERO_GUESSES.keys()].map(singleRatio);
  return [
    ...[...ZERO_GUESSES].map(([n, zeroGuess]) => orderModule(n, zeroGuess)),
    generatedModule("packages/polylog/_simd/_data/li_single.ts", import.meta.url, singles),
  ];
}
