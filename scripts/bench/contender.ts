/** Turns our functions and the peers' into things that can be timed. */
import type { Complex } from "@specfun/constants/complex";
import { type Column, elements } from "./inputs.ts";

/** A case's points, and the shape of its result. */
export interface Workload {
  columns: Column[];
  points: number;
  /** Doubles per result: 2 if it is complex. */
  width: 1 | 2;
}

/** One implementation of a case, bound to the case's points. */
export interface Contender {
  /** Evaluates the first `count` points into {@linkcode results}. */
  run(count: number): void;
  /** Complex results are interleaved. */
  results: Float64Array | Float32Array;
}

/** The source of a loop's body, over the case's argument names and the names in `scope`. */
export interface Body {
  scope: Record<string, unknown>;
  /** Statements that come first. */
  prepare?: string;
  /** The expression of the result, a number or a `{ re, im }`. */
  value: string;
}

let loopsCompiled = 0;

/**
 * Compiles a loop for this contender alone. A loop shared by several would see many callees and
 * inline none, and so would time the call instead of the function. V8 shares type feedback between
 * equal sources, hence the serial number.
 */
export function scalarLoop(body: Body, { columns, points, width }: Workload): Contender {
  const results = new Float64Array(width * points);
  const store = width === 1
    ? "$results[$i] = $value;"
    : "$results[2 * $i] = $value.re; $results[2 * $i + 1] = $value.im;";
  const source = `// Loop ${++loopsCompiled}
    "use strict";
    const { ${Object.keys(body.scope)} } = $scope;
    const [${columns.map(({ name }) => `$${name}Column`)}] = $columns;
    return function run($count) {
      for (let $i = 0; $i < $count; $i++) {
        ${columns.map(({ name }) => `const ${name} = $${name}Column[$i];`).join(" ")}
        ${body.prepare ?? ""}
        const $value = ${body.value};
        ${store}
      }
    };`;
  const bind = new Function("$scope", "$columns", "$results", source);
  return { run: bind(body.scope, columns.map(elements), results), results };
}

/** A batch function, whose last argument is `out`. */
export type BatchForm = (...args: (number | Complex | Float64Array | Float32Array)[]) => unknown;

/** Calls a batch form on arrays of type `Floats`, with fixed arguments passed as single values. */
export function batchCall(
  form: BatchForm,
  Floats: Float64ArrayConstructor | Float32ArrayConstructor,
  { columns, points, width }: Workload,
): Contender {
  const results = new Floats(width * points).fill(0);
  const allFixed = columns.every(({ fixed }) => fixed !== undefined);
  const args = columns.map((column, k) => {
    const mustBeArray = allFixed && k === columns.length - 1;
    if (column.fixed !== undefined && !mustBeArray) return column.fixed;
    const array = new Floats(width * points);
    // Beside a complex argument, an array of reals is interleaved too.
    const stride = column.isComplex ? 1 : width;
    column.values.forEach((value, i) => array[stride * i] = value);
    return array;
  });
  const run = (count: number) => {
    const heads = args.map((arg) => ArrayBuffer.isView(arg) ? arg.subarray(0, width * count) : arg);
    form(...heads, results.subarray(0, width * count));
  };
  return { run, results };
}
