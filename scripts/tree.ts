/** Where things are in the repository. */

/** The repository's root. */
export const ROOT: URL = new URL("../", import.meta.url);

/** The folder names of the packages, each after those that it imports. */
export const PACKAGES = ["constants", "gamma", "zeta", "polylog", "trig-integrals"] as const;

/** The sorted names in `folder`, a path from the root, or none if there is no such folder. */
export function list(folder: string): string[] {
  try {
    return [...Deno.readDirSync(new URL(folder, ROOT))].map(({ name }) => name).sort();
  } catch (error) {
    if (error instanceof Deno.errors.NotFound) return [];
    throw error;
  }
}

/** The scripts in `folder`, without `.ts`. Helpers (`_name.ts`) and tests are left out. */
export function scriptsIn(folder: string): string[] {
  return list(folder).filter((name) => /^[^_].*(?<!_test)\.ts$/.test(name))
    .map((name) => name.slice(0, -3));
}

/** Imports the module at `path`, a path from the root. */
export function load<T>(path: string): Promise<T> {
  return import(new URL(path, ROOT).href);
}
