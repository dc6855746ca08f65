// The demo, served from a folder of a static host.
import assert from "node:assert/strict";
import { after, afterEach } from "node:test";
import { launchChromium, problemsOf, serve } from "../../scripts/lib/browser.mjs";

export const address = `${await serve("target/sites")}demo/`;
export const browser = await launchChromium();
after(() => browser.close());
afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));

export async function assertAccessible(page, where, scope = "html") {
  const { violations } = await page.evaluate((selector) => window.axe.run(selector, { iframes: false }), scope);
  const found = violations.flatMap(({ id, nodes }) => nodes.map((node) => `${where}: ${id}: ${node.html}`));
  assert.deepEqual(found, []);
}

export const linksOf = (page) => page.$$eval(".site-nav a", (links) => links.map((link) => link.hash));

export async function visit(page, link) {
  await page.goto(address + link);
  await page.waitForSelector(`.site-nav [href="${link}"][aria-current]`, { state: "attached" });
}

export async function open(link, options) {
  const page = await browser.newPage(options);
  page.setDefaultTimeout(20_000);
  const problems = problemsOf(page);
  await page.goto(address + link);
  await page.waitForSelector("h1");
  return { page, problems };
}

/** Two tabs of one browser. */
export async function openTwice(link) {
  const context = await browser.newContext({ viewport: { width: 1200, height: 800 }, reducedMotion: "reduce" });
  const pages = [await context.newPage(), await context.newPage()];
  // One at a time, since Chromium fails a download that two tabs share and its cache cannot hold.
  for (const page of pages) {
    await page.goto(address + link);
    await page.waitForSelector("h1");
  }
  return pages;
}

export async function drag(page, from, to, share = [0.5, 0.5]) {
  await from.hover();
  await page.mouse.down();
  const { x, y, width, height } = await to.boundingBox();
  await page.mouse.move(x + width * share[0], y + height * share[1], { steps: 5 });
  await page.mouse.up();
}

/** Answers the question of a ConfirmDialog. */
export async function answer(page, question, button) {
  const dialog = page.getByRole("dialog", { name: question });
  await dialog.getByRole("button", { name: button }).press("Enter");
  await dialog.waitFor({ state: "hidden" });
}

export const PHONE = { width: 360, height: 740 };
export const focusedText = (page) => page.evaluate(() => document.activeElement.textContent);
export const mainTop = (page) => page.$eval("main", (main) => main.scrollTop);

/** Runs in the page. */
export function isInSight(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
}
