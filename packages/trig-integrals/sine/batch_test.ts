import { testBatchRegions } from "@specfun/testing";
import * as batch from "./batch.ts";
import { coshIntegral, cosIntegral, sinhIntegral, sinIntegral } from "./mod.ts";

testBatchRegions("trig-integrals", batch, [coshIntegral, cosIntegral, sinhIntegral, sinIntegral]);
