/// <reference lib="dom" />
/** Text reaches the page through `textContent` and `value` alone, so it is never markup. */
import { messageOf } from "../model/call.ts";

/** The first element that matches, which the page is known to have. */
export function find<E extends Element = HTMLElement>(
  selector: string,
  within: ParentNode = document,
): E {
  return within.querySelector<E>(selector)!;
}

/** A new element that holds text. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  text = "",
): HTMLElementTagNameMap[Tag] {
  return Object.assign(document.createElement(tag), { textContent: text });
}

/** Reads an input's text. If that throws, marks the input and shows why in `message`. */
export function validate<T>(
  input: HTMLInputElement,
  message: HTMLElement,
  read: () => T,
): T | undefined {
  try {
    const value = read();
    message.textContent = "";
    input.ariaInvalid = "false";
    return value;
  } catch (error) {
    message.textContent = messageOf(error);
    input.ariaInvalid = "true";
  }
}

/** Work for one part of the page, of which only the latest counts. */
export class Task {
  #controller = new AbortController();

  /** `part` is marked busy while work goes on, and `message` shows what the work throws. */
  constructor(readonly part: HTMLElement, readonly message: HTMLElement) {}

  /** Cancels the work under way and starts this. */
  async restart(work: (signal: AbortSignal) => Promise<void>): Promise<void> {
    this.#controller.abort();
    const { signal } = this.#controller = new AbortController();
    this.part.ariaBusy = "true";
    try {
      await work(signal);
    } catch (error) {
      if (!signal.aborted) this.message.textContent = messageOf(error);
    }
    if (!signal.aborted) this.part.ariaBusy = "false";
  }
}
