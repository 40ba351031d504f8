/// <reference lib="dom" />
/** Axes, ticks and the marked point. Colours come from the style sheet. */
import { type Tick, ticks } from "../model/ticks.ts";
import { type Point, toScreen, type View } from "../model/view.ts";

const FONT_SIZE = 12;
const TICK_LENGTH = 5;
/** The least pixels from one tick to the next, apart from a label's own width. */
const ROW_GAP = 44;
const COLUMN_GAP = 30;
/** The pixels along each edge in which a label would be cut off or meet the other axis's. */
const EDGE = 26;

/** A cleared canvas, drawn on in CSS pixels. */
export class Sheet {
  readonly context: CanvasRenderingContext2D;
  readonly width: number;
  readonly height: number;
  readonly #style: CSSStyleDeclaration;

  constructor(canvas: HTMLCanvasElement, readonly view: View) {
    this.width = canvas.clientWidth;
    this.height = canvas.clientHeight;
    canvas.width = Math.round(this.width * devicePixelRatio);
    canvas.height = Math.round(this.height * devicePixelRatio);
    this.#style = getComputedStyle(canvas);
    this.context = canvas.getContext("2d")!;
    this.context.scale(devicePixelRatio, devicePixelRatio);
    this.context.font = `${FONT_SIZE}px ${this.#style.fontFamily}`;
    this.context.lineJoin = this.context.lineCap = "round";
  }

  /** Chooses the colour, by the name of its custom property, and the width of lines. */
  pen(colour: string, lineWidth = 1): CanvasRenderingContext2D {
    const style = this.#style.getPropertyValue(`--${colour}`);
    return Object.assign(this.context, { fillStyle: style, strokeStyle: style, lineWidth });
  }

  /** The pixel at which coordinates lie. */
  locate(point: Point): Point {
    const [across, down] = toScreen(this.view, point);
    return [across * this.width, down * this.height];
  }

  /** Draws a disc. */
  dot(point: Point, radius: number, colour: string): void {
    this.pen(colour).beginPath();
    this.context.arc(...this.locate(point), radius, 0, 2 * Math.PI);
    this.context.fill();
  }

  /** Draws the marker of the chosen point. */
  mark(point: Point): void {
    this.dot(point, 7, "halo");
    this.dot(point, 5.5, "label");
    this.dot(point, 3, "halo");
  }

  /** Draws the grid and the axes. */
  grid(): void {
    const [columns, rows] = this.#ticks();
    for (const { value } of columns) {
      this.pen(value ? "grid" : "axis").fillRect(this.#column(value), 0, 1, this.height);
    }
    for (const { value } of rows) {
      this.pen(value ? "grid" : "axis").fillRect(0, this.#row(value), this.width, 1);
    }
  }

  /** Draws ticks along the bottom and left edges. `unit` follows each label on the left. */
  labels(unit = ""): void {
    const [columns, rows] = this.#ticks();
    this.context.textBaseline = "middle";
    this.context.textAlign = "center";
    for (const { value, label } of columns) {
      const x = this.#column(value);
      const margin = Math.max(EDGE, this.context.measureText(label).width / 2);
      this.pen("label").fillRect(x, this.height - TICK_LENGTH, 1, TICK_LENGTH);
      if (x > margin && x < this.width - margin) this.#write(label, x, this.height - 14);
    }
    this.context.textAlign = "left";
    for (const { value, label } of rows) {
      const y = this.#row(value);
      this.pen("label").fillRect(0, y, TICK_LENGTH, 1);
      if (y > FONT_SIZE && y < this.height - EDGE) this.#write(value ? label + unit : label, 9, y);
    }
  }

  #ticks(): [columns: Tick[], rows: Tick[]] {
    const { x, y, width, height } = this.view;
    const dense = ticks(x, width, this.width / ROW_GAP);
    const widest = Math.max(...dense.map(({ label }) => this.context.measureText(label).width), 14);
    return [
      ticks(x, width, this.width / (widest + COLUMN_GAP)),
      ticks(y, height, this.height / ROW_GAP),
    ];
  }

  #column(x: number): number {
    return Math.floor(this.locate([x, 0])[0]);
  }

  #row(y: number): number {
    return Math.floor(this.locate([0, y])[1]);
  }

  #write(text: string, x: number, y: number): void {
    this.pen("halo", 3).strokeText(text, x, y);
    this.pen("label").fillText(text, x, y);
  }
}
