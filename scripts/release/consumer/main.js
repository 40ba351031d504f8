// node main.js <import|require> <prefix of the specifiers> [family …]
import { createRequire } from "node:module";
import process from "node:process";
import { compute } from "./compute.js";

const [how, prefix, ...families] = process.argv.slice(2);
const load = how === "require" ? createRequire(import.meta.url) : (name) => import(name);
await compute((subpath) => load(`${prefix}/${subpath}`), families[0] && families);
