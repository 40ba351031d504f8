export { digamma } from "./digamma.ts";
export { invDigamma } from "./inv_digamma.ts";
export { invTrigamma } from "./inv_trigamma.ts";
export { polygamma } from "./polygamma.ts";
export { trigamma } from "./trigamma.ts";
