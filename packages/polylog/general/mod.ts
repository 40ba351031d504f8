export type { PolylogOptions } from "./_options.ts";
export { clearCache } from "./clear_cache.ts";
export type { PolylogMethod } from "./core/_outcome.ts";
export { liN } from "./li_n.ts";
export { polylog } from "./polylog.ts";
export { type PolylogDiagnostics, polylogDiagnostics } from "./polylog_diagnostics.ts";
export { polylogDs } from "./polylog_ds.ts";
export { polylogDz } from "./polylog_dz.ts";
export { type PreparedPolylog, preparePolylog } from "./prepare_polylog.ts";
