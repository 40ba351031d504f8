/** Checks that a contender computes what we do, so that a wrong mapping cannot be timed. */

/** Loose, because peers lose digits in places. A wrong function or order is off by far more. */
const DOUBLE_TOLERANCE = 1e-6;
/** Single precision rounds the arguments too, and steep functions magnify that. */
const SINGLE_TOLERANCE = 1e-3;
const SINGLE_MIN_NORMAL = 2 ** -126;
const REQUIRED_SHARE = 0.9;

/** Says how `results` differs from `expected` on the first `count` points, if on too many. */
export function disagreement(
  results: Float64Array | Float32Array,
  expected: ArrayLike<number>,
  count: number,
  width: 1 | 2,
): string | undefined {
  const single = results instanceof Float32Array;
  const at = (values: ArrayLike<number>, i: number) =>
    Array.from({ length: width }, (_, part) => values[width * i + part]);
  const agrees = (i: number) => {
    const got = at(results, i), want = at(expected, i).map((x) => single ? Math.fround(x) : x);
    if (got.every((x, part) => x === want[part])) return true;
    const distance = Math.hypot(...got.map((x, part) => x - want[part]));
    const size = Math.hypot(...want);
    return size < Infinity &&
      distance <= (single ? SINGLE_TOLERANCE * size + SINGLE_MIN_NORMAL : DOUBLE_TOLERANCE * size);
  };
  const wrong = Array.from({ length: count }, (_, i) => i).filter((i) => !agrees(i));
  if (wrong.length <= (1 - REQUIRED_SHARE) * count) return undefined;
  return `differs from our scalar function at ${wrong.length} of ${count} points, ` +
    `first with ${at(results, wrong[0]).join(", ")} for ${at(expected, wrong[0]).join(", ")}`;
}
