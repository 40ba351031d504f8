import { CONSTANTS, entryPoints, type Manifest, manifest, type Package } from "./package.ts";

/** The options of dnt's `build` that the release uses, but for `postBuild`. */
export interface DntOptions {
  entryPoints: { name: string; path: string }[];
  outDir: string;
  shims: Record<string, never>;
  test: false;
  typeCheck: "single";
  compilerOptions: { target: "ES2022"; lib: ["ES2022"] };
  mappings: Record<string, { name: string; version: string; subPath?: string }>;
  package: Manifest;
}

/** dnt runs `npm install`, so it gets the build beside it for a `constants` not yet published. */
const LOCAL_CONSTANTS = "file:../constants";

/**
 * The options for `pkg`, which imports `specifiers` from `constants`. dnt inlines a specifier that
 * has no mapping, and rejects a mapping that nothing imports.
 */
export function dntOptions(pkg: Package, constants: Package, specifiers: string[]): DntOptions {
  const published = manifest(pkg, constants);
  const mappings = specifiers.map((specifier) => {
    const subPath = specifier.slice(CONSTANTS.length + 1);
    return [specifier, { name: CONSTANTS, version: LOCAL_CONSTANTS, ...(subPath && { subPath }) }];
  });
  return {
    entryPoints: [...entryPoints(pkg)].map(([specifier, path]) => ({
      name: `.${specifier.slice(pkg.name.length)}`,
      path: `./${path}`,
    })),
    outDir: `dist/npm/${pkg.folder}`,
    shims: {},
    test: false,
    // "both" fails on subpath imports.
    typeCheck: "single",
    compilerOptions: { target: "ES2022", lib: ["ES2022"] },
    mappings: Object.fromEntries(mappings),
    package: {
      ...published,
      ...(published.dependencies && { dependencies: { [CONSTANTS]: LOCAL_CONSTANTS } }),
    },
  };
}
