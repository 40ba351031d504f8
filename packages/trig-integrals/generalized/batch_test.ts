import { testBatchRegions } from "@specfun/testing";
import * as batches from "../batch.ts";
import { expIntegralE, expIntegralEScaled } from "../mod.ts";

testBatchRegions("trig-integrals", batches, [expIntegralE, expIntegralEScaled]);
