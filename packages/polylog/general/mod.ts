export { clearCache } from "./clear_cache.ts";
export { liN } from "./li_n.ts";
export { polylog } from "./polylog.ts";
export { polylogDiagnostics } from "./polylog_diagnostics.ts";
export { polylogDs } from "./polylog_ds.ts";
export { polylogDz } from "./polylog_dz.ts";
export { preparePolylog } from "./prepare_polylog.ts";
