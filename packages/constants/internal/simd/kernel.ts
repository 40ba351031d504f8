import { SIEVE_KERNEL } from "../../_data/sieve_kernel.ts";

/** A kernel as `deno task generate` embeds it: one WebAssembly module per width, in base64. */
export interface EmbeddedKernel {
  /** The module that computes in `f64x2`. */
  readonly f64: string;
  /** The module that computes in `f32x4`. */
  readonly f32: string;
}

/** The arrays of a compiled module of one width. Complex values are interleaved in them. */
interface Chunk {
  /** Where the arguments go. A run leaves them unchanged. */
  readonly input: Float64Array | Float32Array;
  /** Where the results appear. NaN marks a value that is left to the scalar function. */
  readonly output: Float64Array | Float32Array;
}

/** A compiled kernel of one width. */
export interface Kernel extends Chunk {
  /** How many values one run can take. */
  readonly capacity: number;
  /** Computes the first `count` values, and returns 0 only if it has marked none. */
  readonly run: (count: number) => number;
  /** Picks out the marked values. All kernels of a width share it. */
  readonly sieve: Sieve;
}

/** The compiled `_simd/sieve.kernel.ts`, which documents its members. */
interface Sieve extends Chunk {
  readonly capacity: number;
  readonly values: Float64Array;
  readonly results: Float64Array;
  readonly gather: (count: number, parts: number) => number;
  readonly scatter: (length: number) => void;
}

/** What every module exports. Released packages embed such modules, so this may only grow. */
interface Exports {
  memory: { buffer: ArrayBuffer };
  capacity: { value: number };
  input: { value: number };
  output: { value: number };
}

type KernelExports = Exports & Pick<Kernel, "run">;

interface SieveExports extends Exports, Pick<Sieve, "gather" | "scatter"> {
  values: { value: number };
  results: { value: number };
}

/** What is used of the host beyond ES2022. Any of it may be missing or throw. */
interface Host {
  atob(base64: string): string;
  WebAssembly: {
    Module: new (bytes: Uint8Array) => object;
    Instance: new (module: object) => { exports: Exports };
  };
}

/** The module `(func (result v128) (i8x16.splat (i32.const 0)))`. */
const PROBE = "AGFzbQEAAAABBQFgAAF7AwIBAAoIAQYAQQD9Dws=";

let available: boolean | undefined;
const kernels = /* @__PURE__ */ new Map<string, Kernel>();
const sieves: { 4?: Sieve; 8?: Sieve } = {};

/**
 * Whether batch functions run their WebAssembly SIMD kernels here. If not, because WebAssembly is
 * missing, forbidden or without SIMD, they run plain loops within the same error bounds.
 *
 * @example
 * ```ts
 * import { usesSimd } from "@specfun/constants/internal/simd";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(usesSimd(), true);
 * ```
 */
export function usesSimd(): boolean {
  return available ??= instantiate(PROBE) !== undefined;
}

/** The kernel for lanes of `bytes` bytes, or `undefined` where it cannot run. */
export function loadKernel(embedded: EmbeddedKernel, bytes: 4 | 8): Kernel | undefined {
  const base64 = bytes === 8 ? embedded.f64 : embedded.f32;
  const known = kernels.get(base64);
  if (known !== undefined || !usesSimd()) return known;
  const sieve = sieves[bytes] ??= loadSieve(bytes), exports = instantiate<KernelExports>(base64);
  available = sieve !== undefined && exports !== undefined;
  if (sieve === undefined || exports === undefined) return undefined;
  const capacity = Math.min(exports.capacity.value, sieve.capacity);
  const kernel = { ...chunkOf(exports, bytes), capacity, run: exports.run, sieve };
  kernels.set(base64, kernel);
  return kernel;
}

function loadSieve(bytes: 4 | 8): Sieve | undefined {
  const exports = instantiate<SieveExports>(bytes === 8 ? SIEVE_KERNEL.f64 : SIEVE_KERNEL.f32);
  if (exports === undefined) return undefined;
  const { memory, capacity, values, results, gather, scatter } = exports;
  return {
    ...chunkOf(exports, bytes),
    capacity: capacity.value,
    values: new Float64Array(memory.buffer, values.value, 2 * capacity.value),
    results: new Float64Array(memory.buffer, results.value, 2 * capacity.value),
    gather,
    scatter,
  };
}

function chunkOf({ memory, capacity, input, output }: Exports, bytes: 4 | 8): Chunk {
  const Lanes = bytes === 8 ? Float64Array : Float32Array;
  return {
    input: new Lanes(memory.buffer, input.value, 2 * capacity.value),
    output: new Lanes(memory.buffer, output.value, 2 * capacity.value),
  };
}

function instantiate<T extends Exports>(base64: string): T | undefined {
  const host = globalThis as unknown as Host;
  try {
    const bytes = Uint8Array.from(host.atob(base64), (character) => character.charCodeAt(0));
    return new host.WebAssembly.Instance(new host.WebAssembly.Module(bytes)).exports as T;
  } catch {
    // Engines refuse with errors of several classes, and the remedy is the same for all.
    return undefined;
  }
}
