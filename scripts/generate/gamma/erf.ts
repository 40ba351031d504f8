/** The coefficients of the real erf, erfcx and Dawson's integral. */
import { type Ball, pi } from "../../arb/mod.ts";
import {
  constant,
  extendedConstant,
  generatedModule,
  type Output,
  polynomial,
  powerOfTwo,
  table,
} from "../emit.ts";
import { fit } from "../fit.ts";
import { shortened } from "../heads.ts";
import {
  dawson,
  erfcx,
  erfRows,
  gaussNodes,
  gaussStep,
  gaussTail,
  rowTable,
  shiftedBinades,
} from "./_erf.ts";

const ERF_PER_UNIT = 8, ERF_END = 6;
const ERFCX_BINADES = 5, ERFCX_END = 2 ** ERFCX_BINADES - 1;
const DAWSON_PER_UNIT = 6, DAWSON_START = 0.5, DAWSON_END = 8;

/** Fits P in g(u) = 1 + u P(u) for 0 ≤ u ≤ `to`. */
function tail(name: string, doc: string, g: (u: Ball) => Ball, to: number, degree: number): string {
  const f = (u: Ball): Ball => g(u).sub(1).div(u);
  const problem = { f, size: (u: Ball) => u.inv(), from: 0, to, degree, tolerance: 2 ** -58 };
  const { coefficients, error } = fit(problem);
  return polynomial(name, `${doc}, within ${powerOfTwo(error)}.`, coefficients);
}

function erfDeclarations(): string[] {
  return [
    constant("ERF_ROWS_PER_UNIT", "Row k of ERF_ROWS starts at x = k over this.", ERF_PER_UNIT),
    constant("ERF_END", "Where ERF_ROWS ends. From here on erf x rounds to 1.", ERF_END),
    table(
      "ERF_ROWS",
      "erf x - min(x, 1) in powers of the distance from the row's start, within 2^-54.5 of erf x.",
      erfRows(ERF_PER_UNIT, ERF_END, 9, 2 ** -54.5),
    ),
  ];
}

function erfcxDeclarations(): string[] {
  const far = (u: Ball): Ball => erfcx(u.sqrt().inv()).mul(pi().div(u).sqrt());
  return [
    extendedConstant("INVERSE_SQRT_PI", "1/√π.", pi().sqrt().inv()),
    constant("HALF_SQRT_PI", "√π/2.", pi().sqrt().div(2)),
    constant("ERFCX_END", "Where ERFCX_ROWS ends.", ERFCX_END),
    rowTable(
      "ERFCX_ROWS",
      "erfcx x, by eighths of a binade of 1 + x",
      shiftedBinades(ERFCX_BINADES, 8),
      {
        f: erfcx,
      },
    ),
    tail(
      "erfcxFar",
      "P in √π x erfcx x = 1 + P(1/x²)/x² from ERFCX_END on",
      far,
      ERFCX_END ** -2,
      4,
    ),
  ];
}

function gaussDeclarations(): string[] {
  const stepHead = shortened(gaussStep(), 32);
  return [
    constant("GAUSS_STEP_HEAD", "The first 32 bits of log(2)/64.", stepHead),
    constant("GAUSS_STEP_TAIL", "The rest of log(2)/64.", gaussStep().sub(stepHead)),
    table(
      "GAUSS_NODES",
      "For j < 64: the first 26 bits of 2^(-j/64), then the logarithm of the factor that they lack.",
      gaussNodes(26).flat(),
    ),
    polynomial(
      "gaussTail",
      "P in e^r = 1 + r + r² P(r), within 2^-57 for |r| ≤ log(2)/128.",
      gaussTail({ headBits: 26, degree: 3, tolerance: 2 ** -57 }),
      0,
    ),
  ];
}

function dawsonDeclarations(): string[] {
  const near = (u: Ball): Ball => dawson(u.sqrt()).div(u.sqrt());
  const far = (u: Ball): Ball => dawson(u.sqrt().inv()).div(u.sqrt()).mul(2);
  const pieces = Array.from({ length: (DAWSON_END - DAWSON_START) * DAWSON_PER_UNIT }, (_, k) => {
    const from = DAWSON_START + k / DAWSON_PER_UNIT, to = from + 1 / DAWSON_PER_UNIT;
    return { from, to, centre: Math.round((from + to) * 32) / 64 };
  });
  return [
    constant("DAWSON_START", "Where DAWSON_ROWS starts.", DAWSON_START),
    constant("DAWSON_END", "Where DAWSON_ROWS ends.", DAWSON_END),
    constant("DAWSON_ROWS_PER_UNIT", "The rows for each unit of x.", DAWSON_PER_UNIT),
    tail("dawsonNear", "P in F(x) = x + x³ P(x²) up to DAWSON_START", near, DAWSON_START ** 2, 8),
    rowTable("DAWSON_ROWS", "Dawson's integral F(x)", pieces, { f: dawson }),
    tail("dawsonFar", "P in 2x F(x) = 1 + P(1/x²)/x² from DAWSON_END on", far, DAWSON_END ** -2, 9),
  ];
}

export default function generate(): Output[] {
  return [
    generatedModule("packages/gamma/_data/erf.ts", import.meta.url, erfDeclarations()),
    generatedModule("packages/gamma/_data/erfc.ts", import.meta.url, gaussDeclarations()),
    generatedModule("packages/gamma/_data/erfcx.ts", import.meta.url, erfcxDeclarations()),
    generatedModule("packages/gamma/_data/dawson.ts", import.meta.url, dawsonDeclarations()),
  ];
}
