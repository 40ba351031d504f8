export * from "./ball.ts";
export * from "./root.ts";
export * from "./tighten.ts";
