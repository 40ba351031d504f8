/** Trims built JavaScript, so that an import has less to read. */

/** A doc comment, or a line that is all comment. Marks of pure calls are neither. */
const PROSE = /^ *(\/\*\*((?!\*\/)[^])*\*\/|\/\/.*)\n/gm;

/** `code` in ASCII, which Node decodes faster, and without the docs that its types repeat. */
export function quickToLoad(code: string): string {
  const escape = (c: string): string => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return code.replace(PROSE, "").replace(/[^\n -~]/g, escape);
}
