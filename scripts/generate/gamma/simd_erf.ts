/** The single-precision tables of the error functions' kernels. In double they share the scalar ones. */
import { constant, generatedModule, type Output, polynomial, table } from "../emit.ts";
import { shortened } from "../heads.ts";
import { binadePieces } from "../pieces.ts";
import {
  centralFactor,
  erfcx,
  erfRows,
  gaussNodes,
  gaussStep,
  gaussTail,
  rowTable,
  shiftedBinades,
  TAIL_EXPONENT,
} from "./_erf.ts";

const ERF_PER_UNIT = 32, ERF_END = 4;
const ERFC_END = 10.25;
const SINGLE = { headBits: 12, degree: 3, tolerance: 2 ** -26 };

export default function generate(): Output[] {
  const stepHead = shortened(gaussStep(), 10);
  return [generatedModule("packages/gamma/_simd/_data/erf_single.ts", import.meta.url, [
    constant(
      "SINGLE_ERF_ROWS_PER_UNIT",
      "Row k of SINGLE_ERF_ROWS starts at x = k over this.",
      ERF_PER_UNIT,
    ),
    constant(
      "SINGLE_ERF_END",
      "Where SINGLE_ERF_ROWS ends. From here on erf x rounds to 1.",
      ERF_END,
    ),
    table(
      "SINGLE_ERF_ROWS",
      "erf x - min(x, 1) in powers of the distance from the row's start, within 2^-26 of erf x.",
      erfRows(ERF_PER_UNIT, ERF_END, SINGLE.degree, SINGLE.tolerance),
    ),
    constant(
      "SINGLE_ERFC_END",
      "Where SINGLE_ERFCX_ROWS ends. From here on erfc x rounds to 0.",
      ERFC_END,
    ),
    rowTable(
      "SINGLE_ERFCX_ROWS",
      "erfcx x, by 32nds of a binade of 1 + x",
      shiftedBinades(4, 32).filter(({ from }) => from <= ERFC_END),
      { f: erfcx },
      SINGLE,
    ),
    constant("SINGLE_GAUSS_STEP_HEAD", "The first 10 bits of log(2)/64.", stepHead),
    constant("SINGLE_GAUSS_STEP_TAIL", "The rest of log(2)/64.", gaussStep().sub(stepHead)),
    table(
      "SINGLE_GAUSS_NODES",
      "For j < 64: the first 12 bits of 2^(-j/64), then the logarithm of the factor that they lack.",
      gaussNodes(SINGLE.headBits).flat(),
    ),
    polynomial(
      "singleGaussTail",
      "P in e^r = 1 + r + r² P(r), within 2^-26 for the r that these nodes leave.",
      gaussTail({ ...SINGLE, degree: 1 }),
    ),
    rowTable(
      "SINGLE_CENTRAL_ROWS",
      "invErfc(q)/(1 - q), by 16ths of a binade of q up to 1",
      binadePieces(TAIL_EXPONENT, 0, 16),
      { f: centralFactor },
      SINGLE,
    ),
  ])];
}
