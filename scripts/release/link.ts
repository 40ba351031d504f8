/**
 * Turns compiled modules into the code of one npm package. The modules are joined into a file for
 * each subpath and a shared one for each package, because Node spends longer finding a small
 * module than running it.
 */
import { posix } from "node:path";
import { rollup } from "rollup";
import { allEntryPoints } from "./compile.ts";
import { writeFile } from "./files.ts";
import type { Package } from "./package.ts";
import { quickToLoad } from "./quick_to_load.ts";

/** A specifier in an import or export, but not in a doc comment's example. */
const SPECIFIER = /(?<!^\s*\*.*)(?<=from "|import\(")[^"]+/gm;

/** Whether a module goes into its package's shared file: all but what only batch forms need. */
function isShared(path: string): boolean {
  return path.startsWith("packages/constants/") || !/\/(batch|\w+_kernel)\.js$/.test(path);
}

/**
 * Writes `packages` into `folder`, with paths from the source folder `base`. Their imports of each
 * other become relative, and those of `constants`, if it is not among them, stay.
 */
export async function link(
  compiled: Map<string, string>,
  packages: Package[],
  base: string,
  folder: string,
): Promise<void> {
  const entries = allEntryPoints(packages);
  const locate = (specifier: string, importer: string): string | undefined => {
    const isRelative = specifier.startsWith(".");
    const source = isRelative ? posix.join(importer, "..", specifier) : entries.get(specifier);
    return source?.replace(/\.ts$/, ".js");
  };

  const bundle = await rollup({
    input: Object.fromEntries(
      [...entries].map(([name, path]) => [posix.relative(base, path).slice(0, -3), name]),
    ),
    preserveEntrySignatures: "strict",
    plugins: [{
      name: "compiled",
      resolveId: (specifier, importer = "") =>
        locate(specifier, importer) ??
          { id: specifier.replace(/\/internal\/.*/, "/internal/all"), external: true },
      load: (path) => compiled.get(path),
    }],
  });
  const { output } = await bundle.generate({
    chunkFileNames: "_shared/[name].js",
    manualChunks: (path) => isShared(path) ? path.split("/")[1] : undefined,
    hoistTransitiveImports: false,
    minifyInternalExports: false,
  });
  for (const file of output) {
    if (file.type === "chunk") writeFile(`${folder}/${file.fileName}`, quickToLoad(file.code));
  }

  for (const [path, text] of compiled) {
    if (!path.endsWith(".d.ts") || !path.startsWith(`${base}/`)) continue;
    const linked = text.replace(SPECIFIER, (specifier) => {
      const target = locate(specifier, path);
      if (target === undefined) return specifier;
      return posix.relative(posix.dirname(path), target).replace(/^(?!\.\.\/)/, "./");
    });
    writeFile(`${folder}/${posix.relative(base, path)}`, linked);
  }
}
