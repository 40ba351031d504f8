import { testBatchRegions } from "@specfun/testing";
import * as batch from "../batch.ts";
import * as scalar from "./mod.ts";

testBatchRegions("gamma", batch, Object.values(scalar));
