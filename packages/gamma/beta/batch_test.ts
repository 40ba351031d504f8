import { testBatchRegions } from "@specfun/testing";
import * as batch from "../batch.ts";
import { beta, binomial, logBeta, logBinomial, pochhammer } from "./mod.ts";

testBatchRegions("gamma", batch, [beta, logBeta, binomial, logBinomial, pochhammer]);
