/** The rectangle that a plot shows. Positions on the screen are fractions, from the top left. */

/** A rectangle, by its centre and its sides. */
export interface View {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** A pair of coordinates. */
export type Point = readonly [x: number, y: number];

/** A side this short, relative to its centre, still has a double for every pixel. */
const SHORTEST = 1e-12;
/** Far enough from overflow that no arithmetic on a view meets it. */
const LONGEST = 1e300;

/** The view with these edges. */
export function between(left: number, right: number, bottom: number, top: number): View {
  return {
    x: (left + right) / 2,
    y: (bottom + top) / 2,
    width: right - left,
    height: top - bottom,
  };
}

/** Whether a view is within the limits of zooming. */
export function isDrawable({ x, y, width, height }: View): boolean {
  const fits = (centre: number, side: number): boolean =>
    side >= SHORTEST * Math.max(Math.abs(centre), SHORTEST) && side <= LONGEST;
  return fits(x, width) && fits(y, height);
}

/** The coordinates at a position on the screen. */
export function fromScreen(view: View, [across, down]: Point): Point {
  return [view.x + (across - 0.5) * view.width, view.y - (down - 0.5) * view.height];
}

/** The position of coordinates on the screen. */
export function toScreen(view: View, [x, y]: Point): Point {
  return [0.5 + (x - view.x) / view.width, 0.5 - (y - view.y) / view.height];
}

/** Scales the sides, and carries what lies at `from` on the screen to `to`, within the limits. */
export function move(view: View, from: Point, to: Point, scaleX = 1, scaleY = scaleX): View {
  const [x, y] = fromScreen(view, from);
  const width = view.width * scaleX;
  const height = view.height * scaleY;
  const moved = { x: x - (to[0] - 0.5) * width, y: y + (to[1] - 0.5) * height, width, height };
  return isDrawable(moved) ? moved : view;
}

/** The smallest view that contains `view` and whose width is `aspect` times its height. */
export function withAspect(view: View, aspect: number): View {
  const width = Math.max(view.width, view.height * aspect);
  return { ...view, width, height: width / aspect };
}

/** Sets the vertical range to hold the finite values, but for the spikes at poles. */
export function fitHeight(view: View, values: Float64Array): View {
  const sorted = values.filter(Number.isFinite).sort();
  if (sorted.length === 0) return view;
  const quantile = (p: number): number => sorted[Math.round(p * (sorted.length - 1))];
  const reach = quantile(0.95) - quantile(0.05);
  const low = Math.max(quantile(0), quantile(0.05) - reach);
  const high = Math.min(quantile(1), quantile(0.95) + reach);
  const y = (low + high) / 2;
  const fitted = { ...view, y, height: 1.2 * (high - low) || Math.abs(y) || 1 };
  return isDrawable(fitted) ? fitted : view;
}

/** Drops the digits of a coordinate that lie below a thousandth of the side it is on. */
export function roundWithin(value: number, side: number): number {
  const unit = 10 ** Math.floor(Math.log10(side / 1000));
  return Number((Math.round(value / unit) * unit).toPrecision(15));
}
