/** A kernel as `deno task generate` embeds it: one WebAssembly module per width, in base64. */
export interface EmbeddedKernel {
  /** The module that computes in `f64x2`. */
  readonly f64: string;
  /** The module that computes in `f32x4`. */
  readonly f32: string;
}

/** A compiled kernel of one width. Complex values are interleaved in its arrays. */
export interface Kernel {
  /** How many values one run can take. */
  readonly capacity: number;
  /** Where the arguments go. A run leaves them unchanged. */
  readonly input: Float64Array | Float32Array;
  /** Where the results appear. NaN marks a value that is left to the scalar function. */
  readonly output: Float64Array | Float32Array;
  /** Computes the first `count` values, and returns 0 only if it has marked none. */
  readonly run: (count: number) => number;
}

/** What every module exports. Released packages embed such modules, so this may only grow. */
interface KernelExports {
  memory: { buffer: ArrayBuffer };
  capacity: { value: number };
  input: { value: number };
  output: { value: number };
  run: (count: number) => number;
}

/** What is used of the host beyond ES2022. Any of it may be missing or throw. */
interface Host {
  atob(base64: string): string;
  WebAssembly: {
    Module: new (bytes: Uint8Array) => object;
    Instance: new (module: object) => { exports: KernelExports };
  };
}

/** The module `(func (result v128) (i8x16.splat (i32.const 0)))`. */
const PROBE = "AGFzbQEAAAABBQFgAAF7AwIBAAoIAQYAQQD9Dws=";

let available: boolean | undefined;
const kernels = /* @__PURE__ */ new Map<string, Kernel | undefined>();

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
  if (!kernels.has(base64) && usesSimd()) {
    const exports = instantiate(base64);
    available = exports !== undefined;
    kernels.set(base64, exports && wrap(exports, bytes));
  }
  return kernels.get(base64);
}

function wrap({ memory, capacity, input, output, run }: KernelExports, bytes: 4 | 8): Kernel {
  const Lanes = bytes === 8 ? Float64Array : Float32Array;
  return {
    capacity: capacity.value,
    input: new Lanes(memory.buffer, input.value, 2 * capacity.value),
    output: new Lanes(memory.buffer, output.value, 2 * capacity.value),
    run,
  };
}

function instantiate(base64: string): KernelExports | undefined {
  const host = globalThis as unknown as Host;
  try {
    const bytes = Uint8Array.from(host.atob(base64), (character) => character.charCodeAt(0));
    return new host.WebAssembly.Instance(new host.WebAssembly.Module(bytes)).exports;
  } catch {
    // Engines refuse with errors of several classes, and the remedy is the same for all.
    return undefined;
  }
}
