/**
 * Some 600 packages, which every type check would fetch if they were in the lock file. So this
 * stays out of the import map and the module graph, and the tasks pass `--no-lock`.
 */
export const STDLIB = { name: "@stdlib/math-base-special", version: "0.4.1" };
