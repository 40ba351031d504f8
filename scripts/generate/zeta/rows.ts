/** The piecewise polynomials of ζ and its kin. `packages/zeta/riemann/_rows.ts` gives the layout. */
import { highPart } from "@specfun/constants/internal/double-double";
import { type Ball, ball, scoped } from "../../arb/mod.ts";
import { beta, hurwitz, zeta, zetaDerivative } from "../../reference/zeta/_functions.ts";
import { constant, generatedModule, type Output, powerOfTwo, table } from "../emit.ts";
import { fit } from "../fit.ts";
import { evenPieces, type Piece } from "../pieces.ts";

const WIDTH = 0.5, DEGREE = 13, TOLERANCE = 2 ** -57;
/** Rows with their centre in this range leave the pole out. */
const POLE_FROM = -3, POLE_TO = 5;

interface Subject {
  name: string;
  what: string;
  f: (s: Ball) => Ball;
  /** The first and the last centre. */
  centres: [number, number];
  /** The order of the pole at 1, and its coefficient. */
  pole?: { order: number; coefficient: number };
  /** What is subtracted from f, for s > 1, with no loss of relative accuracy. */
  limit?: number;
}

/** The constant term is the value at the centre, so that zeros and whole numbers come out exact. */
function fitRow({ f, pole, limit = 0 }: Subject, piece: Piece): { row: number[]; error: number } {
  const { centre } = piece;
  const order = pole && centre >= POLE_FROM && centre <= POLE_TO ? pole.order : 0;
  const weight = (s: Ball): Ball => s.sub(1).pow(order);
  const g = (s: Ball): Ball => f(s).mul(weight(s));
  const first = centre === 1 && pole ? ball(pole.coefficient) : g(ball(centre));
  const { coefficients: [slope, ...others], error } = fit({
    ...piece,
    // Lopsided, so that no sample falls on the centre.
    to: piece.to + 2 ** -20,
    f: (s) => g(s).sub(first).div(s.sub(centre)),
    size: (s, quotient) => {
      if (first.toNumber() === 0) return quotient.abs();
      const value = first.add(quotient.mul(s.sub(centre)));
      return value.sub(weight(s).mul(centre > 1 ? limit : 0)).abs().div(WIDTH / 2);
    },
    degree: DEGREE - 1,
    tolerance: TOLERANCE,
  });
  const head = highPart(slope.toNumber());
  const rest = [slope.sub(head), ...others].map((c) => c.toNumber());
  return { row: [...first.split(), head, ...rest], error };
}

function rowsModule(subject: Subject): Output {
  const { name, what, centres: [first, last] } = subject, prefix = name.toUpperCase();
  const fits = evenPieces(first, WIDTH, (last - first) / WIDTH + 1)
    .map((piece) => scoped(() => fitRow(subject, piece)));
  const error = powerOfTwo(Math.max(...fits.map(({ error }) => error)));
  const bounds: [string, string, number, boolean][] = [
    ["FROM", "Where the first row starts.", first - WIDTH / 2, true],
    ["TO", "Where the last row ends.", last + WIDTH / 2, true],
    [
      "POLE_FROM",
      "Where the rows start to leave the pole out.",
      POLE_FROM - WIDTH / 2,
      first < POLE_FROM,
    ],
    [
      "POLE_TO",
      "Where the rows cease to leave the pole out.",
      POLE_TO + WIDTH / 2,
      "pole" in subject,
    ],
  ];
  return generatedModule(`packages/zeta/_data/${name}_rows.ts`, import.meta.url, [
    ...bounds.flatMap(([key, doc, s, applies]) =>
      applies ? constant(`${prefix}_${key}`, doc, s) : []
    ),
    table(`${prefix}_ROWS`, `${what}, within ${error}.`, fits.map(({ row }) => row)),
  ]);
}

export default function generate(): Output[] {
  const subjects: Subject[] = [
    {
      name: "zeta",
      what: "ζ(s), times s - 1 next to the pole",
      f: zeta,
      centres: [-22, 22],
      pole: { order: 1, coefficient: 1 },
      limit: 1,
    },
    {
      name: "derivative",
      what: "ζ′(s), times (s - 1)² next to the pole",
      f: zetaDerivative,
      centres: [-1, 22],
      pole: { order: 2, coefficient: -1 },
    },
    { name: "beta", what: "β(s)", f: beta, centres: [0, 16] },
    {
      name: "tail",
      what: "2^s·(ζ(s) - 1) in powers of s/8",
      f: (x) => hurwitz(x.mul(8), ball(2)).mul(ball(256).pow(x)),
      centres: [3, 12.5],
    },
  ];
  return subjects.map(rowsModule);
}
