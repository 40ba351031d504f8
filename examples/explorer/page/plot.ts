/// <reference lib="dom" />
import { type Call, writeCall } from "../model/call.ts";
import { fromScreen, move, type Point, roundWithin, type View } from "../model/view.ts";
import { find, Task } from "./dom.ts";
import { CENTRE, type Gestures, listen, ZOOM_STEP } from "./gestures.ts";
import { Sheet } from "./sheet.ts";

/** How a plot tells the page what its user did. */
export interface PlotEvents {
  moved(view: View): void;
  picked(point: Point): void;
  reset(): void;
}

/** What both plots do: take gestures, and compute again when what they show has changed. */
export abstract class Plot {
  protected readonly message: HTMLElement;
  protected readonly canvas: HTMLCanvasElement;
  protected marked: readonly Point[] = [];
  readonly #task: Task;
  #shown: { call: Call | undefined; view: View } | undefined;
  #computed = "";

  constructor(protected readonly figure: HTMLElement, events: PlotEvents) {
    this.message = find(".message", figure);
    this.canvas = find(".axes", figure);
    this.#task = new Task(figure, this.message);
    const gestures: Gestures = {
      move: (from, to, scale, onlyVertically) => {
        const [scaleX, scaleY] = this.scales(scale, onlyVertically);
        events.moved(move(this.view, from, to, scaleX, scaleY));
      },
      pick: (at) => {
        const { view } = this;
        const [x, y] = fromScreen(view, at);
        events.picked([roundWithin(x, view.width), roundWithin(y, view.height)]);
      },
      reset: events.reset,
    };
    listen(this.canvas, gestures);
    find(".zoom-in", figure).onclick = () => gestures.move(CENTRE, CENTRE, 1 / ZOOM_STEP);
    find(".zoom-out", figure).onclick = () => gestures.move(CENTRE, CENTRE, ZOOM_STEP);
    find(".reset", figure).onclick = events.reset;
    new ResizeObserver(() => this.#refresh()).observe(this.canvas);
    matchMedia("(prefers-color-scheme: dark)").onchange = () => this.repaint();
  }

  /** Shows a call, or bare axes if there is none. Without a view, the plot is hidden. */
  show(call: Call | undefined, view: View | undefined): void {
    this.figure.hidden = !view;
    this.#shown = view && { call, view };
    this.#refresh();
  }

  /** Marks points. */
  mark(points: readonly Point[]): void {
    this.marked = points;
    this.repaint();
  }

  /** The rectangle on the screen. */
  protected get view(): View {
    return this.#shown!.view;
  }

  /** The factors for the width and the height when zooming. */
  protected scales(scale: number, _onlyVertically?: boolean): Point {
    return [scale, scale];
  }

  /** Paints what has been computed so far. */
  protected repaint(): void {
    if (this.#visible) this.paint(new Sheet(this.canvas, this.view));
  }

  protected abstract paint(sheet: Sheet): void;
  protected abstract compute(call: Call | undefined, signal: AbortSignal): Promise<void>;

  get #visible(): boolean {
    return this.#shown !== undefined && this.canvas.clientWidth > 0;
  }

  #refresh(): void {
    const { clientWidth, clientHeight } = this.canvas;
    const { call, view } = this.#shown ?? {};
    const wanted = JSON.stringify([call && writeCall(call), view, clientWidth, clientHeight]);
    if (wanted === this.#computed) return;
    this.#computed = wanted;
    this.message.textContent = "";
    this.#task.restart(async (signal) => {
      if (this.#visible) await this.compute(call, signal);
    });
    this.repaint();
  }
}
