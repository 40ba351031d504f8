export { type Complex, complex } from "./complex.ts";
