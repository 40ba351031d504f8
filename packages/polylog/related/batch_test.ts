import { testBatchRegions } from "@specfun/testing";
import * as batches from "../batch.ts";
import { boseEinstein, clausenCl, clausenSl, fermiDirac, rogers } from "../mod.ts";

testBatchRegions("polylog", batches, [rogers, clausenCl, clausenSl, fermiDirac, boseEinstein]);
