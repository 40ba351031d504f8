/// <reference lib="dom" />
import { type Call, writeCall } from "../model/call.ts";
import { findEntry } from "../model/catalog.ts";
import { refine, strokes } from "../model/strokes.ts";
import { fitHeight, fromScreen, type Point, toScreen, type View } from "../model/view.ts";
import type { Curve } from "../worker/jobs.ts";
import { find } from "./dom.ts";
import { Plot, type PlotEvents } from "./plot.ts";
import type { Sheet } from "./sheet.ts";
import type { Remote } from "./workers.ts";

type Samples = Curve & { call: Call; xs: Float64Array };

/** Samples per pixel. The coarse pass is for calls that take milliseconds. */
const COARSE = 1 / 8;
const FINE = 2;
const REFINEMENTS = 2;
/** Lines are cut off this many plot heights away, since a canvas drops huge coordinates. */
const FARTHEST = 20;

/** A function along the real axis. */
export class CurvePlot extends Plot {
  readonly #worker: Remote;
  #samples: Samples | undefined;

  constructor(figure: HTMLElement, events: PlotEvents, worker: Remote) {
    super(figure, events);
    this.#worker = worker;
    find(".fit", figure).onclick = () => {
      const { re = [], im = [] } = this.#samples ?? {};
      events.moved(fitHeight(this.view, Float64Array.from([...re, ...im])));
    };
  }

  protected override scales(scale: number, onlyVertically?: boolean): Point {
    return [onlyVertically ? 1 : scale, scale];
  }

  protected override async compute(call: Call | undefined, signal: AbortSignal): Promise<void> {
    const old = this.#samples?.call;
    if (old?.name !== call?.name) this.#samples = undefined;
    if (!call) return;
    // While the view moves, the old samples are a better preview than a coarse pass.
    const moving = old && writeCall(old) === writeCall(call);
    const { view } = this;
    const across = (density: number): Float64Array =>
      abscissas(call, view, Math.ceil(density * this.canvas.clientWidth));
    if (!moving) await this.#sample(call, across(COARSE), signal);
    let samples = await this.#sample(call, across(FINE), signal);
    for (let round = 0; round < REFINEMENTS && !findEntry(call.name)!.discrete; round++) {
      const xs = refine(samples.xs, samples.re, view);
      if (xs !== samples.xs) samples = await this.#sample(call, xs, signal);
    }
    this.message.textContent = describeEmpty(samples, view);
  }

  async #sample(call: Call, xs: Float64Array, signal: AbortSignal): Promise<Samples> {
    this.#samples = { call, xs, ...await this.#worker.run("curve", signal, { call, xs }) };
    this.repaint();
    return this.#samples;
  }

  protected override paint(sheet: Sheet): void {
    sheet.grid();
    const samples = this.#samples;
    find(".imaginary", this.figure).hidden = !samples?.im;
    find(".real", this.figure).textContent = samples?.im ? "real part" : "value";
    if (samples) {
      const draw = findEntry(samples.call.name)!.discrete ? drawDots : drawLine;
      const points = (ys: Float64Array): Point[] => [...ys].map((y, i) => [samples.xs[i], y]);
      if (samples.im) draw(sheet, points(samples.im), "imaginary");
      draw(sheet, points(samples.re), "accent");
    }
    sheet.labels();
    for (const point of this.marked) sheet.mark(point);
  }
}

function abscissas(call: Call, view: View, steps: number): Float64Array {
  const xs = Array.from({ length: steps + 1 }, (_, i) => fromScreen(view, [i / steps, 0])[0]);
  return Float64Array.from(findEntry(call.name)!.discrete ? new Set(xs.map(Math.round)) : xs);
}

/** Says why nothing is to be seen, if so. */
function describeEmpty({ re, im }: Curve, view: View): string {
  const ys = [...re, ...im ?? []].filter(Number.isFinite);
  if (ys.length === 0) return "No finite value here.";
  const above = ys.every((y) => y > view.y + view.height / 2);
  const below = ys.every((y) => y < view.y - view.height / 2);
  return above || below ? `The curve lies ${above ? "above" : "below"} this view. Try Fit.` : "";
}

function drawDots(sheet: Sheet, points: Point[], colour: string): void {
  for (const point of points) sheet.dot(point, 4, colour);
}

function drawLine(sheet: Sheet, points: Point[], colour: string): void {
  const context = sheet.pen(colour, 2);
  context.beginPath();
  for (const run of strokes(points.map((point) => toScreen(sheet.view, point)))) {
    run.forEach(([across, down], i) => {
      const y = Math.max(-FARTHEST, Math.min(down, FARTHEST)) * sheet.height;
      context[i === 0 ? "moveTo" : "lineTo"](across * sheet.width, y);
    });
  }
  context.stroke();
}
