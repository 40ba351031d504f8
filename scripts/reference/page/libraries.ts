import type { Libraries } from "./peers.ts";

/**
 * Loads the peers. Cephes throws from inside WebAssembly and leaves its stack pointer behind, so
 * that enough failures would spoil later results. So its instances are noted as they are made.
 */
export async function loadLibraries(): Promise<Libraries> {
  const { instantiate } = WebAssembly, resets: (() => void)[] = [];
  Reflect.set(
    WebAssembly,
    "instantiate",
    async (code: BufferSource, imports: WebAssembly.Imports) => {
      const made = await instantiate(code, imports);
      const exports = made.instance.exports as Record<string, (top?: number) => number>;
      const top = exports.emscripten_stack_get_current();
      resets.push(() => exports._emscripten_stack_restore(top));
      return made;
    },
  );
  const bind = await (await import("../../bench/javascript_peers.ts")).javascriptPeers();
  WebAssembly.instantiate = instantiate;
  if (resets.length === 0) throw new Error("Cephes' WebAssembly was not seen to load");
  return { bind, recover: () => resets.forEach((reset) => reset()) };
}
