/** The peers under Deno. */
import { PEERS } from "./case.ts";
import { javascriptPeers } from "./javascript_peers.ts";
import { nativePeers } from "./native_peers.ts";
import type { Host } from "./run.ts";

/** Binds every peer that is installed, and names the others. */
export async function denoPeers(): Promise<Host["peers"]> {
  const peers = { ...await javascriptPeers(), ...nativePeers() };
  const missing = PEERS.filter((peer) => !peers[peer]);
  if (missing.length > 0) {
    console.error(`Not installed: ${missing.join(", ")} (Debian: libgsl-dev, libflint-arb-dev).`);
  }
  return peers;
}
