/**
 * `deno task demo`: a few values, then a Monte Carlo integral of Li2, Li3 and Li4 over a disc.
 *
 * The mean of Liₙ on the circle |z| = r is 0 for r ≤ 1, by its series, and -(log r)ⁿ/n! beyond, by
 * its inversion formula. Integrating over r gives the exact value.
 */
import { complex, formatComplex, parseComplex } from "@specfun/constants";
import { li2, li3, li4 } from "@specfun/polylog";
import { li2Complex, li3Complex, li4Complex, usesSimd } from "@specfun/polylog/batch";

const POINTS = 1_000_000;
const RADIUS = 10;
const AREA = Math.PI * RADIUS ** 2;
/** The first pass also compiles the kernel, so throughput is that of the best. */
const PASSES = 3;

type Floats = Float64Array | Float32Array;

/** -2π ∫ r (log r)ⁿ/n! dr from 1 to the radius, by parts. */
function exactIntegral(n: number): number {
  let integral = (RADIUS ** 2 - 1) / 2, boundary = RADIUS ** 2;
  for (let k = 1; k <= n; k++) {
    boundary *= Math.log(RADIUS) / k;
    integral = (boundary - integral) / 2;
  }
  return -2 * Math.PI * integral;
}

/** Fills `zs` with points uniform on the disc, interleaved: re, im, re, im, … */
function scatter(zs: Floats): void {
  for (let i = 0; i < zs.length; i += 2) {
    const r = RADIUS * Math.sqrt(Math.random()), angle = 2 * Math.PI * Math.random();
    zs[i] = r * Math.cos(angle);
    zs[i + 1] = r * Math.sin(angle);
  }
}

/** The integral from the real parts of `values`. The imaginary parts cancel by symmetry. */
function integrate(values: Floats): { estimate: number; standardError: number } {
  let sum = 0, squares = 0;
  for (let i = 0; i < values.length; i += 2) {
    sum += values[i];
    squares += values[i] * values[i];
  }
  const mean = sum / POINTS, variance = (squares - sum * mean) / (POINTS - 1);
  return { estimate: AREA * mean, standardError: AREA * Math.sqrt(variance / POINTS) };
}

function bestSeconds(work: () => void): number {
  let best = Infinity;
  for (let pass = 0; pass < PASSES; pass++) {
    const start = performance.now();
    work();
    best = Math.min(best, performance.now() - start);
  }
  return best / 1000;
}

function printRow(...cells: string[]): void {
  const widths = [5, 14, 11, 16, 11, 18];
  console.log(cells.map((cell, i) => cell.padStart(widths[i])).join(""));
}

console.log(`li2(0.5)        = ${li2(0.5)}`);
console.log(`li3(-1)         = ${li3(-1)}`);
console.log(`li4(1.2 - 3.1i) = ${formatComplex(li4(parseComplex("1.2 - 3.1i")))}`);
console.log(`li2(2 + 0i)     = ${formatComplex(li2(complex(2, 0)))}  (above the cut)`);
console.log(`li2(2 - 0i)     = ${formatComplex(li2(complex(2, -0)))}  (below it)`);

const count = POINTS.toLocaleString("en-US");
console.log(`\nThe integral of Li_n(z) over the disc |z| < ${RADIUS}, from ${count} points:\n`);
printRow("", "precision", "estimate", "standard error", "exact", "million values/s");
for (const Floats of [Float64Array, Float32Array]) {
  const zs = new Floats(2 * POINTS), values = new Floats(2 * POINTS);
  scatter(zs);
  for (const [n, li] of [[2, li2Complex], [3, li3Complex], [4, li4Complex]] as const) {
    const seconds = bestSeconds(() => li(zs, values));
    const { estimate, standardError } = integrate(values);
    const figures = [estimate, standardError, exactIntegral(n)].map((x) => x.toFixed(3));
    printRow(`Li${n}`, Floats.name, ...figures, (POINTS / seconds / 1e6).toFixed(1));
  }
}
console.log(`\nSIMD: ${usesSimd() ? "yes" : "no"}`);
