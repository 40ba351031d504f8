/** The committed reference tables: a few seeded points from every region of a function. */
import { certify } from "../reference/certify.ts";
import { seeded } from "../reference/random.ts";
import type { Spec } from "../reference/specs.ts";
import { encodePoint, tablePath } from "../reference/table.ts";
import type { Output } from "./emit.ts";

const POINTS_PER_REGION = 32;

/** The table of one function, from the specs of its `forms`. */
export function referenceTable(forms: Spec[]): Output {
  const blocks = forms.flatMap(({ name, form, regions }) =>
    regions.map((region) => {
      const random = seeded(`${name} ${form} ${region.name}`);
      const points = Array.from({ length: POINTS_PER_REGION }, () => certify(region, random));
      const head = JSON.stringify({ form, name: region.name, bound: region.bound }).slice(0, -1);
      return `${head},"points":[\n${points.map(encodePoint).join(",\n")}\n]}`;
    })
  );
  const mark = JSON.stringify("Generated from Arb by `deno task generate tables`. Do not edit.");
  return {
    path: tablePath(forms[0].package, forms[0].name),
    text: `{"generated":${mark},"regions":[\n${blocks.join(",\n")}\n]}\n`,
  };
}
