/** Pairs a table of the scalar code with a shorter one, for the kernels in single precision. */
import { comment, powerOfTwo, single } from "../emit.ts";
import type { Problem } from "../fit.ts";
import { fitted } from "../fitted.ts";
import { type Curve, fitRows, type Format } from "./_rows.ts";

const SINGLE: Format = {
  fractionBits: 23,
  round: Math.fround,
  degree: 8,
  tolerance: 2 ** -27,
  step: 2 ** -11,
};

/** The rows of the function `name`. The module must import those for doubles. */
export function rowsPerWidth(name: string, curve: Curve): string {
  const { rows, error } = fitRows(curve, SINGLE), stem = name.toUpperCase();
  const singles = rows.map((row) => row.map(single));
  return `${comment(`The rows of ${name}. Those for singles are within ${powerOfTwo(error)}.`)}
    export const ${stem}_TABLE = { f64: ${stem}_ROWS, f32: [${singles}] };`;
}

/** The polynomial `name`. The module must import that for doubles under `doubles`. */
export function fittedPerWidth(name: string, problem: Problem): string {
  return `${fitted(`${name}OfSingle`, `\`${name}\` for singles`, problem)}

    ${comment(`\`${name}\` by width.`)}
    export const ${name} = { f64: doubles.${name}, f32: ${name}OfSingle };`;
}
