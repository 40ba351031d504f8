/** Seeded random numbers. */

/** Each call gives a number uniform in [0, 1), with all 53 bits random. */
export type Random = () => number;

/** Doty-Humphrey's small fast chaotic generator (sfc32), seeded from any text or number. */
export function seeded(seed: string | number): Random {
  let a = 1, b = 2, c = 3, counter = 0;
  const next = (): number => {
    const result = (a + b + counter++) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + result) | 0;
    return result >>> 0;
  };
  for (const character of String(seed).padEnd(16) + " ".repeat(16)) {
    c ^= character.codePointAt(0)!;
    next();
  }
  return () => ((next() >>> 5) * 2 ** 26 + (next() >>> 6)) / 2 ** 53;
}
