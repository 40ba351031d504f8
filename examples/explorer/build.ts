/** Builds the explorer. Run by itself, it writes static files to dist/explorer/. */
import { fileURLToPath } from "node:url";

/** The files of the explorer, by name. */
export type Site = ReadonlyMap<string, string>;

/** Builds the explorer in memory. */
export async function buildSite(): Promise<Site> {
  const read = (path: string): Promise<string> => Deno.readTextFile(new URL(path, import.meta.url));
  return new Map([
    ["index.html", await read("site/index.html")],
    ["style.css", await read("site/style.css")],
    ["page.js", await bundle("page/main.ts")],
    ["worker.js", await bundle("worker/main.ts")],
  ]);
}

async function bundle(path: string): Promise<string> {
  const entry = fileURLToPath(new URL(path, import.meta.url));
  const args = ["bundle", "--quiet", "--platform=browser", "--minify", entry];
  const { success, stdout } = await new Deno.Command(Deno.execPath(), { args, stderr: "inherit" })
    .output();
  if (!success) throw new Error(`Could not bundle ${path}`);
  return new TextDecoder().decode(stdout);
}

if (import.meta.main) {
  const folder = new URL("../../dist/explorer/", import.meta.url);
  await Deno.mkdir(folder, { recursive: true });
  for (const [name, text] of await buildSite()) {
    await Deno.writeTextFile(new URL(name, folder), text);
    console.log(`Wrote dist/explorer/${name}`);
  }
}
