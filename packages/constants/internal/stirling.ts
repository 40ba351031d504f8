/**
 * log Γ in the right half-plane: `…Extended` to about 60 bits, `…Precise` to about 100.
 *
 * A real extended result is returned as its high part, with the low part left in `low[0]`. Nothing
 * here allocates or reflects; NaN gives NaN.
 *
 * @module
 */
export { STIRLING_FROM, STIRLING_SERIES } from "../_data/stirling.ts";
export { complexLogGammaExtended, complexStirlingCorrection } from "./stirling/complex.ts";
export { stirlingCorrection } from "./stirling/correction.ts";
export { complexLogGammaPrecise, logGammaPrecise } from "./stirling/precise.ts";
export { logGamma1pExtended, logGammaExtended } from "./stirling/real.ts";
