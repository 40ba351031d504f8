import { type Complex, rejectRange, rejectType } from "../internal/arguments.ts";
import { diagnose } from "./_diagnose.ts";
import { readMagnitude } from "./_magnitude.ts";
import { Scanner } from "./_scanner.ts";

const MAX_LENGTH = 10_000;

const OPENING_QUOTE = /["'`‘’‚“”„«»]/y;
/** A quote before a digit is a digit separator, as in 1'000, and is reported as that. */
const CLOSING_QUOTE = /["'`‘’‚“”„«»](?!\d)/y;
const OPEN = /\(/y;
const CLOSE = /\)/y;
/** A plus, or (captured) a minus: the hyphen, U+2212, or a dash that an editor put in its place. */
const SIGN = /\+|([-\u2010-\u2013\u2212\ufe63\uff0d])/y;
/** The lookahead keeps the unit from taking the first letter of `Inf`. */
const UNIT = /(?:im|[ijⅈ])(?![a-z])/iy;
const TIMES_UNIT = /[*×·]?\s*(?:im|[ijⅈ])(?![a-z])/iy;
const TIMES = /[*×·]/y;

interface Term {
  kind: "real" | "imaginary";
  value: number;
  /** Its position in the text. */
  start: number;
}

/**
 * Reads a complex number as other programs print it. Each part is correctly rounded and keeps the
 * sign of its zero; a part that is not written is +0.
 *
 * | From | Text |
 * | --- | --- |
 * | Mathematica | `1.2 - 3.1*I`, `1.2 - 3.1 I`, `` 1.5`20.*^-7 `` |
 * | Julia | `1.2 - 3.1im`, `NaN + Inf*im` |
 * | Python | `(1.2-3.1j)`, `(nan+infj)` |
 * | Anywhere | `1.2-3.1i`, `-I`, `3i + 2`, `2.5E+3`, `Inf`, `NaN` |
 *
 * A Unicode minus counts as a minus. Spaces, quotes around the number and a byte-order mark are
 * ignored. Time is linear in the length.
 *
 * @throws {SyntaxError} For any other text, a decimal comma included, naming the cause and place.
 * @throws {RangeError} For more than 10,000 characters.
 *
 * @example
 * ```ts
 * import { parseComplex } from "@specfun/constants/complex";
 * import { assertEquals, assertThrows } from "@std/assert";
 *
 * assertEquals(parseComplex("(1.2-3.1j)"), { re: 1.2, im: -3.1 });
 * assertEquals(parseComplex("1.5*^-7*I"), { re: 0, im: 1.5e-7 });
 * assertThrows(() => parseComplex("1,5"), SyntaxError, "comma");
 * ```
 */
export function parseComplex(text: string): Complex {
  if (typeof text !== "string") rejectType("parseComplex", "text", "a string", text);
  if (text.length > MAX_LENGTH) {
    rejectRange("parseComplex", `the limit is ${MAX_LENGTH} characters, not ${text.length}`);
  }
  const scanner = new Scanner(text);
  while (scanner.take(OPENING_QUOTE));
  if (scanner.rest === "") scanner.fail("the text is empty");
  const opened = scanner.take(OPEN);
  const terms = readSum(scanner);
  if (opened && !scanner.take(CLOSE)) {
    scanner.fail(scanner.rest === "" ? "a closing parenthesis is missing" : diagnose(scanner.rest));
  }
  while (scanner.take(CLOSING_QUOTE));
  if (scanner.rest !== "") scanner.fail(diagnose(scanner.rest));
  return { re: part(scanner, terms, "real"), im: part(scanner, terms, "imaginary") };
}

function readSum(scanner: Scanner): Term[] {
  const terms = [readTerm(scanner, readSign(scanner) ?? 1)];
  for (let sign = readSign(scanner); sign !== undefined; sign = readSign(scanner)) {
    // Templates such as `${re} + ${im}i` leave the second term a sign of its own.
    terms.push(readTerm(scanner, sign * (readSign(scanner) ?? 1)));
  }
  return terms;
}

/** The value of the one term of its `kind`, or +0 if there is none. */
function part(scanner: Scanner, terms: Term[], kind: Term["kind"]): number {
  const [first, second] = terms.filter((term) => term.kind === kind);
  return second ? scanner.fail(`more than one ${kind} part`, second.start) : first?.value ?? 0;
}

function readSign(scanner: Scanner): number | undefined {
  const sign = scanner.take(SIGN);
  return sign === null ? undefined : sign[1] ? -1 : 1;
}

/** Reads `3`, `3i`, `3*i`, `i` or `i*3`. */
function readTerm(scanner: Scanner, sign: number): Term {
  const start = scanner.position, unitFirst = scanner.take(UNIT);
  const value = sign * (unitFirst && !scanner.take(TIMES) ? 1 : expectMagnitude(scanner));
  return { kind: unitFirst || scanner.take(TIMES_UNIT) ? "imaginary" : "real", value, start };
}

function expectMagnitude(scanner: Scanner): number {
  return readMagnitude(scanner) ?? scanner.fail(diagnose(scanner.rest));
}
