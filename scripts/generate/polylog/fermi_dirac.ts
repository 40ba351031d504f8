/** The weights of the accelerated Fermi-Dirac series, and fits of the common half-whole orders. */
import { arb, type Ball, ball, pi } from "../../arb/mod.ts";
import { constant, generatedModule, type Output, powerOfTwo, table } from "../emit.ts";
import { binadePieces, fitPieces } from "../pieces.ts";

/** The accelerated series errs by less than 2/5.8^22 of its sum. */
const TERMS = 22;
const DEGREE = 19;
/** The pieces are halves of the binades of x + 4, as wide as the poles at ±iπ allow. */
const SHIFT = 4;

/** Cohen, Rodriguez Villegas and Zagier's weights: tails of the coefficients of T_n(1 + 2x). */
function weights(): Ball[] {
  const coefficients = [ball(1)];
  for (let m = 0; m < TERMS; m++) {
    coefficients.push(
      coefficients[m].mul(2 * (TERMS + m) * (TERMS - m)).div((2 * m + 1) * (m + 1)),
    );
  }
  const tail = (from: number): Ball => coefficients.slice(from).reduce((sum, c) => sum.add(c));
  return Array.from({ length: TERMS }, (_, k) => tail(k + 1).div(tail(0)).mul((-1) ** k));
}

/** F_j(x) by Jonquière's formula. */
function fermiDirac(j: number, x: Ball): Ball {
  const turn = pi().mul(2).timesI(), a = ball(-j);
  const zeta = arb("acb_hurwitz_zeta", a, x.div(turn).add(0.5));
  return zeta.mul(turn.conj().pow(j)).real().mul(arb("acb_gamma", a)).mul(-2);
}

export default function generate(): Output[] {
  const pieces = binadePieces(2, 6, 2).slice(0, -1)
    .map(({ from, to, centre }) => ({
      from: from - SHIFT,
      to: to - SHIFT,
      centre: centre - SHIFT,
    }));
  const fits = [-0.5, 0.5, 1.5, 2.5].map((j) =>
    fitPieces(pieces, { f: (x) => fermiDirac(j, x), degree: DEGREE, tolerance: 2 ** -52 }, 0)
  );
  const error = powerOfTwo(Math.max(...fits.map((fit) => fit.error)));
  return [generatedModule("packages/polylog/_data/fermi_dirac.ts", import.meta.url, [
    table(
      "ALTERNATING_WEIGHTS",
      "The signed weights that sum an alternating series of moments.",
      weights(),
    ),
    constant("PIECES", "How many rows of HALF_ORDERS an order has.", pieces.length),
    constant(
      "ROW_LENGTH",
      "A row holds its centre, and then the coefficients about it.",
      DEGREE + 2,
    ),
    table(
      "HALF_ORDERS",
      `F_j(x) for j = -1/2 to 5/2, within ${error}, on each half binade of x + ${SHIFT} from x = 0 to ${
        pieces.at(-1)!.to
      }.`,
      fits.flatMap(({ rows }) => rows.map((row, i) => [pieces[i].centre, ...row])),
    ),
  ])];
}
