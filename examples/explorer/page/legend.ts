/// <reference lib="dom" />
import { colour } from "../model/colour.ts";
import type { Point } from "../model/view.ts";
import { find } from "./dom.ts";

/** The legend's moduli run from 2^-6 to 2^6, as its labels say. */
const DOUBLINGS = 6;

/** Paints the legend's strips with the colouring that the plane uses. */
export function paintLegend(): void {
  paintStrip("#phase", (t) => [Math.cos(Math.PI * t), Math.sin(Math.PI * t)]);
  paintStrip("#modulus", (t) => [2 ** (DOUBLINGS * t), 0]);
  paintStrip("#nan", () => [NaN, NaN]);
}

/** Fills a canvas with the colours of the values for t from -1 to 1. */
function paintStrip(selector: string, valueAt: (t: number) => Point): void {
  const canvas = find<HTMLCanvasElement>(selector);
  const length = canvas.width;
  const values = Array.from({ length }, (_, i) => valueAt((2 * i + 1) / length - 1)).flat();
  canvas.getContext("2d")!.putImageData(
    new ImageData(colour(new Float64Array(values)), length),
    0,
    0,
  );
}
