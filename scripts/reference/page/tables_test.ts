import { assert, assertEquals } from "@std/assert";
import type { Survey, Tally } from "./survey.ts";
import { defeats, isBroken, regionTable } from "./tables.ts";

function survey(cephes: Partial<Tally>, scalar = 0.9): Survey {
  return {
    package: "gamma",
    fn: "erf",
    form: "real",
    region: "|x| to 1",
    bound: 2,
    isScaled: false,
    points: 100,
    worst: { scalar },
    at: "0.5",
    peers: { cephes: { points: 100, failed: 0, within: 100, worst: 3, ourWorst: 0.9, ...cephes } },
  };
}

const row = (of: Survey) => regionTable([of]).split("\n")[2];

Deno.test("a region's row tells a peer's error, its failures and its share of the points", () => {
  assertEquals(
    row(survey({ points: 40, failed: 10 })),
    "| \\|x\\| to 1 | 100 | 2 | 0.90 | 3.00, fails 25% (40% judged) | `0.5` |",
  );
  assert(row(survey({ failed: 100, worst: 0 })).includes("| fails 100% |"));
  assert(row(survey({ points: 0, worst: 0, ourWorst: 0 })).includes("| – |"));
});

Deno.test("a peer beats us only with a smaller error and no failure", () => {
  const surveys = [survey({}), survey({ worst: 0.6 }), survey({ worst: 0.6, failed: 1 })];
  assert(defeats(surveys)[0].startsWith("In 1 of 3 "));
  assertEquals(surveys.map((of) => row(of).includes("**0.60**")), [false, true, false]);
});

Deno.test("an error over the bound is marked", () => {
  assertEquals([survey({}, 2), survey({}, 2.5)].map(isBroken), [false, true]);
  assert(row(survey({}, 2.5)).includes("**2.50 over**"));
});
