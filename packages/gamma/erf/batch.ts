export {
  dawsonComplex,
  erfcComplex,
  erfComplex,
  erfcxComplex,
  erfiComplex,
  faddeeva,
  faddeevaComplex,
} from "./_complex_batch.ts";
export { dawson, erf, erfc, erfcx, erfi, invErf, invErfc, logErfc } from "./_real_batch.ts";
