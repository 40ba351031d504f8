/** A mark on an axis. */
export interface Tick {
  readonly value: number;
  readonly label: string;
}

/** At most `most` + 1 round values in a range, 1, 2 or 5 times a power of ten apart. */
export function ticks(centre: number, side: number, most: number): Tick[] {
  const least = side / Math.max(most, 1);
  const exponent = Math.floor(Math.log10(least));
  const multiple = [1, 2, 5].find((m) => m * 10 ** exponent >= least) ?? 10;
  const step = multiple * 10 ** exponent;
  const first = Math.ceil((centre - side / 2) / step);
  const count = Math.floor((centre + side / 2) / step) - first + 1;
  return Array.from({ length: count }, (_, i) => {
    // Reading a decimal gives 0.3, where multiplying would give 0.30000000000000004.
    const value = Number(`${(first + i) * multiple}e${exponent}`);
    return { value, label: label(value) };
  });
}

function label(value: number): string {
  const size = Math.abs(value);
  const plain = size === 0 || (size >= 1e-4 && size < 1e6);
  return (plain ? `${value}` : value.toExponential()).replace("+", "").replaceAll("-", "−");
}
