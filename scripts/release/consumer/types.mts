// Must compile for a strict consumer whose `lib` is ES2022, and so has no Float16Array.
import { type Complex, complex } from "@specfun/constants";
import { gamma, gammaP } from "@specfun/gamma";
import * as batch from "@specfun/gamma/batch";
import { polylog } from "@specfun/polylog";
import { polylogComplex } from "@specfun/polylog/batch";
import { sinIntegral } from "@specfun/trig-integrals";
import { zeta } from "@specfun/zeta";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends (<T>() => T extends B ? 1 : 2) ? true
  : false;
declare function typeOf<T>(value: T): { is<U>(proof: Same<T, U>): void };
declare const either: number | Complex;

const z = complex(1, 2), singles = new Float32Array(2);

typeOf([1, 2].map(gamma)).is<number[]>(true);
typeOf([z].map(zeta)).is<Complex[]>(true);
typeOf(sinIntegral(either)).is<number | Complex>(true);
typeOf(polylog(2, 0.5)).is<number>(true);
typeOf(polylog(2, z)).is<Complex>(true);
typeOf(batch.gamma(singles)).is<Float32Array>(true);
typeOf(batch.gammaP([1, 2], singles)).is<Float64Array>(true);
typeOf(polylogComplex(z, singles)).is<Float32Array>(true);

// @ts-expect-error: a bigint is no argument
gamma(1n);
// @ts-expect-error: only reals are offered
gammaP(1, z);
