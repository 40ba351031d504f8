/**
 * The batch driver: turns a loop over `Float64Array`s into a batch form. For the sibling packages.
 *
 * @module
 */
export * from "./forms.ts";
export * from "./types.ts";
