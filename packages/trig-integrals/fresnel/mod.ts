export { fresnelC } from "./fresnel_c.ts";
export { fresnelS } from "./fresnel_s.ts";
