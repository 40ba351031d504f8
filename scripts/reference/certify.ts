/** Draws a point of a region and has Arb certify the value there. */
import { type Ball, ball, isTightAgainst, raisePrecision, scoped } from "../arb/mod.ts";
import { fromParts, partsOf, type Point, show, ulp, type Value } from "./point.ts";
import type { Random } from "./random.ts";
import type { Region } from "./specs.ts";

/** Leaves the reference uncertain by about a thousandth of an ULP. */
const CERTAIN_BITS = 63;
const START_BITS = 96;
/** Arb ignores the sign of zero, so a point on a cut is moved off it by 2^-192 of its size. */
const OFF_CUT_EXPONENT = -192;
/** A greater size counts as this, so that the step stays far below a period of e^z. */
const OFF_CUT_SIZE_CAP = 2 ** 64;

function offCut(z: Value): Ball {
  const [re, im = 0] = partsOf(z);
  if (im !== 0) return ball(z);
  const step = ball(Math.sign(1 / im) * Math.min(Math.abs(re), OFF_CUT_SIZE_CAP)).scaled(
    OFF_CUT_EXPONENT,
  );
  return ball(re).add(step.timesI());
}

/** Whether both parts are certain. Beside an overflow, each must be so in its own right. */
function isCertain(value: Ball, scale: number): boolean {
  const size = value.abs();
  if (size.isBelow(Number.MAX_VALUE)) {
    return isTightAgainst(value, size.isBelow(scale) ? ball(scale) : size, CERTAIN_BITS);
  }
  return [value.real(), value.imag()].every((x) => isTightAgainst(x, x.abs().add(1), CERTAIN_BITS));
}

function residualOf(part: Ball, rounded: number): number {
  if (!Number.isFinite(rounded)) return 0;
  return Math.round(part.sub(rounded).div(ulp(rounded)).toNumber() * 1000) / 1000 + 0;
}

/** The certified value at `args`, by the standard of `region`. */
export function certifyAt(region: Region, args: Value[]): Point {
  const { form, reference, cut } = region;
  return scoped(() => {
    const balls = args.map((arg, i) => i === cut ? offCut(arg) : ball(arg));
    const size = region.scale ? ball(region.scale(...balls)).abs().toNumber() : 0;
    if (!Number.isFinite(size)) throw new Error(`The scale is ${size}`);
    const scale = Number(size.toPrecision(3));
    const compute = (): Ball => form === "real" ? reference(...balls).real() : reference(...balls);
    const value = raisePrecision(compute, (v) => isCertain(v, scale), START_BITS);
    const parts = form === "real" ? [value] : [value.real(), value.imag()];
    const want = parts.map((part) => part.toNumber());
    const residual = parts.map((part, i) => residualOf(part, want[i]));
    return { args, want: fromParts(want), residual: fromParts(residual), scale };
  });
}

/** A random point of `region` with its certified value. */
export function certify(region: Region, random: Random): Point {
  const args = region.draw(random);
  try {
    return certifyAt(region, args);
  } catch (cause) {
    throw new Error(`No reference value in "${region.name}" at ${show(...args)}`, { cause });
  }
}
