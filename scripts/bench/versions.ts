import config from "../../deno.json" with { type: "json" };
import { STDLIB } from "./stdlib.ts";

/** The JavaScript peers, as npm names them. */
export const NPM_PEERS: string[] = [
  config.imports.cephes.replace("npm:", ""),
  `${STDLIB.name}@${STDLIB.version}`,
];
