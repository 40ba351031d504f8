/**
 * `deno task check:shape [--update]` fails if a package imports anything but `constants`, or if its
 * exports differ from the committed list. `--update` adds new exports to the list; it drops none.
 */
import { PACKAGES } from "../tree.ts";
import { exportedNames } from "./compile.ts";
import { outsideImports } from "./graph.ts";
import { readPackage } from "./package.ts";
import { type ExportList, forbiddenImports, missingExports } from "./shape.ts";

const LIST = "scripts/release/exports.json";

const packages = PACKAGES.map(readPackage);
const promised: ExportList = JSON.parse(Deno.readTextFileSync(LIST));
const present = exportedNames(packages);

const problems = [
  ...packages.flatMap((pkg) =>
    forbiddenImports(pkg, packages[0], outsideImports(pkg)).map((s) => `${pkg.name} imports ${s}`)
  ),
  ...missingExports(promised, present).map((name) => `${name} is gone`),
];
if (problems.length === 0 && Deno.args.includes("--update")) {
  Deno.writeTextFileSync(LIST, `${JSON.stringify(present, null, 2)}\n`);
} else {
  for (const name of missingExports(present, promised)) {
    problems.push(`${name} is new: if it is meant, run \`deno task check:shape --update\``);
  }
}
for (const problem of problems) console.error(problem);
Deno.exitCode = problems.length > 0 ? 1 : 0;
