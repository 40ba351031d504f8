/** What a fresh process pays to import a package, and for its first batch call. */
import { run } from "../../run.ts";
import { PACKAGES } from "../../tree.ts";
import type { Stage } from "../node/stage.ts";

/** How many processes each figure is the median of. */
export const PROCESSES = 7;

const PROBE = "scripts/bench/page/probe";

/** The batch form that is called first. One with a SIMD kernel has to compile it. */
const FIRST_FORM: Record<string, string> = {
  gamma: "gamma",
  zeta: "zeta",
  polylog: "li2Complex",
  "trig-integrals": "sinIntegral",
};

/** One package under one runtime, in milliseconds. */
export interface Startup {
  package: string;
  runtime: string;
  importMs: number;
  batch?: { form: string; importMs: number; firstCallMs: number };
}

function medians(command: string[]): number[] {
  const runs: number[][] = Array.from({ length: PROCESSES }, () => JSON.parse(run(command)));
  return runs[0].map((_, k) => runs.map((times) => times[k]).sort((a, b) => a - b)[PROCESSES >> 1]);
}

/** Measures every package: its npm build under both runtimes, and its source under Deno. */
export function measureStartup({ folder }: Stage): Startup[] {
  const deno = [Deno.execPath(), "run", "--allow-read", "--no-lock"],
    built = `${folder}/${PROBE}.js`;
  const commands = {
    "Node, npm build": ["node", built],
    "Deno, npm build": [...deno, "--no-config", "--node-modules-dir=manual", built],
    "Deno, source": [...deno, `${PROBE}.ts`],
  };
  return Object.entries(commands).flatMap(([runtime, command]) =>
    PACKAGES.map((name) => {
      const specifier = `@specfun/${name}`, form = FIRST_FORM[name];
      const startup = { package: name, runtime, importMs: medians([...command, specifier])[0] };
      if (!form) return startup;
      const [importMs, firstCallMs] = medians([...command, `${specifier}/batch`, form]);
      return { ...startup, batch: { form, importMs, firstCallMs } };
    })
  );
}
