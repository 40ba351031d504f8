/** Finds the cases in `cases/`, and chooses among them. */
import { namesOf } from "../command_line.ts";
import { list } from "../tree.ts";
import { describe, type Subject } from "./case.ts";
import { type Address, loadSubject } from "./job.ts";

/** A case: where it is, and what it holds. */
export interface Entry extends Address {
  subject: Subject;
  benchmark: Subject["cases"][number];
}

/** Loads every file in `cases/`. One that does not load is reported, and spares the others. */
export async function findCases(report: (problem: string) => void): Promise<Entry[]> {
  const entries: Entry[] = [];
  for (const file of list("scripts/bench/cases").filter((name) => name.endsWith(".ts"))) {
    try {
      const subject = await loadSubject(file);
      entries.push(
        ...subject.cases.map((benchmark, index) => ({ file, index, subject, benchmark })),
      );
    } catch (error) {
      report(`cases/${file} does not load: ${(error as Error).message}`);
    }
  }
  return entries;
}

/** The names that select a case on the command line. */
export function namesOfCase({ benchmark, subject, file }: Entry): string[] {
  return [...namesOf(benchmark.fn, subject.package), file];
}

/** The standard set: the real functions that people call most, on everyday ranges. */
const SET = {
  gamma: "x 0..170",
  logGamma: "x 0..100",
  factorial: "n 0..170 whole",
  digamma: "x 0..50",
  trigamma: "x 0..50",
  erf: "x -4..4",
  erfc: "x -4..10",
  invErf: "p -1..1",
  gammaP: "a 0..30, x 0..30",
  betaInc: "a 0..30, b 0..30, x 0..1",
  invGammaQ: "a 0.1..30, q 0..1",
  zeta: "s -20..20",
  hurwitzZeta: "s 1..20, a 0..20",
  li2: "x -5..1",
  li3: "x -5..1",
  sinIntegral: "x 0..50",
  cosIntegral: "x 0..50",
  expIntegralE1: "x 0..50",
  fresnelS: "x 0..10",
};

/** The cases of the standard set, in its order. A missing one is reported. */
export function standardSet(entries: Entry[], report: (problem: string) => void): Entry[] {
  return Object.entries(SET).flatMap(([fn, inputs]) => {
    const entry = entries.find(({ benchmark }) =>
      benchmark.fn === fn && describe(benchmark) === inputs
    );
    if (!entry) report(`The standard set lacks its case of ${fn}: ${inputs}`);
    return entry ?? [];
  });
}
