/** Runs `deno check` on the source alone: tests import from JSR, and kernels are AssemblyScript. */

const SKIPPED = /_test\.ts$|\/_simd$|^scripts\/testing$|\/dnt\.ts$/;

function sources(folder: string): string[] {
  return [...Deno.readDirSync(folder)].flatMap(({ name, isDirectory }) => {
    const path = `${folder}/${name}`;
    if (SKIPPED.test(path)) return [];
    if (isDirectory) return sources(path);
    return name.endsWith(".ts") ? [path] : [];
  });
}

const args = ["check", "--quiet", ...["packages", "scripts", "examples"].flatMap(sources)];
Deno.exit((await new Deno.Command(Deno.execPath(), { args }).spawn().status).code);
