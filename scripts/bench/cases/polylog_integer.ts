import * as scalar from "@specfun/polylog";
import * as batch from "@specfun/polylog/batch";
import { real, square, type Subject } from "../case.ts";

const x = real(-5, 1), z = square(-5, 5);

export default {
  package: "polylog",
  scalar,
  batch,
  cases: [
    {
      fn: "li2",
      args: { x },
      cephes: "spence(1 - x)",
      stdlib: "spence(1 - x)",
      gsl: "gsl_sf_dilog(x)",
    },
    { fn: "li3", args: { x }, cephes: "polylog(3, x)" },
    { fn: "li4", args: { x }, cephes: "polylog(4, x)" },
    { fn: "li2", args: { z }, gsl: "gsl_sf_complex_dilog_xy_e(z.re, z.im)", arb: "polylog(2, z)" },
    { fn: "li3", args: { z }, arb: "polylog(3, z)" },
    { fn: "li4", args: { z }, arb: "polylog(4, z)" },
  ],
} satisfies Subject;
