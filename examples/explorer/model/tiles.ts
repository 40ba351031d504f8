/** A square of the canvas, which is sampled once in every `step` × `step` pixels. */
export interface Tile {
  readonly left: number;
  readonly top: number;
  readonly columns: number;
  readonly rows: number;
  readonly step: number;
}

/** Each pass costs a sixteenth of the next. Small tiles in the first show something at once. */
const PASSES = [{ step: 16, samples: 16 }, { step: 4, samples: 48 }, { step: 1, samples: 96 }];

/** The step of the first pass. */
export const COARSEST: number = PASSES[0].step;

/** Covers a canvas once in each pass: coarse to fine, and each from the centre outwards. */
export function tilePasses(width: number, height: number): Tile[][] {
  const offCentre = ({ left, top, columns, rows, step }: Tile): number =>
    Math.hypot(2 * left + columns * step - width, 2 * top + rows * step - height);
  return PASSES.map(({ step, samples }) => {
    const count = (pixels: number): number => Math.min(samples, Math.ceil(pixels / step));
    const tiles: Tile[] = [];
    for (let top = 0; top < height; top += step * samples) {
      for (let left = 0; left < width; left += step * samples) {
        tiles.push({ left, top, columns: count(width - left), rows: count(height - top), step });
      }
    }
    return tiles.sort((a, b) => offCentre(a) - offCentre(b));
  });
}
