export { cosIntegral } from "./cos_integral.ts";
export { coshIntegral } from "./cosh_integral.ts";
export { sinIntegral } from "./sin_integral.ts";
export { sinhIntegral } from "./sinh_integral.ts";
