/** The peers from npm. */
// Its ES module assigns to `__proto__`, which is why the task passes `--unsafe-proto`.
import cephes from "cephes";
import type { Body } from "./contender.ts";
import { STDLIB } from "./stdlib.ts";

/** Loads and binds `cephes` and `stdlib`. */
export async function javascriptPeers(): Promise<
  Record<"cephes" | "stdlib", (expression: string) => Body>
> {
  const specifier = "Deno" in globalThis ? `npm:${STDLIB.name}@${STDLIB.version}` : STDLIB.name;
  const stdlib = (await import(specifier)).default;
  await cephes.compiled;
  return {
    cephes: (expression) => libraryBody(cephes, expression),
    stdlib: (expression) => libraryBody(stdlib, expression),
  };
}

/**
 * Binds the exports that `expression` calls as constants, so that no call pays for a look-up.
 * `$pair` is there for the functions that can write two results without making an array.
 */
function libraryBody(library: object, expression: string): Body {
  const called: string[] = expression.match(/(?<![.\w$])[a-z]\w*(?=[(.])/g) ?? [];
  const used = Object.entries(library).filter(([name]) => called.includes(name));
  return { scope: { ...Object.fromEntries(used), $pair: new Float64Array(2) }, value: expression };
}
