/// <reference lib="dom" />
import { complex } from "@specfun/constants/complex";
import { type Call, readValue, type Value, writeCall, writeValue } from "../model/call.ts";
import { type Entry, variableOf } from "../model/catalog.ts";
import { create, find, Task, validate } from "./dom.ts";
import type { Remote } from "./workers.ts";

/** A point and the function's value there. */
export interface Reading {
  readonly at: Value;
  readonly value: Value;
}

/** The typed point, and the value that the scalar function gives there. */
export class Readout {
  readonly #input = find<HTMLInputElement>("#point");
  readonly #list = find("#values");
  readonly #task = new Task(this.#list, find("#point-message"));
  #shown = "";

  /** `read` hears of each new reading, and of its absence. */
  constructor(
    readonly worker: Remote,
    typed: (text: string) => void,
    readonly read: (reading?: Reading) => void,
  ) {
    this.#input.oninput = () => typed(this.#input.value);
  }

  /** Shows the text and the value at its point. */
  show(entry: Entry, call: Call | undefined, text: string): void {
    const wanted = JSON.stringify([entry.name, call && writeCall(call), text]);
    if (wanted === this.#shown) return;
    this.#shown = wanted;
    if (this.#input.value !== text) this.#input.value = text;
    const name = find("#variable").textContent = variableOf(entry);
    const kind = entry.plane ? "complex" : "real";
    const at = validate(this.#input, this.#task.message, () => readValue(text, { name, kind }));
    this.#task.restart(async (signal) => {
      let readings: Reading[] = [];
      try {
        if (call && at !== undefined) readings = await this.#evaluate(entry, call, at, signal);
      } finally {
        if (!signal.aborted) {
          this.#list.replaceChildren(...readings.flatMap((reading) => describe(call!, reading)));
          this.read(readings[0]);
        }
      }
    });
  }

  /** On a cut the real and the complex form differ, and then both are given. */
  async #evaluate(entry: Entry, call: Call, at: Value, signal: AbortSignal): Promise<Reading[]> {
    const value = await this.worker.run("value", signal, { call, at });
    if (!entry.plane || typeof at !== "number" || typeof value !== "number") return [{ at, value }];
    const z = complex(at, 0);
    const other = { at: z, value: await this.worker.run("value", signal, { call, at: z }) };
    const same = typeof other.value === "object" && other.value.re === value && !other.value.im;
    return same ? [{ at, value }] : [{ at, value }, other];
  }
}

function describe(call: Call, { at, value }: Reading): HTMLElement[] {
  // A long value then breaks before the sign of its imaginary part, not after it.
  const [re, im] = writeValue(value).split(/(?= [-+] )/);
  const result = create("dd");
  result.append(create("span", re), ...im ? [" ", create("span", im.trim())] : []);
  return [create("dt", `${writeCall(call, writeValue(at))} =`), result];
}
