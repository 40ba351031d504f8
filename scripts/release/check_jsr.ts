/** `deno task check:jsr` does all that JSR would check of each package, short of publishing it. */
import { run } from "../run.ts";
import { PACKAGES } from "../tree.ts";
import { entryPoints, readPackage } from "./package.ts";

const UNPUBLISHED = /\S*(_test\.ts|\/testdata\/|\/_simd\/)\S*/;

for (const pkg of PACKAGES.map(readPackage)) {
  console.log(pkg.name);
  run([Deno.execPath(), "doc", "--lint", ...entryPoints(pkg).values()]);
  const { success, stderr } = new Deno.Command(Deno.execPath(), {
    args: ["publish", "--dry-run", "--allow-dirty"],
    cwd: `packages/${pkg.folder}`,
  }).outputSync();
  const log = new TextDecoder().decode(stderr);
  if (!success || !log.includes(`/${pkg.folder}/README.md`)) throw new Error(log);
  const stray = log.match(UNPUBLISHED);
  if (stray !== null) throw new Error(`${stray[0]} would be published`);
}
