/// <reference lib="dom" />
/** What the browser tests share. */
import { deepEqual } from "node:assert/strict";
import type { BrowserContextOptions, Page } from "playwright-core";
import { buildSite } from "../build.ts";
import { fromHash, type State } from "../model/state.ts";
import { serve } from "../serve.ts";
import { launch, settled } from "./chromium.ts";

/** How to open the page. */
export interface Visit extends BrowserContextOptions {
  readonly hash?: string;
  readonly policy?: string;
}

/** Only a hang should fail a test, not a busy machine. In milliseconds. */
const PATIENCE = 120_000;

const site = await buildSite();
const browser = await launch();
Deno.test.afterAll(() => browser.close());

/** Declares a test that gets a settled page, and fails if the page reports any error. */
export function visit(
  name: string,
  { hash = "", policy, ...options }: Visit,
  check: (page: Page) => Promise<void>,
): void {
  Deno.test(name, async () => {
    const server = serve(site, 0, policy);
    const page = await browser.newPage({ viewport: { width: 1100, height: 560 }, ...options });
    page.setDefaultTimeout(PATIENCE);
    try {
      const errors: string[] = [];
      page.on("pageerror", (error) => errors.push(error.message));
      page.on("console", (entry) => entry.type() === "error" && errors.push(entry.text()));
      await page.goto(server.url + hash);
      await settled(page);
      await check(page);
      deepEqual(errors, []);
    } finally {
      await page.close();
      await server.stop();
    }
  });
}

/** An element's text, once the page has settled. */
export async function text(page: Page, selector: string): Promise<string> {
  await settled(page);
  return (await page.locator(selector).allTextContents()).join("\n");
}

/** The state that an action leaves in the URL. */
export async function stateAfter(page: Page, action: () => Promise<unknown>): Promise<State> {
  const before = page.url();
  await action();
  await page.waitForURL((url) => url.href !== before);
  // A gesture of several events may have been saved halfway.
  let saved;
  do {
    saved = page.url();
    await page.waitForTimeout(400);
  } while (saved !== page.url());
  return fromHash(new URL(page.url()).hash);
}

/** A canvas's RGBA pixels and its size, once the page has settled. */
export async function pixels(
  page: Page,
  selector: string,
): Promise<{ data: Uint8Array; width: number; height: number }> {
  await settled(page);
  return await page.locator(selector).evaluate((canvas: HTMLCanvasElement) => {
    const { width, height } = canvas;
    const { data } = canvas.getContext("2d")!.getImageData(0, 0, width, height);
    return { data: new Uint8Array(data), width, height };
  });
}
