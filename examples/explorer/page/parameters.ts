/// <reference lib="dom" />
import { readValue, type Value, writeValue } from "../model/call.ts";
import type { Parameter } from "../model/catalog.ts";
import { find, validate } from "./dom.ts";

const SLIDER_STEP = 0.05;

/** The text box and the slider of one parameter. The slider moves the real part. */
export class ParameterField {
  readonly element: HTMLElement;
  readonly #text: HTMLInputElement;
  readonly #slider: HTMLInputElement;
  #value: Value | undefined;

  constructor(readonly parameter: Parameter, changed: (text: string) => void) {
    const { name, kind, min, max } = parameter;
    const template = find<HTMLTemplateElement>("#parameter").content;
    this.element = find(".field", document.importNode(template, true));
    find("var", this.element).textContent = name;
    find("small", this.element).textContent = kind === "complex" ? "real or complex" : kind;
    this.#text = find("[type=text]", this.element);
    this.#text.name = name;
    this.#text.oninput = () => changed(this.#text.value);
    this.#slider = find("[type=range]", this.element);
    const step = kind === "whole" ? 1 : SLIDER_STEP;
    Object.assign(this.#slider, { min, max, step, ariaLabel: `Slider for ${name}` });
    this.#slider.oninput = () => {
      const re = this.#slider.valueAsNumber;
      changed(writeValue(typeof this.#value === "object" ? { ...this.#value, re } : re));
    };
  }

  /** Shows the text, and returns its value unless it has a mistake. */
  show(text: string): Value | undefined {
    if (this.#text.value !== text) this.#text.value = text;
    const message = find(".message", this.element);
    const value = validate(this.#text, message, () => readValue(text, this.parameter));
    const re = typeof value === "object" ? value.re : value;
    if (Number.isFinite(re)) this.#slider.value = `${re}`;
    return this.#value = value;
  }
}
