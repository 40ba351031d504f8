export * from "../arb/mod.ts";
export * from "./declare.ts";
export * from "./draw.ts";
