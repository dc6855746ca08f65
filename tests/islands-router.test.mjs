// The axum example, built with Leptos's feature `islands-router`.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { after, test } from "node:test";
import { launchChromium, problemsOf } from "../scripts/lib/browser.mjs";

const server = spawn(`${process.env.LEPTOS_SITE_ROOT}-binary`, { env: { ...process.env, PORT: "0" } });
const [address] = `${await once(server.stdout, "data")}`.match(/http:\S+/);
const browser = await launchChromium();
after(async () => {
  server.kill();
  await browser.close();
});

for (const start of ["shelves", "map"]) {
  test(`navigation goes on working after the islands have hydrated, from ${start}`, async () => {
    const page = await browser.newPage();
    const problems = problemsOf(page);
    page.setDefaultTimeout(15_000);
    await page.goto(`${address}routed/${start}`);
    await page.waitForSelector("attached-styles", { state: "attached" });
    for (const [round, [link, left]] of [["Map", 78], ["Shelves", 108], ["Map", 78], ["Shelves", 108]].entries()) {
      await page.locator("#basket").click();
      await page.getByRole("link", { name: link }).click();
      await page.waitForSelector(`footer:text-is('The ${link.toLowerCase()}')`);
      await page.waitForFunction(() => document.getAnimations().length === 0);
      const [place, basket] = [await page.locator("#place").boundingBox(), await page.locator("#basket").boundingBox()];
      assert.deepEqual([place.x, basket.x, await page.locator("#basket").textContent()], [left, 108, `${round + 1}`]);
      if (link === "Map") {
        await page.getByRole("tab", { name: "Two" }).click();
        assert.equal(await page.getByRole("tabpanel").textContent(), "Second");
      }
    }
    assert.deepEqual(problems, []);
  });
}
