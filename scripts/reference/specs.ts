/** Collects the declarations of all packages, each region with its full standard. */
import { load, PACKAGES, scriptsIn } from "../tree.ts";
import type { Arguments, Declaration, Standard } from "./declare.ts";
import { type Draw, take } from "./draw.ts";
import type { Form, Value } from "./point.ts";

/** A part of a function's domain. */
export interface Region extends Standard {
  name: string;
  form: Form;
  draw: Draw<Value[]>;
}

/** One form of one function. */
export interface Spec {
  package: string;
  name: string;
  form: Form;
  regions: Region[];
}

function drawAll(args: Arguments): Draw<Value[]> {
  if (Array.isArray(args)) return (random) => args.map((source) => take(source, random));
  return (random) => [args(random)].flat();
}

function regionsOf({ regions, ...standard }: Declaration): Region[] {
  return Object.entries(regions).map(([name, region]) => {
    const own = "draw" in region ? region : { draw: region };
    return { ...standard, ...own, name, draw: drawAll(own.draw) };
  });
}

/** Every spec. Loading them does not load Arb. */
export async function loadSpecs(): Promise<Spec[]> {
  const specs: Spec[] = [];
  for (const folder of PACKAGES) {
    for (const script of scriptsIn(`scripts/reference/${folder}`)) {
      const path = `scripts/reference/${folder}/${script}.ts`;
      for (const declared of (await load<{ default: Declaration[] }>(path)).default) {
        const { name, form } = declared;
        specs.push({ package: folder, name, form, regions: regionsOf(declared) });
      }
    }
  }
  return specs;
}
