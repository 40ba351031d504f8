/** Besides `\s`, which has the byte-order mark: the zero-width and direction marks of web pages. */
const SPACE = /[\s\u200b-\u200f\u2060]*/y;

/** How much of the text an error message quotes. */
const EXCERPT_LENGTH = 40;

/** A cursor over the text given to `parseComplex`. It only moves forward. */
export class Scanner {
  /** Where the next token starts. */
  position = 0;

  /** The whole text. */
  readonly text: string;

  /** Starts at the first token of `text`. */
  constructor(text: string) {
    this.text = text;
    this.skipSpace();
  }

  /** The text that is not read yet. */
  get rest(): string {
    return this.text.slice(this.position);
  }

  /** Reads `token`, a sticky pattern, and the space after it, or returns null if it is not next. */
  take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.position;
    const match = token.exec(this.text);
    if (match !== null) {
      this.position = token.lastIndex;
      this.skipSpace();
    }
    return match;
  }

  /** Throws the `SyntaxError` for `cause`, found at `position`. */
  fail(cause: string, position: number = this.position): never {
    const start = Math.max(0, position - EXCERPT_LENGTH / 2), end = start + EXCERPT_LENGTH;
    const excerpt = (start > 0 ? "…" : "") + this.text.slice(start, end) +
      (end < this.text.length ? "…" : "");
    const place = position < this.text.length ? `character ${position + 1}` : "the end";
    throw new SyntaxError(`parseComplex: ${cause} (at ${place} of ${JSON.stringify(excerpt)})`);
  }

  private skipSpace(): void {
    SPACE.lastIndex = this.position;
    SPACE.test(this.text);
    this.position = SPACE.lastIndex;
  }
}
