export { expIntegralE1 } from "./exp_integral_e1.ts";
export { expIntegralEi } from "./exp_integral_ei.ts";
export { logIntegral } from "./log_integral.ts";
