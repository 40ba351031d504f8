/** Finds Arb and binds its C functions, on first use. */

/** Debian's name, upstream's name, and FLINT, which has held Arb's symbols since version 3. */
const NAMES = ["libflint-arb", "libarb", "libflint"];

let path: string | undefined;

/** The file name under which Arb loads, or `undefined` where it is not installed. */
export function findArb(): string | undefined {
  const suffix = Deno.build.os === "darwin" ? "dylib" : "so";
  return path ??= NAMES.map((name) => `${name}.${suffix}`).find((file) => {
    try {
      Deno.dlopen(file, { acb_zeta: { parameters: [], result: "void" } });
      return true;
    } catch {
      return false;
    }
  });
}

/** The C types in use, by letter: pointer, `slong` (which also serves for `int`), `double`. */
const TYPES = { p: "buffer", l: "i64", i: "i32", d: "f64", v: "void" } as const;

type Native = (...args: (Uint8Array | number)[]) => number;

/** By signature, then by name: joining the two into one key would cost more than most calls. */
const bound = new Map<string, Map<string, Native>>();

/** The C function `name`. Its `signature` reads like `"ppl:v"`: parameters, colon, result. */
export function native(name: string, signature: string): Native {
  let fn = bound.get(signature)?.get(name);
  if (fn === undefined) {
    const file = findArb();
    if (file === undefined) {
      console.error("This needs Arb. Install it with `apt-get install libflint-arb-dev`");
      console.error("(or `libflint-dev`, or `brew install flint`, where FLINT is 3 or later).");
      Deno.exit(2);
    }
    const types = [...signature.replace(":", "")].map((c) => TYPES[c as keyof typeof TYPES]);
    const shape = { result: types.pop()!, parameters: types as Deno.NativeType[] };
    fn = Deno.dlopen(file, { [name]: shape }).symbols[name] as Native;
    bound.set(signature, (bound.get(signature) ?? new Map()).set(name, fn));
  }
  return fn;
}
