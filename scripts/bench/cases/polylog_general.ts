import * as scalar from "@specfun/polylog";
import * as batch from "@specfun/polylog/batch";
import { type Case, real, square, type Subject, whole } from "../case.ts";

const s = square(-8, 8), arb = "polylog(s, z)";

/** The cost depends much on the order, so the prepared cases take these in turn. */
const ORDERS = [-7, -5, -3, -1, 1, 3, 5, 7].flatMap((re) =>
  [-7, -1, 3, 5].map((im) => ({ re: re + im / 10, im: im + re / 10 }))
);
const prepared = new Map(ORDERS.map((order) => [order.re, scalar.preparePolylog(order)]));
const preparedOrder = {
  label: `one of ${ORDERS.length} in [-8, 8]²`,
  draw: (random: () => number) => ORDERS[Math.floor(ORDERS.length * random())],
};

function newAndPrepared(reach: number): Case[] {
  const z = square(-reach, reach);
  return [{ fn: "polylog", label: "new s", args: { s, z }, arb }, {
    fn: "polylog",
    label: "prepared s",
    args: { s: preparedOrder, z },
    ours: (s: scalar.Complex, z: scalar.Complex) => prepared.get(s.re)!(z),
    arb,
  }];
}

export default {
  package: "polylog",
  scalar,
  batch,
  cases: [
    ...[1, 8, 1000].flatMap(newAndPrepared),
    { fn: "polylog", args: { s: 2.5, z: real(-5, 1) }, arb },
    { fn: "polylogDs", args: { s, z: square(-8, 8) } },
    { fn: "polylogDz", args: { s, z: square(-8, 8) } },
    { fn: "liN", args: { n: whole(5, 10), x: real(-5, 1) }, cephes: "polylog(n, x)" },
    { fn: "liN", args: { n: whole(5, 10), z: square(-5, 5) }, arb: "polylog(n, z)" },
  ],
} satisfies Subject;
