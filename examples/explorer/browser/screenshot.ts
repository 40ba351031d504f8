/** Writes docs/images/explorer.png. */
import { buildSite } from "../build.ts";
import { serve } from "../serve.ts";
import { launch, settled } from "./chromium.ts";

const SCENE = "#f=polylog&s=-2.5+%2B+1i&at=-1.2+%2B+0.8i&curve=-2.7,0,6.6,0.9&plane=0.2,-0.6,6,6";

const server = serve(await buildSite());
const browser = await launch();
try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 680 } });
  await page.goto(server.url + SCENE);
  await settled(page);
  const file = new URL("../../../docs/images/explorer.png", import.meta.url);
  await Deno.writeFile(file, await page.screenshot());
} finally {
  await browser.close();
  await server.stop();
}
