/** Lays out a folder in which Node finds the benchmark, the peers and our npm build. */
import { existsSync } from "node:fs";
import ts from "typescript";
import { writeFile } from "../../release/files.ts";
import { link } from "../../release/link.ts";
import { readPackage } from "../../release/package.ts";
import { run } from "../../run.ts";
import { NPM_PEERS } from "../versions.ts";

/** Keeps the peers between runs. Each run has a folder of its own inside. */
const HOME = "dist/bench";
const NOT_SOURCE = /_test\.ts$|\/(_simd|testdata)$/;

function installPeers(): void {
  const done = `${HOME}/installed.txt`;
  if (existsSync(done) && Deno.readTextFileSync(done) === NPM_PEERS.join()) return;
  console.error(`Installing ${NPM_PEERS.join(" and ")} in ${HOME}`);
  writeFile(`${HOME}/package.json`, JSON.stringify({ type: "module" }));
  run(["npm", "install", "--no-audit", "--ignore-scripts", "--save-exact", ...NPM_PEERS], HOME);
  writeFile(done, NPM_PEERS.join());
}

function sourcesIn(folder: string): string[] {
  return [...Deno.readDirSync(folder)].flatMap(({ name, isDirectory }) => {
    const path = `${folder}/${name}`;
    if (NOT_SOURCE.test(path)) return [];
    return isDirectory ? sourcesIn(path) : path.endsWith(".ts") ? [path] : [];
  });
}

/** The JavaScript that `deno task pack` compiles from `sources`, without its slow type check. */
function transpile(sources: string[]): Map<string, string> {
  const compilerOptions = {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ES2022,
    rewriteRelativeImportExtensions: true,
  };
  return new Map(sources.map((path) => [
    path.replace(/\.ts$/, ".js"),
    ts.transpileModule(Deno.readTextFileSync(path), { compilerOptions }).outputText,
  ]));
}

async function installPackage(folder: string, stage: string): Promise<void> {
  const pkg = readPackage(folder), base = `packages/${folder}`;
  const target = `${stage}/node_modules/${pkg.name}`;
  await link(transpile(sourcesIn(base)), [pkg], base, target);
  const exports = JSON.parse(JSON.stringify(pkg.exports).replaceAll('.ts"', '.js"'));
  writeFile(`${target}/package.json`, JSON.stringify({ name: pkg.name, type: "module", exports }));
}

/** A temporary folder, removed on disposal. */
export interface Stage extends Disposable {
  folder: string;
}

/** Builds `constants` and the packages in `folders`, and the benchmark's scripts, for Node. */
export async function buildStage(folders: readonly string[]): Promise<Stage> {
  installPeers();
  const folder = Deno.makeTempDirSync({ dir: HOME, prefix: "run-" });
  for (const name of new Set(["constants", ...folders])) await installPackage(name, folder);
  const scripts = [...sourcesIn("scripts/bench"), "scripts/reference/random.ts"];
  for (const [path, text] of transpile(scripts)) writeFile(`${folder}/${path}`, text);
  return { folder, [Symbol.dispose]: () => Deno.removeSync(folder, { recursive: true }) };
}
