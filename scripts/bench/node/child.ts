/** What Node runs: takes a job as its argument, and prints one JSON record a line. */
import { argv } from "node:process";
import { javascriptPeers } from "../javascript_peers.ts";
import { runJob } from "../job.ts";

for await (const record of runJob(JSON.parse(argv[2]), await javascriptPeers())) {
  console.log(JSON.stringify(record));
}
