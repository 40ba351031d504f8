/// <reference lib="dom" />
/** The tests in Chromium. The file's name keeps them out of a plain `deno test`. */
import { deepEqual, equal, match, ok } from "node:assert/strict";
import { type Complex, complex, formatComplex } from "@specfun/constants/complex";
import { gamma } from "@specfun/gamma";
import { li2, polylog } from "@specfun/polylog";
import type { Page } from "playwright-core";
import { CATALOG } from "../model/catalog.ts";
import { colour } from "../model/colour.ts";
import { fromScreen, type View, withAspect } from "../model/view.ts";
import { WITHOUT_WASM } from "../serve.ts";
import { pixels, stateAfter, text, visit } from "./visit.ts";

const PLANE = "#plane .axes";
const SQUARE: View = { x: 1, y: 0.5, width: 8, height: 8 };
const IN_SQUARE = "plane=1,0.5,8,8";
/** ζ is so slow this far up that the whole picture would take minutes. */
const SLOW = "#f=zeta&plane=0.5,900000,20,20";

/** Compares pixels all over the plane with the colours of the scalar function. */
async function assertPicture(page: Page, view: View, f: (z: Complex) => Complex): Promise<void> {
  const { data, width, height } = await pixels(page, ".picture");
  for (let i = 0; i < width * height; i += 397) {
    const at = [(i % width + 0.5) / width, (Math.floor(i / width) + 0.5) / height] as const;
    const { re, im } = f(complex(...fromScreen(withAspect(view, width / height), at)));
    const expected = colour(Float64Array.of(re, im));
    ok(expected.every((c, k) => Math.abs(c - data[4 * i + k]) <= 2), `The pixel at ${at}`);
  }
}

function assertNear(actual: number, expected: number, tolerance = 0.05): void {
  ok(Math.abs(actual - expected) <= tolerance, `Expected about ${expected}, got ${actual}`);
}

async function centreOf(page: Page): Promise<{ x: number; y: number; pixel: number }> {
  await page.locator(PLANE).scrollIntoViewIfNeeded();
  const { x, y, width, height } = (await page.locator(PLANE).boundingBox())!;
  return { x: x + width / 2, y: y + height / 2, pixel: SQUARE.width / Math.min(width, height) };
}

for (const [policy, engine] of [[undefined, "WebAssembly SIMD"], [WITHOUT_WASM, "plain loops"]]) {
  visit(
    `draws and evaluates on ${engine}`,
    { hash: `#f=li2&${IN_SQUARE}`, policy },
    async (page) => {
      equal(await text(page, "#engine"), `Batches run on ${engine}.`);
      await assertPicture(page, SQUARE, li2);
      equal(await text(page, "dd"), formatComplex(li2(complex(0.5, 1.5))));
    },
  );
}

visit("draws the real curve where it belongs", { hash: "#f=gamma&curve=3,4,4,8" }, async (page) => {
  const { data, width, height } = await pixels(page, "#curve .axes");
  const isBlue = (x: number, y: number): boolean => {
    const i = 4 * (Math.floor((1 - y / 8) * height) * width + Math.floor((x - 1) / 4 * width));
    return data[i + 2] > data[i] + 100;
  };
  for (const x of [1.5, 2.5, 3.5]) ok(isBlue(x, gamma(x)) && !isBlue(x, gamma(x) + 1), `${x}`);
});

visit("shows every function", { viewport: { width: 320, height: 320 } }, async (page) => {
  for (const { name, plane } of Object.values(CATALOG).flat()) {
    await page.selectOption("#function", name);
    equal((await text(page, ".message")).trim(), "", name);
    match(await text(page, "dd"), /^-?\d/, name);
    equal(await page.isVisible("#plane"), plane !== undefined, name);
  }
});

visit(
  "takes the order by slider and by text",
  { hash: `#f=polylog&${IN_SQUARE}` },
  async (page) => {
    await page.fill("[type=range]", "-1.5");
    equal(await page.inputValue("[name=s]"), "-1.5");
    await assertPicture(page, SQUARE, (z) => polylog(-1.5, z));
    await page.fill("[name=s]", "0.5 + 2im");
    await page.press("[type=range]", "ArrowRight");
    equal(await page.inputValue("[name=s]"), "0.55 + 2i");
    equal(await text(page, "dd"), formatComplex(polylog(complex(0.55, 2), complex(0.5, 1.5))));
    ok(await page.isVisible(".imaginary"));
  },
);

visit("reads points as people paste them", { hash: "#f=li2" }, async (page) => {
  const answers = {
    "1.2 - 3.1*I": formatComplex(li2(complex(1.2, -3.1))),
    "(2-0j)": formatComplex(li2(complex(2, -0))),
    "−1": `${li2(-1)}`,
    "3": `${li2(3)}\n${formatComplex(li2(complex(3, 0)))}`,
  };
  for (const [point, answer] of Object.entries(answers)) {
    await page.fill("#point", point);
    equal(await text(page, "dd"), answer);
  }
});

