import { assert, assertEquals } from "@std/assert";
import * as complex from "@specfun/constants/complex";
import * as horner from "@specfun/constants/horner";
import { PACKAGES } from "../scripts/tree.ts";
import { attempt, isSame } from "./_calls.ts";
import { BATCHES, FAMILIES, hasComplexForm, OTHERS, SCALARS, SUBJECTS } from "./_exports.ts";

for (const folder of PACKAGES) {
  Deno.test(`${folder} exports what these tests know, and nothing else`, () => {
    const subjects = SUBJECTS.filter((subject) => subject.package === folder);
    const known = [...subjects.map(({ name }) => name), ...OTHERS[folder]];
    assertEquals(Object.keys(SCALARS[folder]).sort(), known.sort());
  });
}

for (const folder of FAMILIES) {
  Deno.test(`${folder}/batch has each form of each function, and nothing else`, () => {
    const forms = SUBJECTS.filter((subject) => subject.package === folder).flatMap((subject) =>
      hasComplexForm(subject) ? [subject.name, `${subject.name}Complex`] : [subject.name]
    );
    assertEquals(Object.keys(BATCHES[folder]).sort(), [...forms, "usesSimd"].sort());
  });
}

Deno.test("the public subpaths of constants export their share, and nothing else", () => {
  assertEquals(Object.keys(complex), ["complex", "formatComplex", "parseComplex"]);
  assertEquals(Object.keys(horner), ["horner"]);
});

Deno.test("a function has its exported name, and no parameter but its arguments", () => {
  for (const { name, fn, names } of SUBJECTS) {
    assertEquals([fn.name, fn.length], [name, names.length]);
  }
});

Deno.test("the index and the array that `map` passes change nothing", () => {
  for (const subject of SUBJECTS) {
    for (const last of [0.25, 3, { re: 0.25, im: 2 }]) {
      const args = [...subject.names.slice(1).map(() => 2), last];
      const mapped = attempt(subject, [...args, 1, [last]]);
      assert(isSame(mapped, attempt(subject, args)), subject.name);
    }
  }
});
