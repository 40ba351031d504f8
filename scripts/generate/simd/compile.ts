/** Compiles one AssemblyScript kernel to WebAssembly. */
import asc from "assemblyscript/asc";
import binaryen from "assemblyscript/binaryen";
import { sourceOf } from "./source.ts";
import type { Width } from "./widths.ts";

/** The bytes at the start of memory that are kept for vector constants. */
const POOL_BYTES = 8192;
const VECTOR_BYTES = 16;

const OPTIONS = [
  ["--optimizeLevel", "3"],
  ["--enable", "simd"],
  ["--runtime", "stub"],
  ["--use", "abort="],
  ["--memoryBase", String(POOL_BYTES)],
  ["--noAssert", "--converge"],
].flat();

/** The module for the kernel at `path`, which is relative to the root, with lanes of `width`. */
export async function compile(path: string, width: Width): Promise<Uint8Array> {
  let text = "";
  const { error, stderr } = await asc.main([path, "--textFile", "kernel.wast", ...OPTIONS], {
    readFile: (name: string) => name.startsWith("packages/") ? sourceOf(name, width) : null,
    writeFile: (_name: string, contents: Uint8Array | string) => void (text = String(contents)),
    listFiles: () => [],
  });
  if (error) throw new Error(`${path} does not compile for f${width}:\n${stderr}${error}`);
  return binaryen.parseText(poolConstants(text)).emitBinary();
}

/**
 * Replaces each vector constant by a load. V8 builds a constant from integer registers with four
 * instructions, anew in every turn of a loop.
 */
function poolConstants(text: string): string {
  const pool: string[] = [];
  const pooled = text.replace(/\(v128\.const i32x4 ([^)]*)\)/g, (_, words: string) => {
    if (!pool.includes(words)) pool.push(words);
    return `(v128.load (i32.const ${pool.indexOf(words) * VECTOR_BYTES}))`;
  });
  if (pool.length * VECTOR_BYTES > POOL_BYTES) throw new Error("Too many vector constants");
  const littleEndian = (word: string): string => word.slice(2).match(/../g)!.reverse().join("");
  const hex = pool.flatMap((words) => words.split(" ").map(littleEndian)).join("");
  return pooled.replace(/\)\s*$/, () => `(data (i32.const 0) "${hex.replace(/../g, "\\$&")}"))`);
}
