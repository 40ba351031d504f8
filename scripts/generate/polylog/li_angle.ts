/** The directions from which `packages/polylog/li/_angle.ts` measures an angle. */
import { arb, ball } from "../../arb/mod.ts";
import { constant, generatedModule, type Output, table } from "../emit.ts";

const STEPS = 16;

export default function generate(): Output[] {
  const rows = Array.from({ length: 2 * STEPS + 1 }, (_, j) => {
    const re = 1 - j / STEPS, im = 1 - Math.abs(re);
    return arb("acb_arg", ball({ re, im })).split();
  });
  const doc = "The angle of x + i(1 - |x|) at x = 1 - j/STEPS, as a high and a low part.";
  return [generatedModule("packages/polylog/_data/li_angle.ts", import.meta.url, [
    constant("STEPS", "How many steps make a right angle.", STEPS),
    table("ANGLES", doc, rows),
  ])];
}
