export { hurwitzZeta } from "./hurwitz_zeta.ts";
