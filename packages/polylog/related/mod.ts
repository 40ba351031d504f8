export { boseEinstein } from "./bose_einstein.ts";
export { clausenCl } from "./clausen_cl.ts";
export { clausenSl } from "./clausen_sl.ts";
export { fermiDirac } from "./fermi_dirac.ts";
export { rogers } from "./rogers.ts";
