// The project board.
import assert from "node:assert/strict";
import { test } from "node:test";
import axe from "axe-core";
import { assertAccessible, open } from "./helpers.mjs";

const boardOf = (page) => page.$$eval(".column", (columns) => columns.map((column) =>
  `${column.ariaLabel}: ${[...column.querySelectorAll(".task p")].map((title) => title.textContent.split(" ")[0]).join(" ")}`));

async function drag(page, from, to, share = [0.5, 0.5]) {
  await from.hover();
  await page.mouse.down();
  const { x, y, width, height } = await to.boundingBox();
  await page.mouse.move(x + width * share[0], y + height * share[1], { steps: 5 });
  await page.mouse.up();
}

test("the board on a desktop: cards, columns and tiles move, and stay after a reload", async () => {
  const { page, problems } = await open("#/board/full-window", { viewport: { width: 1200, height: 800 }, reducedMotion: "reduce" });
  const card = (name) => page.getByRole("listitem", { name });
  await drag(page, card("Explain"), page.getByRole("list", { name: "Done" }));
  await drag(page, page.getByRole("heading", { name: "Done" }), card("Show"), [0.2, 0.5]);
  await drag(page, page.locator(".counts > :first-child"), page.locator(".counts > :last-child"), [0.8, 0.5]);
  await card("Work offline").press("Shift+ArrowRight");
  await page.waitForSelector("[role=list][aria-label=Doing] > :focus");
  await page.keyboard.press("Enter");
  await page.getByRole("dialog", { name: "A card in Doing" }).getByLabel("Title").fill("Renamed");
  await page.keyboard.press("Escape");
  await card("Renamed").getByRole("button", { name: "Move to" }).press("Enter");
  await page.getByRole("menuitem", { name: "Move to Ideas" }).click();
  await page.reload();
  await card("Renamed").waitFor();
  assert.deepEqual(await boardOf(page), ["Done: List Explain", "Ideas: Renamed Show A Warn", "To do: Times Larger", "Doing: Search The"]);
  assert.deepEqual(await page.locator(".counts > *").allTextContents(), ["2 Bug", "2 Design", "2 Docs", "4 Feature"]);
  assert.deepEqual(problems, []);
});

test("the board at 320 px: a card is added, opened, moved by taps and deleted", async () => {
  const { page, problems } = await open("#/board/full-window", { viewport: { width: 320, height: 640 }, hasTouch: true, reducedMotion: "reduce" });
  await page.evaluate(axe.source);
  await page.getByLabel("Add a card to Ideas").fill("New card");
  await page.keyboard.press("Enter");
  await page.getByText("New card", { exact: true }).tap();
  await page.getByRole("dialog").getByRole("button", { name: "Move to" }).tap();
  await page.getByRole("menuitem", { name: "Move to Done" }).tap();
  await page.getByRole("dialog", { name: "A card in Done" }).waitFor();
  await assertAccessible(page, "a card");
  assert.equal((await boardOf(page))[3], "Done: New List");
  await page.getByRole("button", { name: "Delete" }).tap();
  await page.getByRole("dialog").waitFor({ state: "hidden" });
  assert.equal((await boardOf(page))[3], "Done: List");
  assert.equal(await page.$eval("main", (main) => main.scrollWidth), 320);
  assert.deepEqual(problems, []);
});
