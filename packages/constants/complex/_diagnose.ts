/** Common mistakes, by how the text continues where `parseComplex` cannot. The first match wins. */
const CAUSES: readonly (readonly [RegExp, string])[] = [
  [/^,/, "a decimal comma or other comma is not allowed: write numbers as in 1234.5 + 6i"],
  [/^['’_]\d/, "digits must not be grouped"],
  [/^\./, "a misplaced decimal point"],
  [/^\d/, "two numbers with no sign between them"],
  [/^(?:e|\*\^)(?![a-z]{2})/i, "an exponent needs a number before it and digits after it"],
  [/^\//, "fractions are not evaluated: write a decimal number"],
  [/^(?:[*×·]\s*10|\^)/, "powers are not evaluated: write the exponent as in 1.5e-7"],
  [/^[*×·]/, "a product must be of one number and the imaginary unit"],
  [/^[()]/, "an unmatched or misplaced parenthesis"],
  [/^[-+\u2212]/, "two signs in a row"],
];

/** Names what is wrong with `rest`, the text from the first token that does not fit. */
export function diagnose(rest: string): string {
  if (rest === "") return "a number is missing";
  const known = CAUSES.find(([pattern]) => pattern.test(rest));
  if (known) return known[1];
  const word = /^[a-z]{1,20}/i.exec(rest);
  if (word) return `unexpected "${word[0]}"`;
  // The code point tells a look-alike or an invisible character from what it seems to be.
  const code = rest.codePointAt(0)!;
  const hex = code.toString(16).toUpperCase().padStart(4, "0");
  return `unexpected character ${JSON.stringify(String.fromCodePoint(code))}, U+${hex}`;
}
