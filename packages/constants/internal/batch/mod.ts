/**
 * The batch driver: turns a loop over `Float64Array`s into a batch form. For the sibling packages.
 *
 * @module
 */
export * from "./forms.ts";
export type {
  ComplexBatch1,
  ComplexBatch2,
  MixedBatch2,
  RealBatch1,
  RealBatch2,
  RealBatch3,
} from "./types.ts";
