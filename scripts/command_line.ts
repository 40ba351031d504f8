/** What the commands that measure functions share. */

/** The packages that are named after one of their functions. */
const NAMESAKES = ["gamma", "zeta", "polylog"];

/**
 * The names that select the function `fn` of the package in `folder`. A bare `gamma` is the
 * function, and `gamma/` or `@specfun/gamma` the package.
 */
export function namesOf(fn: string, folder: string): string[] {
  return [fn, `${folder}/`, `@specfun/${folder}`, ...NAMESAKES.includes(folder) ? [] : [folder]];
}

/** Prints `message` and exits, by default with the status of a wrong command line. */
export function stop(message: string, status = 2): never {
  console.error(message);
  Deno.exit(status);
}
