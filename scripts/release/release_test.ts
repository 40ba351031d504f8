import { assertEquals, assertThrows } from "@std/assert";
import { PACKAGES } from "../tree.ts";
import { dntOptions } from "./dnt_options.ts";
import { importsLeaving } from "./graph.ts";
import { manifest, packageOfTag, readPackage } from "./package.ts";
import { quickToLoad } from "./quick_to_load.ts";
import { forbiddenImports, missingExports } from "./shape.ts";

const constants = { ...readPackage("constants"), version: "1.4.0" };
const gamma = { ...readPackage("gamma"), version: "2.0.1" };

Deno.test("manifest() gives a family a range of constants, and constants nothing", () => {
  assertEquals(manifest(gamma, constants).dependencies, { "@specfun/constants": "^1.4.0" });
  assertEquals(manifest(gamma, constants).version, "2.0.1");
  assertEquals("dependencies" in manifest(constants, constants), false);
});

Deno.test("dntOptions() maps every imported subpath of constants, so that none is inlined", () => {
  const imports = ["@specfun/constants", "@specfun/constants/internal/log"];
  const options = dntOptions(gamma, constants, imports);
  const local = { name: "@specfun/constants", version: "file:../constants" };
  assertEquals(options.mappings, {
    "@specfun/constants": local,
    "@specfun/constants/internal/log": { ...local, subPath: "internal/log" },
  });
  assertEquals(options.entryPoints, [
    { name: ".", path: "./packages/gamma/mod.ts" },
    { name: "./batch", path: "./packages/gamma/batch.ts" },
  ]);
  assertEquals(options.package.dependencies, { "@specfun/constants": "file:../constants" });
  assertEquals(options.outDir, "dist/npm/gamma");
});

Deno.test("dntOptions() builds constants with no mapping or dependency", () => {
  const options = dntOptions(constants, constants, []);
  assertEquals(options.mappings, {});
  assertEquals(options.package, manifest(constants, constants));
});

Deno.test("packageOfTag() wants a package's name and its present version", () => {
  const packages = [gamma, { ...readPackage("trig-integrals"), version: "0.3.0" }];
  assertEquals(packageOfTag("trig-integrals-0.3.0", packages).folder, "trig-integrals");
  assertThrows(() => packageOfTag("gamma-2.0.0", packages), Error, "gamma-2.0.1");
  assertThrows(() => readPackage("bessel"), Error, PACKAGES.join(", "));
});

Deno.test("importsLeaving() finds named imports and relative ones that climb out", () => {
  const dependencies = ["./b.ts", "../zeta/mod.ts", "node:fs"].map((specifier) => ({ specifier }));
  const modules = [
    { specifier: "file:///gamma/a.ts", dependencies },
    { specifier: "file:///zeta/mod.ts", dependencies: [{ specifier: "npm:other" }] },
  ];
  assertEquals(importsLeaving("file:///gamma/", modules), ["../zeta/mod.ts", "node:fs"]);
});

Deno.test("forbiddenImports() allows only the subpaths of constants, and only to a family", () => {
  const others = ["@specfun/zeta", "../constants/mod.ts", "node:fs"];
  const imports = ["@specfun/constants/complex", ...others];
  assertEquals(forbiddenImports(gamma, constants, imports), others);
  assertEquals(forbiddenImports(constants, constants, imports), imports);
});

Deno.test("missingExports() sees a lost name and a lost subpath", () => {
  const lost = missingExports({ a: ["x", "y"], "a/batch": ["x"] }, { a: ["x", "z"] });
  assertEquals(lost, ["y of a", "x of a/batch"]);
});

Deno.test("quickToLoad() drops prose, keeps code and marks of purity, and leaves only ASCII", () => {
  const kept = '/** a */ const a = /* @__PURE__ */ f("//");\n';
  assertEquals(quickToLoad(`${kept}/**\n * π\n */\n  // b\ng("±");\n`), `${kept}g("\\u00b1");\n`);
});
