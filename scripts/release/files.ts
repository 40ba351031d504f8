/** The files around the code of an npm artifact. Paths start at the root, where tasks run. */
import type { Package } from "./package.ts";

/** Makes `folder` exist and be empty. */
export function emptyFolder(folder: string): void {
  Deno.mkdirSync(folder, { recursive: true });
  Deno.removeSync(folder, { recursive: true });
  Deno.mkdirSync(folder);
}

/** Writes `text` to `path`, making the folders on the way. */
export function writeFile(path: string, text: string): void {
  Deno.mkdirSync(path.slice(0, path.lastIndexOf("/")), { recursive: true });
  Deno.writeTextFileSync(path, text);
}

/** Writes `packageJson`, the README of `pkg` and the licence into `folder`. */
export function writePapers(folder: string, pkg: Package, packageJson: object): void {
  writeFile(`${folder}/package.json`, `${JSON.stringify(packageJson, null, 2)}\n`);
  Deno.copyFileSync(`packages/${pkg.folder}/README.md`, `${folder}/README.md`);
  Deno.copyFileSync("LICENSE", `${folder}/LICENSE`);
}
