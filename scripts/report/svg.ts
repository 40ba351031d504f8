/** What the charts share. They have no background, and mid tones that show on light and on dark. */

/** The colour of text and axes. */
export const INK = "#7a828c";

/** Colours for series, which differ to colour-blind readers too. */
export const COLOURS = { blue: "#2f81f7", orange: "#db7a0b", pink: "#cc5fa5", green: "#1a9e77" };

/** Maps a value to a coordinate. */
export type Scale = (value: number) => number;

type Attributes = Record<string, string | number>;

/** The scale that takes `from`..`to` to `start`..`end`. */
export function linearScale(from: number, to: number, start: number, end: number): Scale {
  return (value) => start + (end - start) * (value - from) / (to - from);
}

/** Like {@linkcode linearScale}, in the logarithm. */
export function logScale(from: number, to: number, start: number, end: number): Scale {
  const scale = linearScale(Math.log(from), Math.log(to), start, end);
  return (value) => scale(Math.log(value));
}

/** An element, with its numbers rounded to a tenth of a pixel. */
export function element(name: string, attributes: Attributes, content = ""): string {
  const written = Object.entries(attributes)
    .map(([key, value]) => ` ${key}="${typeof value === "number" ? +value.toFixed(1) : value}"`);
  return `<${name}${written.join("")}${content ? `>${content}</${name}>` : "/>"}`;
}

function escaped(content: string): string {
  return content.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
}

/** Text whose middle height is at y. */
export function text(x: number, y: number, content: string, anchor = "start"): string {
  return element("text", { x, y: y + 4, "text-anchor": anchor }, escaped(content));
}

/** A bold line of text. */
export function heading(x: number, y: number, content: string): string {
  return element("g", { "font-weight": "bold", "font-size": 14 }, text(x, y, content));
}

/** A faint line of the grid. */
export function gridLine(x1: number, y1: number, x2: number, y2: number): string {
  return element("line", { x1, y1, x2, y2, stroke: INK, opacity: "0.25" });
}

/** A dashed line that marks a threshold. */
export function thresholdLine(x1: number, y1: number, x2: number, y2: number): string {
  return element("line", { x1, y1, x2, y2, stroke: INK, "stroke-dasharray": "5 3" });
}

/** A disc. */
export function dot(cx: number, cy: number, fill: string): string {
  return element("circle", { cx, cy, r: 4, fill });
}

/** A row of names, each after a dot of its colour. */
export function legend(x: number, y: number, series: { name: string; colour: string }[]): string[] {
  const characterWidth = 7, gap = 26;
  return series.flatMap(({ name, colour }) => {
    const left = x;
    x += characterWidth * name.length + gap;
    return [dot(left + 4, y, colour), text(left + 13, y, name)];
  });
}

/** A whole SVG file. */
export function picture(width: number, height: number, title: string, parts: string[]): string {
  const attributes = {
    xmlns: "http://www.w3.org/2000/svg",
    viewBox: `0 0 ${width} ${height}`,
    width,
    height,
    "font-family": "system-ui, sans-serif",
    "font-size": 12,
    fill: INK,
  };
  const content = ["", element("title", {}, escaped(title)), ...parts, ""].join("\n");
  return `${element("svg", attributes, content)}\n`;
}
