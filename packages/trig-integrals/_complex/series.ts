import { complexLogExtended, complexResult } from "@specfun/constants/internal/complex";
import { EULER, HALF_PI, HALF_PI_LOW } from "@specfun/constants/internal/trig";
import { EVEN_TERMS, ODD_TERMS } from "../_data/series.ts";
import { type Blend, blended, turnsOnAxis } from "./blend.ts";

const out = blended, log = complexResult, evenTerms = EVEN_TERMS, oddTerms = ODD_TERMS;

/** The terms are good to about 1 ε, so they may be this many times the result. */
const MOST_CANCELLATION = 6;

/**
 * Leaves `blend` at x + iy in `blended`, from A + iπ = Chi + Shi, B = Shi - Chi and the power
 * series of those two. Returns whether too much has cancelled.
 */
export function bySeries(blend: Blend, x: number, y: number): boolean {
  const ofChi = blend.growing - blend.decaying, ofShi = blend.growing + blend.decaying;
  const u = (x - y) * (x + y), v = 2 * x * y;
  let evenRe = 0, evenIm = 0, oddRe = 0, oddIm = 0;
  for (let k = evenTerms.length - 1; k >= 0; k--) {
    const even = evenRe + evenTerms[k], odd = oddRe * u - oddIm * v + oddTerms[k];
    evenRe = even * u - evenIm * v;
    evenIm = even * v + evenIm * u;
    oddIm = oddRe * v + oddIm * u;
    oddRe = odd;
  }
  const shiRe = ofShi * (oddRe * x - oddIm * y), shiIm = ofShi * (oddRe * y + oddIm * x);
  if (ofChi === 0) {
    out.re = shiRe;
    out.im = shiIm;
    return false;
  }

  complexLogExtended(x, y);
  const turns = turnsOnAxis(blend), logRe = (log.re + EULER) + log.reLow;
  const angle = (ofChi * log.im + turns * HALF_PI) + (ofChi * log.imLow + turns * HALF_PI_LOW);
  out.re = ofChi * (logRe + evenRe) + shiRe;
  out.im = angle + (ofChi * evenIm + shiIm);
  const terms = Math.abs(logRe) + Math.abs(evenRe) + Math.abs(evenIm) + Math.abs(shiRe) +
    Math.abs(shiIm);
  return terms * terms > MOST_CANCELLATION ** 2 * (out.re * out.re + out.im * out.im);
}
