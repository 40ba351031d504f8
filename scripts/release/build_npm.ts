/** `deno task build:npm [package]` builds ES modules and CommonJS into `dist/npm/`, with dnt. */
import { PACKAGES } from "../tree.ts";
import { type DntOptions, dntOptions } from "./dnt_options.ts";
import { emptyFolder, writePapers } from "./files.ts";
import { outsideImports } from "./graph.ts";
import { manifest, readPackage } from "./package.ts";

// A family is built against the build of `constants`, so that comes first.
const packages = [...new Set(["constants", ...(Deno.args.length > 0 ? Deno.args : PACKAGES)])]
  .map(readPackage);
const [constants] = packages;

// In a variable, so that `deno check` passes on machines that cannot reach JSR.
const DNT = "@deno/dnt";
const { build }: { build(options: DntOptions & { postBuild(): void }): Promise<void> } =
  await import(DNT);

for (const pkg of packages) {
  const options = dntOptions(pkg, constants, outsideImports(pkg));
  emptyFolder(options.outDir);
  await build({
    ...options,
    postBuild(): void {
      const built = JSON.parse(Deno.readTextFileSync(`${options.outDir}/package.json`));
      writePapers(options.outDir, pkg, { ...built, ...manifest(pkg, constants) });
    },
  });
}
