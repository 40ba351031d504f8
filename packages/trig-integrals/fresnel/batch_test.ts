import { testBatchRegions } from "@specfun/testing";
import * as batch from "./batch.ts";
import { fresnelC, fresnelS } from "./mod.ts";

testBatchRegions("trig-integrals", batch, [fresnelC, fresnelS]);
