/**
 * The logarithm of xᵃ(1 - x)ᵇ(a + b)!/(a!·b!), unless both parameters are large.
 *
 * @module
 */
import { low } from "@specfun/constants/internal/double-double";
import { logExtended } from "@specfun/constants/internal/log";
import { addLog, exponent, setExponent, term } from "../_exponent.ts";
import { gridHead, lookUpLogFactorial } from "../_log_factorial.ts";
import { call } from "../_tail.ts";
import { addLogBinomial } from "./_log_binomial.ts";

const io = call, sum = exponent, lowPart = low;
const log = logExtended, head = gridHead, lookUp = lookUpLogFactorial;

/** For a, b and a + b in the table, where short heads do the work of the general sum. */
export function setModerateExponent(): void {
  const { a, b, x } = io, y = 1 - x, total = a + b, aHead = head(a), bHead = head(b);
  const logX = log(x),
    logXLow = lowPart[0],
    logY = log(y),
    logYLow = lowPart[0] + ((1 - y) - x) / y;
  const logXHead = head(logX), logYHead = head(logY);
  const totalLow = ((aHead + bHead) - total) + ((a - aHead) + (b - bHead));
  const { high: ofA, low: ofALow } = lookUp(term(1, a, 0));
  const { high: ofB, low: ofBLow } = lookUp(term(1, b, 0));
  const { high: ofTotal, low: ofTotalLow } = lookUp(term(1, total, totalLow));
  sum.high = (aHead * logXHead + bHead * logYHead) + (ofTotal - ofA - ofB);
  sum.low = ((a - aHead) * logX + aHead * ((logX - logXHead) + logXLow)) +
    ((b - bHead) * logY + bHead * ((logY - logYHead) + logYLow)) + (ofTotalLow - ofALow - ofBLow);
}

/** For a parameter on either side of the table. */
export function setLopsidedExponent(): void {
  const { a, b, x } = io, y = 1 - x;
  setExponent(0);
  addLog(term(a, x, 0));
  addLog(term(b, y, (1 - y) - x));
  addLogBinomial();
}
