/** All that the page shows, and its form in the URL's hash. */
import { type Entry, findEntry, parametersOf } from "./catalog.ts";
import { isDrawable, type View } from "./view.ts";

/** Parameters and the point are kept as typed, mistakes included. */
export interface State {
  readonly entry: Entry;
  readonly parameters: Readonly<Record<string, string>>;
  readonly point: string;
  readonly curve: View;
  readonly plane: View | undefined;
}

/** How a function is first shown. */
export function initialState(entry: Entry): State {
  const parameters = Object.fromEntries(parametersOf(entry).map((p) => [p.name, `${p.initial}`]));
  const point = entry.point ?? (entry.plane ? "0.5 + 1.5i" : "0.5");
  return { entry, parameters, point, curve: entry.curve, plane: entry.plane };
}

/** The hash of a state. Views that have not been moved are left out. */
export function toHash({ entry, parameters, point, curve, plane }: State): string {
  const fields = new URLSearchParams({ f: entry.name, ...parameters, at: point });
  if (curve !== entry.curve) fields.set("curve", writeView(curve));
  if (plane && plane !== entry.plane) fields.set("plane", writeView(plane));
  return `#${fields}`.replaceAll("%2C", ",");
}

/** The state of a hash. What is missing or unusable takes its initial value. */
export function fromHash(hash: string): State {
  const fields = new URLSearchParams(hash.replace(/^#/, ""));
  const { entry, parameters, point, curve, plane } = initialState(
    findEntry(fields.get("f")) ?? findEntry("gamma")!,
  );
  return {
    entry,
    parameters: Object.fromEntries(
      Object.entries(parameters).map(([name, text]) => [name, fields.get(name) ?? text]),
    ),
    point: fields.get("at") ?? point,
    curve: readView(fields.get("curve")) ?? curve,
    plane: plane && (readView(fields.get("plane")) ?? plane),
  };
}

function writeView({ x, y, width, height }: View): string {
  return [x, y, width, height].join();
}

function readView(text: string | null): View | undefined {
  const [x, y, width, height] = (text ?? "").split(",").map(Number);
  const view = { x, y, width, height };
  return isDrawable(view) ? view : undefined;
}
