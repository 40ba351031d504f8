/** The Fresnel tables by the width of a kernel: the scalar ones, and shorter ones for `f32`. */
import { generatedModule, type Output } from "../emit.ts";
import { C, LAG, RADIUS, S, SINE_TAIL } from "./_fresnel_curves.ts";
import { fittedPerWidth, rowsPerWidth } from "./_singles.ts";

export default function generate(): Output[] {
  return [generatedModule("packages/trig-integrals/_simd/_data/fresnel.ts", import.meta.url, [
    `import { C_ROWS } from "../../_data/fresnel_c.ts";
    import { S_ROWS } from "../../_data/fresnel_s.ts";
    import * as doubles from "../../_data/fresnel_spiral.ts";`,
    rowsPerWidth("S", S),
    rowsPerWidth("C", C),
    fittedPerWidth("radius", { ...RADIUS, degree: 4, tolerance: 2 ** -26 }),
    fittedPerWidth("lag", { ...LAG, degree: 3, tolerance: 2 ** -19 }),
    fittedPerWidth("sineTail", { ...SINE_TAIL, degree: 4, tolerance: 2 ** -25 }),
  ])];
}
