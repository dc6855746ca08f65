// Every page of the demo passes axe and fits its screen, with each overlay open too.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import axe from "axe-core";
import { launchChromium, problemsOf, serve } from "../scripts/lib/browser.mjs";

const address = await serve("target/sites/demo");
const browser = await launchChromium();
after(() => browser.close());

async function assertAccessible(page, where) {
  const { violations } = await page.evaluate(() => window.axe.run());
  const found = violations.flatMap(({ id, nodes }) => nodes.map((node) => `${where}: ${id}: ${node.html}`));
  assert.deepEqual(found, []);
}

for (const [colorScheme, width] of [["light", 1400], ["dark", 360]]) {
  test(`the demo, ${colorScheme} at ${width} px`, async () => {
    const page = await browser.newPage({ colorScheme, viewport: { width, height: 800 }, reducedMotion: "reduce" });
    const problems = problemsOf(page);
    await page.goto(address);
    await page.waitForSelector("h1");
    await page.evaluate(axe.source);
    const links = await page.$$eval("nav a", (all) => all.map((it) => it.hash));
    assert.equal(links.length, 13);
    let overlays = 0;
    for (const link of links) {
      await page.goto(address + link);
      await page.waitForSelector(`nav [href="${link}"][aria-current]`, { state: "attached" });
      assert.equal(await page.$eval("main", (it) => it.scrollWidth - it.clientWidth), 0, `${link} is too wide`);
      await assertAccessible(page, link);
      const openers = link === "#/modal" ? ".live > div > button" : "[aria-haspopup]";
      for (const opener of await page.locator(`main ${openers}:visible`).all()) {
        await opener.click();
        await page.waitForSelector(":modal, :popover-open");
        await assertAccessible(page, `${link}, open`);
        await page.keyboard.press("Escape");
        overlays += 1;
      }
    }
    assert.equal(overlays, 10);
    assert.deepEqual(problems, []);
  });
}

test("the playground shows a parse error and keeps the last good tracks", async () => {
  const page = await browser.newPage();
  await page.goto(`${address}#/grid`);
  await page.getByLabel("columns").fill("100, 50");
  await page.getByLabel("columns").fill("100, 2x");
  await page.getByText('"2x" (track 2').waitFor();
  assert.equal((await page.locator(".board > .tile").boundingBox()).width, 50);
});
