/// <reference lib="dom" />
/** Mouse, touch and keyboard input on a plot. Positions are fractions of its sides. */
import type { Point } from "../model/view.ts";

/** What the input asks for. */
export interface Gestures {
  move(from: Point, to: Point, scale: number, onlyVertically?: boolean): void;
  pick(at: Point): void;
  reset(): void;
}

/** The middle of a plot. */
export const CENTRE: Point = [0.5, 0.5];
/** The factor by which a key or a button zooms. */
export const ZOOM_STEP = 1.5;
/** The share of a side by which a key pans. */
const PAN_STEP = 0.1;
/** A press that strays by fewer pixels is a click. */
const CLICK_SLOP = 5;
/** The pixels of scrolling that double the view, and the pixels in a line of scrolling. */
const WHEEL_DOUBLING = 300;
const WHEEL_LINE = 30;

/** Turns the input on `surface` into gestures. */
export function listen(surface: HTMLElement, gestures: Gestures): void {
  const locate = ([x, y]: Point): Point => {
    const { left, top, width, height } = surface.getBoundingClientRect();
    return [(x - left) / width, (y - top) / height];
  };
  listenToPointers(surface, gestures, locate);
  listenToKeys(surface, gestures);
  surface.addEventListener("wheel", (event) => {
    event.preventDefault();
    // With Shift, browsers report the wheel as horizontal.
    const pixels = (event.deltaY || event.deltaX) * (event.deltaMode ? WHEEL_LINE : 1);
    const at = locate(positionOf(event));
    gestures.move(at, at, 2 ** (pixels / WHEEL_DOUBLING), event.shiftKey);
  }, { passive: false });
}

function listenToPointers(
  surface: HTMLElement,
  gestures: Gestures,
  locate: (pixel: Point) => Point,
): void {
  const pressed = new Map<number, Point>();
  let clicking = false;
  /** The middle of the first two pointers and the distance between them, which is 0 for one. */
  const grip = (): [Point, number] => {
    const [a, b = a] = pressed.values();
    return [locate([(a[0] + b[0]) / 2, (a[1] + b[1]) / 2]), distance(a, b)];
  };
  surface.onpointerdown = (event) => {
    if (event.button !== 0) return;
    surface.setPointerCapture(event.pointerId);
    pressed.set(event.pointerId, positionOf(event));
    clicking = pressed.size === 1;
  };
  surface.onpointermove = (event) => {
    const last = pressed.get(event.pointerId);
    if (!last || (clicking && distance(last, positionOf(event)) < CLICK_SLOP)) return;
    clicking = false;
    const [from, spreadBefore] = grip();
    pressed.set(event.pointerId, positionOf(event));
    const [to, spread] = grip();
    gestures.move(from, to, spreadBefore && spread ? spreadBefore / spread : 1);
  };
  surface.onpointerup = (event) => {
    if (pressed.delete(event.pointerId) && clicking) gestures.pick(locate(positionOf(event)));
  };
  surface.onpointercancel = (event) => pressed.delete(event.pointerId);
}

function listenToKeys(surface: HTMLElement, gestures: Gestures): void {
  const pan = (across: number, down: number) => (): void =>
    gestures.move([0.5 + across * PAN_STEP, 0.5 + down * PAN_STEP], CENTRE, 1);
  const zoom = (scale: number) => (): void => gestures.move(CENTRE, CENTRE, scale);
  const keys: Record<string, (() => void) | undefined> = {
    "ArrowLeft": pan(-1, 0),
    "ArrowRight": pan(1, 0),
    "ArrowUp": pan(0, -1),
    "ArrowDown": pan(0, 1),
    "+": zoom(1 / ZOOM_STEP),
    "=": zoom(1 / ZOOM_STEP),
    "-": zoom(ZOOM_STEP),
    "0": () => gestures.reset(),
    "Enter": () => gestures.pick(CENTRE),
  };
  surface.onkeydown = (event) => {
    const action = keys[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  };
}

function positionOf(event: MouseEvent): Point {
  return [event.clientX, event.clientY];
}

function distance(a: Point, b: Point): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1]);
}
