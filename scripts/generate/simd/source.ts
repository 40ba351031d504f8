/** Prepares the project's files for the AssemblyScript compiler. */
import { load, ROOT } from "../../tree.ts";
import { declareData } from "./data.ts";
import type { Width } from "./widths.ts";

/** How many turns of a loop marked `// @unroll` are written out. Any more stay a loop. */
const UNROLLED_TURNS = 32;

/** What the compiler is to read for `path`, which is relative to the root. */
export async function sourceOf(path: string, width: Width): Promise<string> {
  if (path.includes("/_data/")) return declareData(await load(path), width);
  const text = await Deno.readTextFile(new URL(path, ROOT));
  if (path.endsWith("/_simd/width.ts")) return text.replace(/\b([fu])64\b/g, `$1${width}`);
  // The compiler wants imports without `type` or an extension.
  const plain = text.replace(
    /^(?:import|export) (?:type )?\{[^}]*\} from ".*";$/gm,
    (statement) => statement.replace(/\btype /g, "").replace(/\.ts";$/, '";'),
  );
  return unroll(path.endsWith(".kernel.ts") ? plain : inlineAll(plain));
}

/** Marks every function `@inline`, which `deno fmt` would not accept in the source. */
function inlineAll(text: string): string {
  return text.replace(/^(export )?function /gm, "@inline $&");
}

/** Writes marked `while` loops as nested `if`s, which vanish once the bound is a constant. */
function unroll(text: string): string {
  return text.replace(
    /^( *)\/\/ @unroll\n\1while (\(.*\)) \{\n([^]*?)\n\1\}$/gm,
    (_, _indent, condition, body) =>
      `if ${condition} { {${body}\n} `.repeat(UNROLLED_TURNS) +
      `while ${condition} {${body}\n}` + "}".repeat(UNROLLED_TURNS),
  );
}
