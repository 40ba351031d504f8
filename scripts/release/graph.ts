/** What a package really imports, as Deno resolves it. */
import { run } from "../run.ts";
import { ROOT } from "../tree.ts";
import { entryPoints, type Package } from "./package.ts";

/** A module in the output of `deno info --json`. */
export interface GraphModule {
  specifier: string;
  dependencies?: { specifier: string }[];
}

/** The sorted imports, as written, by which modules under the URL `home` reach outside it. */
export function importsLeaving(home: string, modules: GraphModule[]): string[] {
  const leaving = modules.filter(({ specifier }) => specifier.startsWith(home))
    .flatMap(({ specifier: from, dependencies = [] }) =>
      dependencies.map(({ specifier }) => specifier)
        .filter((to) => !(to.startsWith(".") && new URL(to, from).href.startsWith(home)))
    );
  return [...new Set(leaving)].sort();
}

/** All that the published modules of `pkg` import from outside it, types included. */
export function outsideImports(pkg: Package): string[] {
  const modules = [...entryPoints(pkg).values()]
    .flatMap((path) => JSON.parse(run([Deno.execPath(), "info", "--json", path])).modules);
  return importsLeaving(new URL(`packages/${pkg.folder}/`, ROOT).href, modules);
}
