/** Runs the peers on certified points. They may throw or never return, and neither ends the run. */
import { Script } from "node:vm";
import type { Body } from "../../bench/contender.ts";
import { errorOf, type Point } from "../point.ts";
import type { Spec } from "../specs.ts";
import { loadMappings, type Peer } from "./mappings.ts";

/** A call that takes longer counts as failed. */
export const CALL_LIMIT_MS = 50;
/** After this many such calls, the rest of the points are not tried. */
export const MAX_TIMEOUTS = 3;

/** An error for each point: Infinity if the peer failed, and undefined if it was not judged. */
export type Errors = (number | undefined)[];

/** The errors of each peer that has the function. */
export type Judge = (spec: Spec, points: Point[]) => Partial<Record<Peer, Errors>>;

type Bind = (expression: string) => Body;
type Compiled = (...args: unknown[]) => number;

/**
 * Loads the peers. Cephes throws from inside WebAssembly and leaves its stack pointer behind, so
 * that enough failures would spoil later results. `recover` puts the pointers back.
 */
async function loadPeers(): Promise<{ bind: Record<Peer, Bind>; recover: () => void }> {
  const { instantiate } = WebAssembly, resets: (() => void)[] = [];
  Reflect.set(
    WebAssembly,
    "instantiate",
    async (code: BufferSource, imports: WebAssembly.Imports) => {
      const made = await instantiate(code, imports);
      const exports = made.instance.exports as Record<string, Compiled>;
      const top = exports.emscripten_stack_get_current();
      resets.push(() => exports._emscripten_stack_restore(top));
      return made;
    },
  );
  const bind = await (await import("../../bench/javascript_peers.ts")).javascriptPeers();
  WebAssembly.instantiate = instantiate;
  if (resets.length === 0) throw new Error("Cephes' WebAssembly was not seen to load");
  return { bind, recover: () => resets.forEach((reset) => reset()) };
}

function compile(parameters: string[], { scope, value }: Body): Compiled {
  const source = `return (${parameters}) => ${value};`;
  return new Function(...Object.keys(scope), source)(...Object.values(scope));
}

/** Runs `work` until it ends or the limit passes. */
function runBriefly(work: () => void): void {
  try {
    new Script("work()").runInNewContext({ work }, { timeout: CALL_LIMIT_MS });
  } catch (error) {
    if (Reflect.get(error as Error, "code") !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
  }
}

function errorsOf(call: Compiled, where: Compiled, points: Point[], recover: () => void): Errors {
  const errors: Errors = [];
  const errorAt = (point: Point): number | undefined => {
    if (Number.isNaN(point.want) || !where(...point.args)) return undefined;
    try {
      return errorOf(call(...point.args), point);
    } catch {
      recover();
      return Infinity;
    }
  };
  for (let timeouts = 0; errors.length < points.length && timeouts < MAX_TIMEOUTS;) {
    const before = errors.length;
    runBriefly(() => {
      while (errors.length < points.length) errors.push(errorAt(points[errors.length]));
    });
    recover();
    // Only a call that had the whole limit to itself is to blame.
    if (errors.length === before) {
      errors.push(Infinity);
      timeouts++;
    }
  }
  return points.map((_, i) => errors[i]);
}

/** Loads the peers and their mappings. */
export async function loadJudge(): Promise<Judge> {
  const { bind, recover } = await loadPeers(), mappings = await loadMappings();
  return ({ name, form }, points) =>
    Object.fromEntries(
      mappings.filter(({ fn }) => fn === name && form === "real").map((mapping) => {
        const { peer, parameters, where = "true" } = mapping;
        const call = compile(parameters, bind[peer](mapping.call));
        const isJudged = compile(parameters, { scope: {}, value: where });
        return [peer, errorsOf(call, isJudged, points, recover)];
      }),
    );
}
