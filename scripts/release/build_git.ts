/** Builds the code of `specfun`, the one package that npm makes of the repository's git URL. */
import { PACKAGES } from "../tree.ts";
import { compile } from "./compile.ts";
import { emptyFolder } from "./files.ts";
import { link } from "./link.ts";
import { readPackage } from "./package.ts";

const FOLDER = "dist/specfun";

const packages = PACKAGES.map(readPackage);
emptyFolder(FOLDER);
await link(compile(packages), packages, "packages", FOLDER);