visit("names mistakes, and recovers", { hash: "#f=zeta" }, async (page) => {
  for (const [point, cause] of [["1,5", /comma/], ["0.5 + 1e7i", /1e6|1,?000,?000/]] as const) {
    await page.fill("#point", point);
    match(await text(page, "#point-message"), cause);
    equal(await text(page, "dd"), "");
  }
  await page.selectOption("#function", "clausenCl");
  await page.fill("[name=n]", "2.5");
  await page.fill("#point", "i");
  equal(await text(page, "aside .message"), "n must be a whole number\ntheta must be real");
  await page.fill("[name=n]", "2");
  await page.fill("#point", "0");
  equal((await text(page, ".message")).trim(), "");
  equal(await text(page, "dd"), "0");
});

const MARKUP = '<img src=x onerror="document.title=1"><b>2</b>';
const IN_HASH = encodeURIComponent(MARKUP);

// With no policy to fall back on, the page has to be safe by itself.
visit(
  "shows markup as text",
  { hash: `#f=liN&n=${IN_HASH}&at=${IN_HASH}`, policy: "" },
  async (page) => {
    const assertInert = async (): Promise<void> => {
      for (const input of ["#point", "[name=n]"]) equal(await page.inputValue(input), MARKUP);
      match(await text(page, "#point-message"), /"</);
      equal(await page.locator("img, b").count(), 0);
    };
    await assertInert();
    for (const input of ["#point", "[name=n]"]) {
      await page.fill(input, "2");
      await page.fill(input, MARKUP);
    }
    await assertInert();
  },
);

visit("pans, zooms and picks by mouse", { hash: `#${IN_SQUARE}` }, async (page) => {
  const { x, y, pixel } = await centreOf(page);
  const dragged = await stateAfter(page, async () => {
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + 60, y + 30, { steps: 3 });
    await page.mouse.up();
  });
  assertNear(dragged.plane!.x, 1 - 60 * pixel);
  assertNear(dragged.plane!.y, 0.5 + 30 * pixel);
  const zoomed = await stateAfter(page, () => page.mouse.wheel(0, -300));
  assertNear(zoomed.plane!.width / dragged.plane!.width, 0.5);
  await assertPicture(page, zoomed.plane!, gamma);
  // What was in the centre has stayed under the pointer.
  const { point } = await stateAfter(page, () => page.mouse.click(x + 60, y + 30));
  const [re, im] = point.split(" + ").map(parseFloat);
  assertNear(re, 1);
  assertNear(im, 0.5);
  equal(await text(page, "dd"), formatComplex(gamma(complex(re, im))));
});

visit("pans, zooms and picks by keyboard", { hash: "#curve=0,0,30,15" }, async (page) => {
  const press = (...keys: string[]) => async (): Promise<void> => {
    for (const key of keys) await page.press("#curve .axes", key);
  };
  const { curve, point } = await stateAfter(page, press("ArrowRight", "ArrowUp", "+", "Enter"));
  Object.values(curve).forEach((value, i) => assertNear(value, [3, 1.5, 20, 10][i], 1e-9));
  equal(point, "3");
  equal(await text(page, "dd"), "2");
  const reset = await stateAfter(page, press("0"));
  equal(reset.curve, reset.entry.curve);
});

const PHONE = { viewport: { width: 360, height: 700 }, hasTouch: true, isMobile: true };

visit("fits a phone, and follows a pinch", { hash: `#${IN_SQUARE}`, ...PHONE }, async (page) => {
  equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  const { x, y, pixel } = await centreOf(page);
  const session = await page.context().newCDPSession(page);
  const touch = (type: "touchStart" | "touchMove" | "touchEnd", ...offsets: number[]) =>
    session.send("Input.dispatchTouchEvent", {
      type,
      touchPoints: offsets.map((offset, id) => ({ x: x + offset, y, id })),
    });
  const { plane } = await stateAfter(page, async () => {
    await touch("touchStart", -30, 30);
    await touch("touchMove", -40, 80);
    await touch("touchEnd");
  });
  assertNear(Math.min(plane!.width, plane!.height), 4);
  assertNear(plane!.x, 1 - 20 * pixel / 2);
});

visit("keeps its state in the URL", { hash: "#f=gammaP" }, async (page) => {
  await page.fill("[name=a]", "7");
  const state = await stateAfter(page, () => page.click("#curve .fit"));
  const value = await text(page, "#values");
  await page.reload();
  equal(await text(page, "#values"), value);
  await page.selectOption("#function", "erf");
  deepEqual(await stateAfter(page, () => page.goBack()), state);
  equal(await text(page, "#values"), value);
});

visit("answers while it draws, and drops stale work", {}, async (page) => {
  await page.evaluate((hash) => location.hash = hash, SLOW);
  await page.locator("#plane[aria-busy=true]").waitFor();
  await page.fill("#point", "-1");
  await page.locator("dd", { hasText: "-0.08333333333333" }).waitFor();
  equal(await page.getAttribute("#plane", "aria-busy"), "true");
  await page.evaluate((hash) => location.hash = hash, `#f=li2&${IN_SQUARE}`);
  await assertPicture(page, SQUARE, li2);
});
