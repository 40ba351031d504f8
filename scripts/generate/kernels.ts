/**
 * Compiles each `packages/<package>/_simd/<name>.kernel.ts` in both widths, and embeds the modules
 * in `packages/<package>/_data/<name>_kernel.ts`. Needs no Arb.
 */
import { list, PACKAGES } from "../tree.ts";
import { generatedModule, type Output } from "./emit.ts";
import { compile } from "./simd/compile.ts";

const SUFFIX = ".kernel.ts";

/** The embedded form of every kernel in the tree. */
export default async function generate(): Promise<Output[]> {
  const outputs = [];
  for (const family of PACKAGES) {
    for (const file of list(`packages/${family}/_simd`)) {
      if (file.endsWith(SUFFIX)) outputs.push(await embed(family, file.slice(0, -SUFFIX.length)));
    }
  }
  return outputs;
}

async function embed(family: string, name: string): Promise<Output> {
  const source = `packages/${family}/_simd/${name}${SUFFIX}`;
  const simd = family === "constants"
    ? "../internal/simd/mod.ts"
    : "@specfun/constants/internal/simd";
  return generatedModule(`packages/${family}/_data/${name}_kernel.ts`, import.meta.url, [
    `import type { EmbeddedKernel } from "${simd}";`,
    `/** Compiled from _simd/${name}${SUFFIX}. */
    export const ${name.toUpperCase()}_KERNEL: EmbeddedKernel = {
      f64: "${(await compile(source, 64)).toBase64()}",
      f32: "${(await compile(source, 32)).toBase64()}",
    };`,
  ]);
}
