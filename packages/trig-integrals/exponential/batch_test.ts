import { testBatchRegions } from "@specfun/testing";
import * as batch from "./batch.ts";
import { expIntegralE1, expIntegralEi, logIntegral } from "./mod.ts";

testBatchRegions("trig-integrals", batch, [expIntegralE1, expIntegralEi, logIntegral]);
