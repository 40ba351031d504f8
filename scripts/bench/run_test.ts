import { assert, assertEquals } from "@std/assert";
import { type Case, real, square } from "./case.ts";
import { runCase } from "./run.ts";

const scalar = {
  atan2: Math.atan2,
  conjugate: ({ re, im } = { re: 0, im: 0 }) => ({ re, im: -im }),
};
const bind = (value: string) => ({ scope: {}, value });

function run(benchmark: Case, batch?: object) {
  const subject = { package: "example", scalar, batch, cases: [benchmark] };
  return runCase(subject, benchmark, { peers: { cephes: bind, stdlib: bind } });
}

Deno.test("runCase() times a peer that agrees, and reports one with its arguments swapped", () => {
  const { measurements, problems } = run({
    fn: "atan2",
    args: { y: real(-1, 1), x: 0.5 },
    cephes: "Math.atan(y / x)",
    stdlib: "Math.atan2(x, y)",
    gsl: "not_installed(y, x)",
  });
  assertEquals(Object.keys(measurements), ["scalar", "cephes"]);
  assertEquals(problems.map((problem) => problem.split(" from ")[0]), ["stdlib: differs"]);
});

Deno.test("runCase() reports a peer that throws, and batch forms that compute nothing", () => {
  const { measurements, problems } = run(
    { fn: "conjugate", args: { z: square(-1, 1) }, cephes: "missing(z)", stdlib: "z" },
    { conjugateComplex: () => {} },
  );
  assertEquals(Object.keys(measurements), ["scalar"]);
  assertEquals(problems.map((text) => text.split(":")[0]), [
    "batch64",
    "batch32",
    "cephes",
    "stdlib",
  ]);
  assert(problems[2].includes("missing"));
});
