import { checkReal } from "@specfun/constants/internal/arguments";
import { low } from "@specfun/constants/internal/double-double";
import { logExtended } from "@specfun/constants/internal/log";
import { LI_REACH, LI_ROW, LI_ZERO } from "../_data/li.ts";
import { register } from "../_real/register.ts";
import { evaluateRow } from "../_real/rows.ts";
import { realEi } from "./_real_ei.ts";

const io = register;

/**
 * The logarithmic integral li(x), the principal value of ∫ dt/log t from 0 to x.
 *
 * Within 2 ULP, next to the zero at 1.4513… too. li(0) = 0, li(1) = -∞ and li(∞) = ∞. A negative x
 * gives NaN. The offset form that counts primes is `logIntegral(x) - logIntegral(2)`.
 *
 * @example
 * ```ts
 * import { logIntegral } from "@specfun/trig-integrals";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * assertAlmostEquals(logIntegral(1e6), 78627.54915946219, 1e-10); // there are 78,498 primes
 * ```
 */
export function logIntegral(x: number): number {
  return realLogIntegral(checkReal("logIntegral", "x", x));
}

/** li(x) = Ei(log x), with no check of the argument's type. */
export function realLogIntegral(x: number): number {
  io.x = x;
  liKernel();
  return io.x;
}

function liKernel(): void {
  // Next to the zero, even an extended logarithm has too few digits.
  if (Math.abs(io.x - LI_ZERO) < LI_REACH) evaluateRow(LI_ROW, 0);
  else fromEi();
}

function fromEi(): void {
  const x = io.x, log = logExtended(x), logLow = low[0], ei = realEi(log);
  // The logarithm's low part is worth up to 500 ULP. It enters by Ei′(log x) = x/log x.
  if (Number.isFinite(ei) && ei !== 0) io.x = ei + (low[0] + logLow * (x / log));
  else io.x = x === 0 ? 0 : ei;
}
