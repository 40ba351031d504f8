export { expIntegralE } from "./exp_integral_e.ts";
export { expIntegralEScaled } from "./exp_integral_e_scaled.ts";
