/** The regions of the Fresnel integrals. */
import {
  arbMany,
  atAndNear,
  BOUND,
  type Declaration,
  huge,
  logUniform,
  oneOf,
  signed,
  tiny,
  uniform,
  whole,
} from "../mod.ts";

export default ["fresnelS", "fresnelC"].map((name, part): Declaration => ({
  name,
  form: "real",
  bound: BOUND.A,
  reference: (x) => arbMany(2, "acb_hypgeom_fresnel", x, 1)[part],
  regions: {
    "±3": uniform(-3, 3),
    "3 to 20": signed(logUniform(3, 20)),
    "20 to 1e17": signed(logUniform(20, 1e17)),
    "tiny and subnormal": signed(oneOf(tiny, logUniform(1e-110, 1e-100), logUniform(1e-10, 1))),
    "huge": signed(huge),
    "seams": signed(atAndNear(oneOf((random) => whole(1, 24)(random) / 8, oneOf(3, 4e6, 2e16)))),
  },
}));
