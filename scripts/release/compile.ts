/** The packages as TypeScript's compiler sees them: plain ES2022, with no Deno, Node or DOM. */
import { posix, resolve } from "node:path";
import ts from "typescript";
import { entryPoints, type Package } from "./package.ts";

/** The source file of every subpath of `packages`, by specifier. */
export function allEntryPoints(packages: Package[]): Map<string, string> {
  return new Map(packages.flatMap((pkg) => [...entryPoints(pkg)]));
}

function programOf(entries: Map<string, string>): ts.Program {
  return ts.createProgram([...entries.values()], {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ES2022,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    lib: ["lib.es2022.d.ts"],
    types: [],
    strict: true,
    declaration: true,
    rewriteRelativeImportExtensions: true,
    paths: Object.fromEntries([...entries].map(([name, path]) => [name, [resolve(path)]])),
  });
}

/** The `.js` and `.d.ts` text of every published module, by a path beside its source. */
export function compile(packages: Package[]): Map<string, string> {
  const program = programOf(allEntryPoints(packages));
  const problems = ts.getPreEmitDiagnostics(program);
  if (problems.length > 0) {
    throw new Error(ts.formatDiagnostics(problems, ts.createCompilerHost({})));
  }
  const files = new Map<string, string>();
  program.emit(undefined, (path, text) => files.set(posix.relative(".", path), text));
  return files;
}

/** The sorted names that each subpath of `packages` exports, types included. */
export function exportedNames(packages: Package[]): Record<string, string[]> {
  const entries = allEntryPoints(packages);
  const program = programOf(entries), checker = program.getTypeChecker();
  return Object.fromEntries([...entries].map(([specifier, path]) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(path)!)!;
    return [specifier, checker.getExportsOfModule(module).map(({ name }) => name).sort()];
  }));
}
