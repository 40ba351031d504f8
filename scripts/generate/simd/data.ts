/** Restates a generated data module in AssemblyScript, so that kernels share the scalar tables. */
import type { Width } from "./widths.ts";

/**
 * Numbers become constants, arrays tables, and the functions that `polynomial` emits vector
 * functions. Of an export `{ f64, f32 }`, the member for `width` is taken.
 */
export function declareData(module: Record<string, unknown>, width: Width): string {
  return Object.entries(module).map(([name, exported]) => {
    const value = Reflect.get(Object(exported), `f${width}`) ?? exported;
    if (typeof value === "number") return `export const ${name}: f64 = ${literal(value)};`;
    if (typeof value === "function") return vectorFunction(name, String(value), width);
    const isTable = Array.isArray(value) || ArrayBuffer.isView(value);
    return isTable ? table(name, Array.from(value as number[]), width) : "";
  }).join("\n");
}

function literal(value: number): string {
  return Object.is(value, -0) ? "-0.0" : value.toExponential();
}

/** `@lazy` keeps a table that no code uses out of the module. */
function table(name: string, values: number[], width: Width): string {
  return `@lazy const ${name}_ADDRESS = memory.data<f${width}>([${values.map(literal)}]);
@lazy @inline export const ${name}: u64 = (${values.length} as u64) << 32 | (${name}_ADDRESS as u64);`;
}

/** Translates a function of x whose statements hold only sums and products. */
function vectorFunction(name: string, source: string, width: Width): string {
  const body = source.slice(source.indexOf("{")).replace(
    /(= |return )([^;]*);/g,
    (_, start, expression) => `${start}${vectorExpression(expression, width)};`,
  );
  return `@inline export function ${name}(x: v128): v128 ${body}`;
}

function vectorExpression(expression: string, width: Width): string {
  const tokens = expression.match(/-?[\d.]+(?:e[-+]?\d+)?|\w+|\S/g)!;
  const chain = (sign: string, operation: string, operand: () => string): string => {
    let result = operand();
    while (tokens[0] === sign) {
      tokens.shift();
      result = `v128.${operation}<f${width}>(${result}, ${operand()})`;
    }
    return result;
  };
  const sum = (): string => chain("+", "add", () => chain("*", "mul", factor));
  const factor = (): string => {
    const token = tokens.shift()!;
    if (/^-?[\d.]/.test(token)) return `v128.splat<f${width}>(${literal(Number(token))})`;
    if (token !== "(") return token;
    const inner = sum();
    tokens.shift();
    return inner;
  };
  const result = sum();
  // A name that is declared nowhere fails the build only if a kernel calls this function.
  return tokens.length === 0 ? result : "NOT_A_POLYNOMIAL";
}
