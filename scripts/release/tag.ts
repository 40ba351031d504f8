/** Prints the folder of the package that a release tag names, or fails. */
import { PACKAGES } from "../tree.ts";
import { packageOfTag, readPackage } from "./package.ts";

console.log(packageOfTag(Deno.args[0], PACKAGES.map(readPackage)).folder);
