/**
 * How a value of the polylogarithm was computed.
 *
 * @internal
 */
export type PolylogMethod =
  | "limit"
  | "fixed order"
  | "rational function"
  | "defining series"
  | "series about 1"
  | "series about -1"
  | "inversion"
  | "pole sum"
  | "integral";

/** The result of an evaluation, and how it came about. */
class Outcome {
  /** The value is (re + i·im)·2^shift. */
  re = NaN;
  im = NaN;
  shift = NaN;
  /** The estimated relative error. */
  error = NaN;
  method: PolylogMethod = "limit";
  terms = 0;

  /** Becomes a value that no series was summed for. */
  set(re: number, im: number, method: PolylogMethod, error: number): void {
    this.re = re;
    this.im = im;
    this.shift = 0;
    this.error = error;
    this.method = method;
    this.terms = method === "limit" ? 0 : 1;
  }
}

/** The result of the latest evaluation. */
export const outcome: Outcome = /* @__PURE__ */ new Outcome();
