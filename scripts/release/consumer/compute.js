// Computes with every package, as an installed copy must. `load` gets a subpath such as "gamma".
import assert from "node:assert/strict";

function assertClose(got, want, tolerance = 1e-15) {
  assert.ok(Math.abs(got - want) <= tolerance * Math.abs(want), `${got} is not ${want}`);
}

export async function compute(load, families = ["gamma", "zeta", "polylog", "trig-integrals"]) {
  const { parseComplex } = await load("constants");
  assert.deepEqual(parseComplex("1 - 2im"), { re: 1, im: -2 });

  const cases = {
    "gamma": ["gamma", 0.5, Math.sqrt(Math.PI)],
    "zeta": ["zeta", 2, Math.PI ** 2 / 6],
    "polylog": ["li2", -1, -(Math.PI ** 2) / 12],
    "trig-integrals": ["sinIntegral", 1, 0.946083070367183],
  };
  for (const family of families) {
    const [name, x, want] = cases[family];
    const scalar = await load(family), batch = await load(`${family}/batch`);
    assertClose(scalar[name](x), want);
    assertClose(scalar[name]({ re: x, im: 1e-20 }).re, want, 4e-15);
    assertClose(batch[name](new Float64Array([x]))[0], want);
    assertClose(batch[`${name}Complex`](new Float32Array([x, 1e-10]))[0], want, 2e-6);
    assert.equal(batch.usesSimd(), true, `${family} does not use SIMD`);
  }
}
