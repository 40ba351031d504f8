/** GSL and Arb through Deno's foreign function interface. Cases name their calls as text. */
import type { Body, Workload } from "./contender.ts";
import type { Host, PeerBinding } from "./run.ts";

const GSL_FILES = ["libgsl.so", "libgsl.so.28", "libgsl.so.27", "libgsl.dylib"];
const ARB_FILES = ["libflint-arb.so", "libflint.so", "libflint.dylib"];

const COMPLEX_DOUBLE: Deno.NativeType = { struct: ["f64", "f64"] };
const INTEGER_CAST = /^\((int|long)\)\s*/;

/** An argument of a C call: its type, and the JavaScript expression of its value. */
interface Argument {
  type: Deno.NativeType;
  value: string;
}

/** Binds those of GSL and Arb that are installed. */
export function nativePeers(): Host["peers"] {
  const gsl = findLibrary(GSL_FILES, "gsl_set_error_handler_off");
  const arb = findLibrary(ARB_FILES, "arb_fpwrap_double_gamma");
  // GSL's own handler aborts the process, even for an underflow.
  if (gsl) load(gsl, "gsl_set_error_handler_off", [], "pointer")();
  return { gsl: gsl ? gslBinding(gsl) : undefined, arb: arb ? arbBinding(arb) : undefined };
}

/** A plain GSL function returns its value; one ending in `_e` fills a `gsl_sf_result` per part. */
function gslBinding(file: string): PeerBinding {
  return (expression, { width }) => {
    const { name, args } = parseCall(expression);
    if (!name.endsWith("_e")) {
      const $call = load(file, name, args, "f64");
      return { scope: { $call }, value: `$call(${args.map(({ value }) => value)})` };
    }
    const $out = new Float64Array(new ArrayBuffer(32));
    const $re = Deno.UnsafePointer.of($out), $im = Deno.UnsafePointer.of($out.subarray(2));
    const all = [...args, ...["$re", "$im"].slice(0, width).map(pointer)];
    return {
      scope: { $call: load(file, name, all, "i32"), $out, $re, $im },
      prepare: `$call(${all.map(({ value }) => value)});`,
      value: width === 1 ? "$out[0]" : "{ re: $out[0], im: $out[2] }",
    };
  };
}

/** `arb_fpwrap_*` takes the result's address first and flags last; 0 asks for the least work. */
function arbBinding(file: string): PeerBinding {
  return (expression, workload) => {
    const { name, args } = parseCall(expression);
    const isComplex = workload.width === 2;
    const $out = new Float64Array(new ArrayBuffer(16));
    const scope: Body["scope"] = { $out, $result: Deno.UnsafePointer.of($out) };
    let prepare = "";
    const passed = args.map((arg, k) => {
      if (!isComplex || arg.type !== "f64") return arg;
      const [re, im] = parts(arg.value, workload), struct = `$struct${k}`;
      scope[struct] = new Float64Array(2);
      prepare += `${struct}[0] = ${re}; ${struct}[1] = ${im}; `;
      return { type: COMPLEX_DOUBLE, value: struct };
    });
    const all: Argument[] = [pointer("$result"), ...passed, { type: "i32", value: "0" }];
    scope.$call = load(file, `arb_fpwrap_${isComplex ? "c" : ""}double_${name}`, all, "i32");
    return {
      scope,
      prepare: `${prepare}$call(${all.map(({ value }) => value)});`,
      value: isComplex ? "{ re: $out[0], im: $out[1] }" : "$out[0]",
    };
  };
}

function parts(value: string, { columns }: Workload): [string, string] {
  const isComplex = columns.some((column) => column.isComplex && column.name === value);
  return isComplex ? [`${value}.re`, `${value}.im`] : [value, "0"];
}

/** Splits `name(a, (int) b)` at its commas. Arguments are doubles unless cast. */
function parseCall(expression: string): { name: string; args: Argument[] } {
  const call = /^(\w+)\((.*)\)$/.exec(expression);
  if (!call) throw new Error(`"${expression}" is not a single call`);
  const args = call[2].split(",").map((text): Argument => {
    const cast = INTEGER_CAST.exec(text.trim())?.[1], value = text.trim().replace(INTEGER_CAST, "");
    return { type: cast === "int" ? "i32" : cast === "long" ? "i64" : "f64", value };
  });
  return { name: call[1], args };
}

function pointer(value: string): Argument {
  return { type: "pointer", value };
}

function load(
  file: string,
  name: string,
  args: Argument[],
  result: Deno.NativeResultType,
): (...args: unknown[]) => unknown {
  const parameters = args.map(({ type }) => type);
  const { call } = Deno.dlopen(file, { call: { name, parameters, result } }).symbols;
  return call as (...args: unknown[]) => unknown;
}

function findLibrary(files: string[], symbol: string): string | undefined {
  return files.find((file) => {
    try {
      return Boolean(load(file, symbol, [], "void"));
    } catch {
      return false;
    }
  });
}
