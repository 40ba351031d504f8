/** The rows of Si and Ci by the width of a kernel: the scalar ones, and shorter ones for `f32`. */
import { comment, generatedModule, type Output, powerOfTwo } from "../emit.ts";
import { type Curve, fitRows, type Format } from "./_rows.ts";
import { ciCurve, siCurve } from "./_sine_curves.ts";

const SINGLE: Format = {
  fractionBits: 23,
  round: Math.fround,
  degree: 8,
  tolerance: 2 ** -28,
  step: 2 ** -11,
};

function perWidth(name: string, curve: Curve): string {
  const { rows, error } = fitRows(curve, SINGLE), stem = name.toUpperCase();
  const singles = rows.map((row) => row.map((c) => Number(Math.fround(c).toPrecision(9))));
  return `${comment(`The rows of ${name}. Those for singles are within ${powerOfTwo(error)}.`)}
    export const ${stem}_TABLE = { f64: ${stem}_ROWS, f32: [${singles}] };`;
}

export default function generate(): Output[] {
  return [generatedModule("packages/trig-integrals/_simd/_data/sine.ts", import.meta.url, [
    `import { CI_ROWS } from "../../_data/ci.ts";\nimport { SI_ROWS } from "../../_data/si.ts";`,
    perWidth("Si", siCurve()),
    perWidth("Ci", ciCurve()),
  ])];
}
