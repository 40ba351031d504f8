/** Runs the peers on certified points. They may throw or never return, and neither ends the run. */
import { cpuUsage } from "node:process";
import { createContext, runInContext } from "node:vm";
import type { Body } from "../../bench/contender.ts";
import { errorOf, type Point } from "../point.ts";
import type { Spec } from "../specs.ts";
import { loadMappings, type Peer } from "./mappings.ts";

/** A call that takes more processor time counts as failed. */
export const CALL_LIMIT_MS = 50;
/** After this many such calls, the rest of the points are not tried. */
export const MAX_TIMEOUTS = 3;

/** An error for each point: Infinity if the peer failed, and undefined if it was not judged. */
export type Errors = (number | undefined)[];

/** The errors of each peer that has the function. */
export type Judge = (spec: Spec, points: Point[]) => Partial<Record<Peer, Errors>>;

/** The loaded peers. */
export interface Libraries {
  bind: Record<Peer, (expression: string) => Body>;
  /** Undoes what a call that did not return has left behind. */
  recover: () => void;
}

type Compiled = (...args: unknown[]) => number;

function compile(parameters: string[], { scope, value }: Body): Compiled {
  const source = `return (${parameters}) => ${value};`;
  return new Function(...Object.keys(scope), source)(...Object.values(scope));
}

/** Runs `work` for at most `timeout` ms, and returns the processor time that this took, in ms. */
function runAtMost(work: () => void, timeout: number): number {
  const context = createContext({ work }), start = cpuUsage();
  try {
    runInContext("work()", context, { timeout });
  } catch (error) {
    if (Reflect.get(error as Error, "code") !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
  }
  return cpuUsage(start).user / 1000;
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
  const proceed = (): void => {
    while (errors.length < points.length) errors.push(errorAt(points[errors.length]));
  };
  let timeouts = 0, timeout = 1.2 * CALL_LIMIT_MS;
  while (errors.length < points.length && timeouts < MAX_TIMEOUTS) {
    const before = errors.length, spent = runAtMost(proceed, Math.round(timeout));
    recover();
    if (errors.length > before) continue;
    // On a busy machine the call may not have had its time, and is then not to blame.
    if (spent < CALL_LIMIT_MS) timeout *= 2;
    else {
      errors.push(Infinity);
      timeouts++;
    }
  }
  return points.map((_, i) => errors[i]);
}

/** Loads the mappings, for the peers given. */
export async function loadJudge({ bind, recover }: Libraries): Promise<Judge> {
  const mappings = await loadMappings();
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
