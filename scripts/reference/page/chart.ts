/** Draws a plot of error against argument. */
import * as svg from "../../report/svg.ts";
import type { Errors } from "./peers.ts";
import { axisOf, BINS, type Curves, type Plot } from "./plots.ts";

const WIDTH = 440, HEIGHT = 260;
const LEFT = 44, RIGHT = WIDTH - 16, TOP = 52, BOTTOM = HEIGHT - 42;
/** Smaller errors are drawn at the foot of the axis, 10 to this power. */
const LEAST_POWER = -1;
const MAX_GRID_LINES = 6;

const COLOURS: Record<string, string> = {
  specfun: svg.COLOURS.blue,
  cephes: svg.COLOURS.orange,
  stdlib: svg.COLOURS.pink,
};

function label(value: number): string {
  return Math.abs(value) < 1e4 ? String(value) : value.toExponential(0).replace("+", "");
}

/** A line through the middles of the bins, broken where one has no error. */
function curve(name: string, errors: Errors, y: svg.Scale): string {
  const x = svg.linearScale(-0.5, BINS - 0.5, LEFT, RIGHT);
  const steps = errors.map((error, bin) => {
    if (error === undefined) return "";
    const place = `${x(bin).toFixed(1)} ${y(Math.max(error, 10 ** LEAST_POWER)).toFixed(1)}`;
    return errors[bin - 1] === undefined ? `M${place}h0` : `L${place}`;
  });
  return svg.element("path", {
    d: steps.join(""),
    fill: "none",
    stroke: COLOURS[name],
    "stroke-width": name === "specfun" ? 2 : 1.3,
    "stroke-linecap": "round",
    "stroke-linejoin": "round",
  });
}

/** The SVG of `plot`. */
export function errorChart(plot: Plot, { bound, worst }: Curves): string {
  const largest = Math.max(2 * bound, ...Object.values(worst).flat().map((error) => error ?? 0));
  const decades = Math.ceil(Math.log10(largest)) - LEAST_POWER;
  const step = Math.ceil(decades / MAX_GRID_LINES);
  const levels = Array.from(
    { length: Math.ceil(decades / step) + 1 },
    (_, k) => Number(`1e${LEAST_POWER + k * step}`),
  );
  const x = axisOf(plot, LEFT, RIGHT), y = svg.logScale(levels[0], levels.at(-1)!, BOTTOM, TOP);
  const title = `${plot.fn}: error in ULP`;
  return svg.picture(WIDTH, HEIGHT, title, [
    svg.heading(LEFT, 12, title),
    ...svg.legend(LEFT, 34, Object.keys(worst).map((name) => ({ name, colour: COLOURS[name] }))),
    svg.thresholdLine(RIGHT - 116, 34, RIGHT - 92, 34),
    svg.text(RIGHT - 86, 34, `our bound, ${bound}`),
    ...levels.flatMap((level) => [
      svg.gridLine(LEFT, y(level), RIGHT, y(level)),
      svg.text(LEFT - 6, y(level), label(level), "end"),
    ]),
    ...plot.ticks.flatMap((tick) => [
      svg.gridLine(x(tick), TOP, x(tick), BOTTOM),
      svg.text(x(tick), BOTTOM + 13, label(tick), "middle"),
    ]),
    svg.text((LEFT + RIGHT) / 2, BOTTOM + 30, plot.variable, "middle"),
    svg.thresholdLine(LEFT, y(bound), RIGHT, y(bound)),
    ...Object.entries(worst).reverse().map(([name, errors]) => curve(name, errors, y)),
  ]);
}
