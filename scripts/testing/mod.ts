/** What the packages' tests share, as `@specfun/testing`. It needs neither Arb nor JSR. */
export { BOUND } from "../reference/declare.ts";
export * from "./assertions.ts";
export * from "./properties.ts";
export * from "./regions.ts";
