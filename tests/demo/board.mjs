// The project board.
import assert from "node:assert/strict";
import { test } from "node:test";
import axe from "axe-core";
import { answer, assertAccessible, drag, isInSight, open, openTwice } from "./helpers.mjs";

const boardOf = (page) => page.$$eval(".column", (columns) => columns.map((column) =>
  `${column.ariaLabel}: ${[...column.querySelectorAll(".task p")].map((title) => title.textContent.split(" ")[0]).join(" ")}`));

test("the board on a desktop: cards, columns and tiles move, and stay after a reload", async () => {
  const { page, problems } = await open("#/board/full-window", { viewport: { width: 1200, height: 800 }, reducedMotion: "reduce" });
  const card = (name) => page.getByRole("listitem", { name });
  await drag(page, card("Explain"), page.getByRole("list", { name: "Done" }));
  await drag(page, page.getByLabel("Drag Done"), card("Show"), [0.2, 0.5]);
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
  await answer(page, "Delete “New card”?", "Delete");
  await page.waitForSelector(".task:focus");
  assert.equal((await boardOf(page))[3], "Done: List");
  assert.equal(await page.$eval("main", (main) => main.scrollWidth), 320);
  assert.deepEqual(problems, []);
});

test("two tabs show one board, and Reset asks first", async () => {
  const [first, second] = await openTwice("#/board/full-window");
  for (const [page, other, title] of [[first, second, "One"], [second, first, "Two"]]) {
    await page.getByLabel("Add a card to Done").fill(title);
    await page.keyboard.press("Enter");
    await other.getByRole("listitem", { name: title, exact: true }).waitFor();
  }
  await second.getByText("One", { exact: true }).click();
  for (const [button, cards] of [["Cancel", "Done: Two One List"], ["Reset", "Done: List"]]) {
    await first.getByRole("button", { name: "Reset" }).click();
    await answer(first, "Reset the board?", button);
    assert.equal((await boardOf(first))[3], cards);
  }
  await second.getByRole("dialog").waitFor({ state: "hidden" });
});

test("a column's header and its field take a drop, only its handle drags it, and a new card is in sight", async () => {
  const { page, problems } = await open("#/board/full-window", { viewport: { width: 1200, height: 420 }, reducedMotion: "reduce" });
  const [card, header] = [(name) => page.getByRole("listitem", { name }), (name) => page.getByRole("heading", { name })];
  await drag(page, card("Show"), header("Done"));
  await drag(page, card("Times"), page.getByLabel("Add a card to Done"));
  await drag(page, header("Doing"), header("Ideas"), [0.1, 0.5]);
  assert.deepEqual(await boardOf(page), ["Ideas: A Warn Explain", "To do: Work Larger", "Doing: Search The", "Done: Times Show List"]);
  assert.ok(await page.getByRole("list", { name: "Ideas" }).evaluate((it) => (it.scrollTo(0, 500), it.scrollTop)));
  await page.getByLabel("Add a card to Ideas").fill("Fresh");
  await page.keyboard.press("Enter");
  assert.ok(await card("Fresh").evaluate(isInSight));
  assert.deepEqual(problems, []);
});
