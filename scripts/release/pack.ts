/** `deno task pack` writes the five npm tarballs, of ES modules, to `dist/`. It needs no JSR. */
import { run } from "../run.ts";
import { list, PACKAGES } from "../tree.ts";
import { compile } from "./compile.ts";
import { emptyFolder, writePapers } from "./files.ts";
import { link } from "./link.ts";
import { manifest, readPackage } from "./package.ts";

const packages = PACKAGES.map(readPackage);
const compiled = compile(packages);

for (const name of list("dist")) if (name.endsWith(".tgz")) Deno.removeSync(`dist/${name}`);

for (const pkg of packages) {
  const folder = `dist/pack/${pkg.folder}`;
  emptyFolder(folder);
  await link(compiled, [pkg], `packages/${pkg.folder}`, folder);
  const exports = Object.entries(pkg.exports).map(([subpath, source]) => [
    subpath,
    { types: source.replace(/\.ts$/, ".d.ts"), default: source.replace(/\.ts$/, ".js") },
  ]);
  writePapers(folder, pkg, {
    ...manifest(pkg, packages[0]),
    type: "module",
    exports: { ...Object.fromEntries(exports), "./package.json": "./package.json" },
  });
  console.log(`dist/${run(["npm", "pack", "--silent", `./pack/${pkg.folder}`], "dist").trim()}`);
}
