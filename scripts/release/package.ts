/** A package as its `deno.json` and README describe it, and the npm manifest that follows. */
import { PACKAGES, ROOT } from "../tree.ts";

/** The one package that the others import. */
export const CONSTANTS = "@specfun/constants";

/** One of the five packages. */
export interface Package {
  /** Its folder in `packages/`. */
  folder: string;
  name: string;
  version: string;
  license: string;
  description: string;
  /** The source file of each subpath, such as `"./batch": "./batch.ts"`. */
  exports: Record<string, string>;
}

/** What every npm artifact's `package.json` holds, however it is built. */
export interface Manifest extends Pick<Package, "name" | "version" | "description" | "license"> {
  sideEffects: false;
  engines: { node: string };
  dependencies?: Record<string, string>;
}

/** Reads the package in `folder`. Its description is the first sentence of its README. */
export function readPackage(folder: string): Package {
  if (!PACKAGES.some((known) => known === folder)) {
    throw new Error(`No package is named ${folder}. The packages are: ${PACKAGES.join(", ")}`);
  }
  const read = (file: string): string =>
    Deno.readTextFileSync(new URL(`packages/${folder}/${file}`, ROOT));
  const { name, version, license, exports } = JSON.parse(read("deno.json"));
  const [description] = read("README.md").split("\n\n")[1].replaceAll("\n", " ").split(/(?<=\.) /);
  return { folder, name, version, license, description, exports };
}

/** The source file of each subpath, from the root, by the specifier under which it is imported. */
export function entryPoints({ folder, name, exports }: Package): Map<string, string> {
  return new Map(
    Object.entries(exports).map((
      [subpath, file],
    ) => [name + subpath.slice(1), `packages/${folder}${file.slice(1)}`]),
  );
}

/** The manifest of `pkg`. A family accepts `constants` from its present version on. */
export function manifest(pkg: Package, constants: Package): Manifest {
  const { name, version, description, license } = pkg;
  return {
    name,
    version,
    description,
    license,
    sideEffects: false,
    engines: { node: ">=20" },
    ...(name === CONSTANTS ? {} : { dependencies: { [CONSTANTS]: `^${constants.version}` } }),
  };
}

/** The package that a release tag such as `gamma-0.2.0` names. Its version must be the tag's. */
export function packageOfTag(tag: string, packages: Package[]): Package {
  const tagOf = ({ folder, version }: Package): string => `${folder}-${version}`;
  const found = packages.find((pkg) => tagOf(pkg) === tag);
  if (found !== undefined) return found;
  throw new Error(`The tag ${tag} is none of ${packages.map(tagOf).join(", ")}`);
}
