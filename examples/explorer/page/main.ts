/// <reference lib="dom" />
/** The page: every input changes one state, which is then shown and kept in the URL. */
import { callOf, type Value, writeValue } from "../model/call.ts";
import { CATALOG, type Entry, findEntry, parametersOf } from "../model/catalog.ts";
import { fromHash, initialState, type State, toHash } from "../model/state.ts";
import { CurvePlot } from "./curve_plot.ts";
import { create, find, Task } from "./dom.ts";
import { paintLegend } from "./legend.ts";
import { ParameterField } from "./parameters.ts";
import { PlanePlot } from "./plane_plot.ts";
import { type Reading, Readout } from "./readout.ts";
import { startWorkers } from "./workers.ts";

/** Browsers refuse frequent changes to the history, so the URL waits for a pause this long. */
const SAVE_DELAY = 200;

let state = fromHash(location.hash);
let shownEntry: Entry | undefined;
let fields: ParameterField[] = [];
let saveTimer: ReturnType<typeof setTimeout> | undefined;

const workers = startWorkers();
const chooser = find<HTMLSelectElement>("#function");
const readout = new Readout(workers[0], (point) => update({ point }), markReading);
const curvePlot = new CurvePlot(find("#curve"), {
  moved: (curve) => update({ curve }),
  picked: ([x]) => update({ point: `${state.entry.discrete ? Math.round(x) : x}` }),
  reset: () => update({ curve: state.entry.curve }),
}, workers.at(-1)!);
const planePlot = new PlanePlot(find("#plane"), {
  moved: (plane) => update({ plane }),
  picked: ([re, im]) => update({ point: writeValue({ re, im }) }),
  reset: () => update({ plane: state.entry.plane }),
}, workers);

function update(change: Partial<State>): void {
  state = { ...state, ...change };
  show();
  clearTimeout(saveTimer);
  saveTimer = setTimeout(save, SAVE_DELAY);
}

function save(): void {
  history.replaceState(null, "", toHash(state));
}

function show(): void {
  const { entry } = state;
  if (entry !== shownEntry) introduce(shownEntry = entry);
  const values = new Map<string, Value>();
  for (const field of fields) {
    const value = field.show(state.parameters[field.parameter.name]);
    if (value !== undefined) values.set(field.parameter.name, value);
  }
  const call = callOf(entry, values);
  readout.show(entry, call, state.point);
  // The plane goes first, since hiding it widens the curve.
  planePlot.show(call, state.plane);
  curvePlot.show(call, state.curve);
}

function introduce(entry: Entry): void {
  const family = Object.keys(CATALOG).find((name) => CATALOG[name].includes(entry));
  const names = entry.signature.map((a) => typeof a === "string" ? a : a.name);
  chooser.value = entry.name;
  document.title = `${entry.name} · specfun explorer`;
  find("#title").textContent = entry.title;
  find("#signature").textContent = `${entry.name}(${names.join(", ")})`;
  find("#package").textContent = `@specfun/${family}`;
  fields = parametersOf(entry).map((parameter) =>
    new ParameterField(
      parameter,
      (text) => update({ parameters: { ...state.parameters, [parameter.name]: text } }),
    )
  );
  find("#parameters").replaceChildren(...fields.map((field) => field.element));
}

function markReading(reading?: Reading): void {
  const parts = (v: Value): number[] => typeof v === "number" ? [v] : [v.re, v.im];
  const [x, y = 0] = reading ? parts(reading.at) : [];
  planePlot.mark(reading ? [[x, y]] : []);
  const onCurve = reading && typeof reading.at === "number";
  curvePlot.mark(onCurve ? parts(reading.value).map((part) => [x, part]) : []);
}

for (const [family, entries] of Object.entries(CATALOG)) {
  const group = Object.assign(create("optgroup"), { label: `@specfun/${family}` });
  group.append(...entries.map(({ name }) => create("option", name)));
  chooser.append(group);
}
chooser.onchange = () => {
  save();
  state = initialState(findEntry(chooser.value)!);
  history.pushState(null, "", toHash(state));
  show();
};
addEventListener("hashchange", () => {
  clearTimeout(saveTimer);
  state = fromHash(location.hash);
  show();
});

const engine = find("#engine");
new Task(engine, engine).restart(async (signal) => {
  const simd = await workers[0].run("usesSimd", signal, null);
  engine.textContent = `Batches run on ${simd ? "WebAssembly SIMD" : "plain loops"}.`;
});
paintLegend();
show();
