/** Domain colouring: hue shows the phase of a value, and lightness its modulus. */

const HUES = 1024;
/** The circle of hues in Oklab. It is tilted up towards yellow, which would otherwise be brown. */
const LIGHTNESS = 0.75;
const TILT = 0.12;
const CHROMA = 0.16;
/** Oklab hues, in radians. Positive values are red. */
const RED = 0.35;
const YELLOW = 1.9;
/** How much darker a band is at its start than at its end. There is one band per doubling. */
const BAND_DEPTH = 0.17;
/** How far finite values fade to black or white: never so far that the hue is lost. */
const DEEPEST_FADE = 0.85;
/** The number of doublings, from 1, at which half of that fade is reached. */
const HALF_FADE = 8;
const NAN_GREY = 128;

let wheel: Uint8ClampedArray | undefined;

/** The RGBA pixels of interleaved complex values. */
export function colour(values: Float64Array): Uint8ClampedArray<ArrayBuffer> {
  wheel ??= Uint8ClampedArray.from(
    Array.from({ length: HUES }, (_, i) => hue(RED + 2 * Math.PI * i / HUES)).flat(),
  );
  const pixels = new Uint8ClampedArray(2 * values.length).fill(255);
  for (let i = 0; i < values.length; i += 2) {
    const doublings = Math.log2(Math.hypot(values[i], values[i + 1]));
    const at = 2 * i;
    if (!Number.isFinite(doublings)) {
      pixels.fill(Number.isNaN(doublings) ? NAN_GREY : doublings > 0 ? 255 : 0, at, at + 3);
      continue;
    }
    const turns = Math.atan2(values[i + 1], values[i]) / (2 * Math.PI);
    const row = 3 * (Math.round(turns * HUES) & (HUES - 1));
    const fade = DEEPEST_FADE * Math.abs(doublings) / (Math.abs(doublings) + HALF_FADE);
    const white = doublings > 0 ? 255 * fade : 0;
    // Bands are centred on powers of two: an edge at 1 would stripe every function that tends to 1.
    const band = 1 - BAND_DEPTH * (1 - fade) * (Math.round(doublings) + 0.5 - doublings);
    for (let c = 0; c < 3; c++) pixels[at + c] = band * (wheel[row + c] * (1 - fade) + white);
  }
  return pixels;
}

/** The sRGB channels of a hue in Oklab, where equal steps of hue look equal. */
function hue(angle: number): number[] {
  const lightness = LIGHTNESS + TILT * Math.cos(angle - YELLOW);
  const a = CHROMA * Math.cos(angle);
  const b = CHROMA * Math.sin(angle);
  const l = (lightness + 0.3963 * a + 0.2158 * b) ** 3;
  const m = (lightness - 0.1056 * a - 0.0639 * b) ** 3;
  const s = (lightness - 0.0895 * a - 1.2915 * b) ** 3;
  return [
    4.0767 * l - 3.3077 * m + 0.231 * s,
    -1.2684 * l + 2.6098 * m - 0.3413 * s,
    -0.0042 * l - 0.7034 * m + 1.7076 * s,
  ].map((linear) => 255 * Math.max(linear, 0) ** (1 / 2.2));
}
