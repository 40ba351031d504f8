/// <reference lib="dom" />
import { type Call, writeCall } from "../model/call.ts";
import { COARSEST, type Tile, tilePasses } from "../model/tiles.ts";
import { fromScreen, toScreen, type View, withAspect } from "../model/view.ts";
import { find } from "./dom.ts";
import { Plot, type PlotEvents } from "./plot.ts";
import type { Sheet } from "./sheet.ts";
import type { Remote } from "./workers.ts";

/** More samples than this along a CSS pixel cost time and show nothing new. */
const FINEST_RATIO = 2;

/** The domain colouring of a function, drawn tile by tile on a canvas under the axes. */
export class PlanePlot extends Plot {
  readonly #workers: readonly Remote[];
  readonly #picture: HTMLCanvasElement;
  #drawn: { call: Call; view: View } | undefined;

  constructor(figure: HTMLElement, events: PlotEvents, workers: readonly Remote[]) {
    super(figure, events);
    this.#workers = workers;
    this.#picture = find(".picture", figure);
  }

  /** Both axes have the same scale, so that angles are true. */
  protected override get view(): View {
    return withAspect(super.view, this.canvas.clientWidth / this.canvas.clientHeight);
  }

  protected override async compute(call: Call | undefined, signal: AbortSignal): Promise<void> {
    const { view } = this;
    const old = this.#drawn;
    this.#drawn = call && { call, view };
    this.#startPicture(view, old?.call.name === call?.name ? old?.view : undefined);
    if (!call) return;
    const moving = old && writeCall(old.call) === writeCall(call);
    const passes = tilePasses(this.#picture.width, this.#picture.height);
    const progress = Object.assign(find<HTMLProgressElement>("progress", this.figure), {
      value: 0,
      max: passes.flat().reduce((sum, tile) => sum + tile.columns * tile.rows, 0),
    });
    for (const tiles of passes) {
      await Promise.all(this.#workers.map(async (worker) => {
        for (let tile; (tile = tiles.shift());) {
          const { columns, rows } = tile;
          const input = { call, view: this.#viewOf(tile, view), columns, rows };
          const image = new ImageData(await worker.run("pixels", signal, input), columns, rows);
          // What is left of the old picture is sharper than the first pass, which fills its gaps.
          this.#drawTile(tile, image, moving && tile.step === COARSEST ? "behind" : "over");
          progress.value += columns * rows;
        }
      }));
    }
  }

  protected override paint(sheet: Sheet): void {
    sheet.grid();
    sheet.labels("i");
    for (const point of this.marked) sheet.mark(point);
  }

  /** Sizes the picture, and keeps the old one, if its view is given, as a preview. */
  #startPicture(view: View, oldView: View | undefined): void {
    const picture = this.#picture;
    const old = new OffscreenCanvas(picture.width, picture.height);
    old.getContext("2d")!.drawImage(picture, 0, 0);
    const ratio = Math.min(devicePixelRatio, FINEST_RATIO);
    const width = picture.width = Math.ceil(this.canvas.clientWidth * ratio);
    const height = picture.height = Math.ceil(this.canvas.clientHeight * ratio);
    if (!oldView) return;
    const [left, top] = toScreen(view, fromScreen(oldView, [0, 0]));
    const size = [width * oldView.width / view.width, height * oldView.height / view.height];
    picture.getContext("2d")!.drawImage(old, left * width, top * height, size[0], size[1]);
  }

  #viewOf({ left, top, columns, rows, step }: Tile, view: View): View {
    const { width, height } = this.#picture;
    const [across, down] = [columns * step / width, rows * step / height];
    const [x, y] = fromScreen(view, [left / width + across / 2, top / height + down / 2]);
    return { x, y, width: across * view.width, height: down * view.height };
  }

  #drawTile({ left, top, step }: Tile, image: ImageData, layer: "behind" | "over"): void {
    const context = this.#picture.getContext("2d")!;
    if (step === 1) return context.putImageData(image, left, top);
    const small = new OffscreenCanvas(image.width, image.height);
    small.getContext("2d")!.putImageData(image, 0, 0);
    context.globalCompositeOperation = layer === "behind" ? "destination-over" : "source-over";
    context.drawImage(small, left, top, image.width * step, image.height * step);
  }
}
