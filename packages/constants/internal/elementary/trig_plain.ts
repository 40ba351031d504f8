/**
 * A quick sine and cosine in plain doubles.
 *
 * @module
 */
import { SECTOR_PARTS, SINE_PRECISE_NODES } from "../../_data/trig_extended.ts";
import { registers } from "./_registers.ts";
import { circle, foldSector, sectorSign } from "./_sector.ts";

const io = registers, out = circle, nodes = SINE_PRECISE_NODES, parts = SECTOR_PARTS;

/** Below this the sector has 25 bits, and its products with the 28-bit parts of π/64 are exact. */
const QUICK_BELOW = 1.6e6;
/** Adding and subtracting this rounds to a whole number. */
const WHOLE = 0x18000000000000;

/**
 * Leaves sin x and cos x in `circle.sin` and `circle.cos`; the low parts are not set.
 *
 * The absolute error is below 0.7·2^-53, and the relative error, which is largest for results
 * under 0.1, below 3 ULP. Beyond |x| = 1.6e6 it calls `Math.sin` and `Math.cos`.
 */
export function sinCos(x: number): void {
  io.x = x;
  plainCircle();
}

function plainCircle(): void {
  const x = io.x;
  if (!(Math.abs(x) < QUICK_BELOW) || x === 0) {
    out.sin = Math.sin(x);
    out.cos = Math.cos(x);
    return;
  }
  const n = (x * (64 / Math.PI) + WHOLE) - WHOLE, sector = n & 127;
  const r = (((x - n * parts[0]) - n * parts[1]) - n * parts[2]) - n * parts[3];
  const r2 = r * r, r4 = r2 * r2;
  const sinR = r + r * r2 * ((r2 * (1 / 120) - 1 / 6) - r4 * (1 / 5040));
  const versineR = r2 * ((0.5 - r2 * (1 / 24)) + r4 * (1 / 720));
  const j = 2 * foldSector(sector), sinSign = sectorSign(sector), cosSign = sectorSign(sector + 32);
  const sin = sinSign * nodes[j], cos = cosSign * nodes[64 - j];
  out.sin = sin + ((sinSign * nodes[j + 1] - sin * versineR) + cos * sinR);
  out.cos = cos + ((cosSign * nodes[65 - j] - cos * versineR) - sin * sinR);
}
