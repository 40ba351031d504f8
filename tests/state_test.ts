import { logUniform, oneOf, signed, uniform, whole } from "../scripts/reference/draw.ts";
import { seeded } from "../scripts/reference/random.ts";
import { assertRule, attempt, EDGES, formsOf, isSame } from "./_calls.ts";
import { SCALARS, SUBJECTS } from "./_exports.ts";

const CALLS_PER_FORM = 80;

// The packages share scratch registers, so the calls of all of them are shuffled together.
Deno.test("no order of calls, thrown errors among them, changes a bit of any result", () => {
  const random = seeded("state");
  const part = oneOf(
    oneOf(...EDGES),
    whole(-3, 12),
    uniform(0, 1),
    uniform(-8, 8),
    signed(logUniform(1e-20, 1e3)),
  );
  const value = (isComplex: boolean) =>
    isComplex ? { re: part(random), im: part(random) } : part(random);
  const calls = SUBJECTS.flatMap((subject) =>
    formsOf(subject).flatMap((complex) =>
      Array.from({ length: CALLS_PER_FORM }, () => {
        const args = complex.map(value);
        return { subject, args, first: attempt(subject, args) };
      })
    )
  );
  for (let round = 0; round < 2; round++) {
    const keyed = calls.map((call) => ({ ...call, key: random() }));
    for (const { subject, args, first } of keyed.sort((a, b) => a.key - b.key)) {
      const again = attempt(subject, args);
      assertRule(isSame(again, first), "A call repeats", subject.name, args, { first, again });
    }
    SCALARS.polylog.clearCache();
  }
});

Deno.test("a complex result is the caller's own, and an argument is left as it was", () => {
  for (const subject of SUBJECTS.filter(({ complex }) => complex.includes(true))) {
    for (const re of [NaN, Infinity, 0, 1, -2.5, 1e308]) {
      for (const im of [0, 0.5]) {
        const args = subject.complex.map((is) => is ? Object.freeze({ re, im }) : 2);
        const got = attempt(subject, args), again = attempt(subject, args);
        const holds = got !== again && !(got instanceof TypeError);
        assertRule(holds, "Each result is a new object", subject.name, args, got);
      }
    }
  }
});
