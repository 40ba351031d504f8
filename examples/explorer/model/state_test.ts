import { assertEquals } from "@std/assert";
import { findEntry } from "./catalog.ts";
import { fromHash, initialState, toHash } from "./state.ts";

Deno.test("a state survives its hash", () => {
  const state = {
    ...initialState(findEntry("polylog")!),
    parameters: { s: "0.5 + 14i" },
    point: "#&=%2C <b>",
    plane: { x: 1 / 3, y: -1e21, width: 1e30, height: 2e30 },
  };
  assertEquals(fromHash(toHash(state)), state);
});

Deno.test("what is unusable in a hash takes its initial value", () => {
  const views = ["", "1,2", "0,0,0,0", "0,0,-1,1", "a,b,c,d", "1e308,0,1,1", "0,0,Infinity,1"];
  for (const hash of ["", "#%", "#f=constructor", ...views.map((v) => `#curve=${v}&plane=${v}`)]) {
    assertEquals(fromHash(hash), initialState(findEntry("gamma")!), hash);
  }
  assertEquals(fromHash("#f=fresnelS&plane=0,0,1,1").plane, undefined);
});
