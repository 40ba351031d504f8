/** The table of the extended logarithm. */
import { ball } from "../../arb/mod.ts";
import { constant, generatedModule, type Output, table } from "../emit.ts";
import { headAndTail } from "../heads.ts";
import { range } from "../sequences.ts";

/** The high word next to √½ from which cells of 2^14 words put 1 in the middle of one. */
const START = 0x3fe6a000;
const CELL_WORDS = 1 << 14;

function fromHighWord(word: number): number {
  const view = new DataView(new ArrayBuffer(8));
  view.setInt32(0, word);
  return view.getFloat64(0);
}

/** The multiple c of 2^-8 that keeps r = mc - 1 least over a cell, with every r a double. */
function shortInverse(from: number, to: number): number {
  if (from < 1 && to > 1) return 1;
  const largestR = (c: number): number => Math.max(1 - from * c, to * c - 1);
  const unitOfM = from < 1 ? 2 ** -53 : 2 ** -52;
  const exact = range(128, 384)
    .filter((n) => largestR(n / 256) <= 2 ** 53 * unitOfM * (n & -n) / 256)
    .map((n) => n / 256);
  const best = exact.reduce((a, b) => largestR(b) < largestR(a) ? b : a);
  if (largestR(best) > 2 ** -6.4) throw new Error(`The cell at ${from} is too wide`);
  return best;
}

export default function generate(): Output[] {
  const rows = range(0, 63).map((i) => {
    const word = START + i * CELL_WORDS;
    const c = shortInverse(fromHighWord(word), fromHighWord(word + CELL_WORDS));
    return [c, ...headAndTail(ball(c).log().neg())];
  });
  const [head, tail] = headAndTail(ball(2).log());
  return [generatedModule("packages/constants/_data/log_extended.ts", import.meta.url, [
    constant("LOG_CELLS_START", "The high word at which the first cell starts, next to √½.", START),
    constant("LN2_HEAD", "log 2 in units of 2^-24, rounded.", head),
    constant("LN2_TAIL", "What LN2_HEAD·2^-24 lacks of log 2.", tail),
    table(
      "LOG_CELLS",
      "For each of 64 cells: a short c next to 1/m, then -log c in units of 2^-24, then the rest.",
      rows,
    ),
  ])];
}
