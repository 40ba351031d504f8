/** The rules on the packages' imports and exports. Each function returns what breaks one. */
import { CONSTANTS, entryPoints, type Package } from "./package.ts";

/** The names that each specifier exports. */
export type ExportList = Record<string, string[]>;

/** Those of `specifiers` that `pkg` may not import: all but the subpaths of `constants`. */
export function forbiddenImports(pkg: Package, constants: Package, specifiers: string[]): string[] {
  return specifiers.filter((name) => pkg.name === CONSTANTS || !entryPoints(constants).has(name));
}

/** The exports that are in `from` but not in `to`. */
export function missingExports(from: ExportList, to: ExportList): string[] {
  return Object.entries(from).flatMap(([specifier, names]) =>
    names.filter((name) => !to[specifier]?.includes(name)).map((name) => `${name} of ${specifier}`)
  );
}
