/** Checks that a batch form's time is linear in the length, and its extra memory flat. */
import { type Case, describe, type Subject } from "./case.ts";
import { batchCall } from "./contender.ts";
import { batchForm, drawWorkload, type Form } from "./run.ts";
import { time, warmUp } from "./timing.ts";

/** The two lengths that are compared. */
export const LENGTHS = [1e6, 1e7] as const;

const ROUNDS = 3;
/** Room for a noisy machine; time that grew as n^1.5 would show as 3.2. */
const MAX_SLOWDOWN = 2;
/** Room for the young heap to grow; one more copy of the longer input would take 36 MB or more. */
const MAX_EXTRA_BYTES = 24e6;

/** One batch form at each of {@linkcode LENGTHS}, as plain data. */
export interface Scaling {
  fn: string;
  inputs: string;
  form: Form;
  nsPerValue: number[];
  /** The growth of resident memory during the calls, beyond the arguments and `out`. */
  extraBytes: number[];
  problems: string[];
}

/** Measures both widths of the batch form of `benchmark`, or nothing if it has none. */
export function runScaling(
  subject: Subject,
  benchmark: Case,
  residentBytes: () => number,
): Scaling[] {
  const batch = batchForm(subject, benchmark, drawWorkload(subject, benchmark, 1));
  if (!batch) return [];
  const workload = drawWorkload(subject, benchmark, LENGTHS[1]);
  return ([["batch64", Float64Array], ["batch32", Float32Array]] as const).map(([form, Floats]) => {
    const contender = batchCall(batch, Floats, workload);
    warmUp(contender, LENGTHS[0]);
    const nsPerValue = LENGTHS.map(() => Infinity), extraBytes = LENGTHS.map(() => 0);
    for (let round = 0; round < ROUNDS; round++) {
      LENGTHS.forEach((length, k) => {
        const before = residentBytes();
        nsPerValue[k] = Math.min(nsPerValue[k], 1e6 * time(contender, length) / length);
        extraBytes[k] = Math.max(extraBytes[k], residentBytes() - before);
      });
    }
    const problems = [];
    if (nsPerValue[1] > MAX_SLOWDOWN * nsPerValue[0]) problems.push("time is not linear");
    if (extraBytes[1] - extraBytes[0] > MAX_EXTRA_BYTES) problems.push("extra memory grows");
    const inputs = describe(benchmark);
    return { fn: benchmark.fn, inputs, form, nsPerValue, extraBytes, problems };
  });
}
