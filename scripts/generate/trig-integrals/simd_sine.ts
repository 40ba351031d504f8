/** The rows of Si and Ci by the width of a kernel: the scalar ones, and shorter ones for `f32`. */
import { generatedModule, type Output } from "../emit.ts";
import { ciCurve, siCurve } from "./_sine_curves.ts";
import { rowsPerWidth } from "./_singles.ts";

export default function generate(): Output[] {
  return [generatedModule("packages/trig-integrals/_simd/_data/sine.ts", import.meta.url, [
    `import { CI_ROWS } from "../../_data/ci.ts";\nimport { SI_ROWS } from "../../_data/si.ts";`,
    rowsPerWidth("Si", siCurve()),
    rowsPerWidth("Ci", ciCurve()),
  ])];
}
