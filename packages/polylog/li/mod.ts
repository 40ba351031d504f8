export { li2 } from "./li2.ts";
export { li3 } from "./li3.ts";
export { li4 } from "./li4.ts";
