/** Times the import of a module and, if one is named, the first call of a batch form in it. */
import { argv } from "node:process";

const [specifier, form] = argv.slice(2);
const values = Float64Array.from({ length: 1000 }, (_, i) => (i + 0.5) / 250);

const start = performance.now();
const module = await import(specifier);
const imported = performance.now();
if (form) module[form](values);
const called = performance.now();
console.log(JSON.stringify([imported - start, called - imported]));
