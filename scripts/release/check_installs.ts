/**
 * `deno task check:installs` installs the tarballs in `dist/`, and the last commit by its git URL,
 * in a temporary folder, and uses them as a consumer would.
 */
import { resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { run } from "../run.ts";
import { list, PACKAGES, ROOT } from "../tree.ts";
import { writeFile } from "./files.ts";
import { readPackage } from "./package.ts";

const TOOLS = [
  "@arethetypeswrong/cli@0.18.5",
  "bun@1.5.0",
  "esbuild@0.28.2",
  "publint@0.3.25",
  "typescript@5.9.3",
];
const GAMMA_GZIP_LIMIT = 12_000;
const CONSUMER = "scripts/release/consumer";

const temporary = Deno.makeTempDirSync({ prefix: "specfun-" });

function tarball(folder: string): string {
  return resolve(`dist/specfun-${folder}-${readPackage(folder).version}.tgz`);
}

function tool(name: string): string {
  return `${temporary}/tools/node_modules/.bin/${name}`;
}

/** A new project with `dependencies` installed, whose sources import from `prefix`. */
function project(name: string, dependencies: string[], prefix = "@specfun"): string {
  const folder = `${temporary}/${name}`;
  writeFile(`${folder}/package.json`, JSON.stringify({ private: true, type: "module" }));
  for (const file of list(CONSUMER)) {
    const text = Deno.readTextFileSync(`${CONSUMER}/${file}`);
    writeFile(`${folder}/${file}`, text.replaceAll("@specfun/", `${prefix}/`));
  }
  run(["npm", "install", "--no-audit", "--no-fund", ...dependencies], folder);
  return folder;
}

function checkTypes(folder: string): void {
  const flags = "--noEmit --strict --target es2022 --lib es2022 --module nodenext".split(" ");
  run([tool("tsc"), ...flags, "types.mts"], folder);
}

function checkBundle(folder: string, prefix: string): void {
  writeFile(`${folder}/entry.js`, `export { gamma } from "${prefix}/gamma";`);
  const code = run([tool("esbuild"), "entry.js", "--bundle", "--minify", "--format=esm"], folder);
  const size = gzipSync(code).length;
  console.log(`  import { gamma } bundles to ${size} bytes gzipped`);
  if (size > GAMMA_GZIP_LIMIT) throw new Error(`That is over ${GAMMA_GZIP_LIMIT}`);
  // Every WebAssembly module starts with these characters in base64.
  if (/WebAssembly|AGFzbQ/.test(code)) throw new Error("The bundle carries WebAssembly");
}

function checkTarballs(): void {
  for (const folder of PACKAGES) {
    run([tool("publint"), "run", "--strict", tarball(folder)], temporary);
    run([tool("attw"), "--profile", "esm-only", tarball(folder)], temporary);
  }
  const folder = project("tarballs", PACKAGES.map(tarball));
  run(["node", "main.js", "import", "@specfun"], folder);
  run(["node", "main.js", "require", "@specfun"], folder);
  run([tool("bun"), "main.js", "import", "@specfun"], folder);
  checkTypes(folder);
  checkBundle(folder, "@specfun");
}

function checkFamiliesAlone(): void {
  for (const family of PACKAGES.slice(1)) {
    const folder = project(family, ["constants", family].map(tarball));
    const installed = run(["npm", "ls", "--all", "--parseable"], folder).trim().split("\n");
    // The first line is the project itself.
    if (installed.length !== 3) throw new Error(`${family} brings more than constants`);
    run(["node", "main.js", "import", "@specfun", family], folder);
  }
}

function checkGitUrl(): void {
  const folder = project("git", [`git+${ROOT.href.slice(0, -1)}`], "specfun");
  run(["node", "main.js", "import", "specfun"], folder);
  checkTypes(folder);
  checkBundle(folder, "specfun");
}

try {
  console.log(`Node ${run(["node", "--version"]).trim()}`);
  project("tools", TOOLS);
  for (const check of [checkTarballs, checkFamiliesAlone, checkGitUrl]) {
    console.log(check.name);
    check();
  }
} finally {
  Deno.removeSync(temporary, { recursive: true });
}
