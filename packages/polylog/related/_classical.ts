/**
 * Whether both the Fermi-Dirac and the Bose-Einstein integral round to e^x. The second term of
 * their series is e^x/2^(j+1) of the first, and e^-42 of it changes nothing.
 */
export function isClassical(j: number, x: number): boolean {
  return x - Math.LN2 * (j + 1) < -42;
}
