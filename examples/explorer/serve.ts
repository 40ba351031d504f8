/** Serves the explorer to this machine alone: `deno task explore [port]`. */
import { buildSite, type Site } from "./build.ts";

/** A Content Security Policy that allows the explorer's own files, and not WebAssembly. */
export const WITHOUT_WASM =
  "default-src 'none'; img-src data:; style-src 'self'; script-src 'self'";

const USUAL_PORT = 8000;
const TYPES: Record<string, string> = { html: "text/html", css: "text/css", js: "text/javascript" };

/** Starts a server. Port 0 is any free one. */
export function serve(
  site: Site,
  port = 0,
  policy = `${WITHOUT_WASM} 'wasm-unsafe-eval'`,
): { url: string; stop(): Promise<void> } {
  const server = Deno.serve({ hostname: "127.0.0.1", port, onListen() {} }, (request) => {
    const name = new URL(request.url).pathname.slice(1) || "index.html";
    if (!site.has(name)) return new Response("Not found", { status: 404 });
    const headers = {
      "content-type": `${TYPES[name.split(".")[1]]}; charset=utf-8`,
      // A worker obeys the policy sent with its own script, not the page's.
      "content-security-policy": policy,
      "cache-control": "no-cache",
    };
    return new Response(site.get(name), { headers });
  });
  return { url: `http://127.0.0.1:${server.addr.port}/`, stop: () => server.shutdown() };
}

function fail(message: string): never {
  console.error(message);
  Deno.exit(1);
}

if (import.meta.main) {
  const [port = `${USUAL_PORT}`, ...rest] = Deno.args;
  if (rest.length > 0 || !/^\d+$/.test(port) || Number(port) > 65535) {
    fail("Usage: deno task explore [port]");
  }
  try {
    console.log(`The explorer is at ${serve(await buildSite(), Number(port)).url}`);
  } catch (error) {
    if (!(error instanceof Deno.errors.AddrInUse)) throw error;
    fail(`Port ${port} is in use. Name another, or 0 for any: deno task explore 0`);
  }
}
