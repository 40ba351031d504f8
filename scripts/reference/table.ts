/**
 * The format of the reference tables. A point is the JSON array `[args, want, residual, scale?]`,
 * a complex number is `[re, im]`, and an infinity is written as a literal that overflows.
 */
import { ROOT } from "../tree.ts";
import { type Form, fromParts, partsOf, type Point, type Value } from "./point.ts";

/** The committed points of one region. */
export interface TableRegion {
  form: Form;
  name: string;
  bound: number;
  points: Point[];
}

type Stored = number | [number, number];
type StoredRegion = Omit<TableRegion, "points"> & { points: [Stored[], Stored, Stored, number?][] };

/** Where the table of the function `name` lies, from the root. */
export function tablePath(folder: string, name: string): string {
  return `packages/${folder}/testdata/${name}.json`;
}

function encode(value: Value): string {
  const parts = partsOf(value)
    .map((x) => Object.is(x, -0) ? "-0" : String(x).replace("Infinity", "1e999"));
  return parts.length === 1 ? parts[0] : `[${parts}]`;
}

/** One line of a table. */
export function encodePoint({ args, want, residual, scale }: Point): string {
  return `[[${args.map(encode)}],${[want, residual, ...(scale ? [scale] : [])].map(encode)}]`;
}

/** The regions in the table of the function `name`. */
export function readTable(folder: string, name: string): TableRegion[] {
  const decode = (stored: Stored): Value => fromParts([stored].flat());
  const text = Deno.readTextFileSync(new URL(tablePath(folder, name), ROOT));
  return (JSON.parse(text).regions as StoredRegion[]).map((region) => ({
    ...region,
    points: region.points.map(([args, want, residual, scale = 0]) => ({
      args: args.map(decode),
      want: decode(want),
      residual: decode(residual),
      scale,
    })),
  }));
}
