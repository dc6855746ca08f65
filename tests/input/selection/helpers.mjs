import assert from "node:assert/strict";

export { app, at, expectAnnounced, LINE, PICTURE } from "../sortable/helpers.mjs";

/** The app's `selected`, and the key or the id of what has the focus: "a,b@b". */
export const state = (it) => it.page.evaluate(() => `${document.querySelector("main").dataset.selected}@${document.activeElement.id.replace(/^r/, "")}`);
export const expectState = (it, expected) => it.equal(() => state(it), expected);
export const expanded = (it) => it.page.$eval("main", (main) => main.dataset.expanded);

/** The rows that can be seen, each with a dot for each level below the first. */
export const shown = (it) => it.page.evaluate(() => [...document.querySelectorAll("main .row")].filter((row) => row.checkVisibility())
  .map((row) => ".".repeat((row.getAttribute("aria-level") ?? 1) - 1) + row.id.slice(1)).join(" "));

/** Clicks with a modifier held. */
export async function clickWith(it, modifier, selector) {
  await it.page.keyboard.down(modifier);
  await it.click(selector);
  await it.page.keyboard.up(modifier);
}

/** After each key, the state is the one beside it. */
export async function expectSteps(it, ...steps) {
  for (const [key, expected] of steps) {
    await it.press(key);
    await it.equal(async () => [key, await state(it)], [key, expected]);
  }
}

export async function assertInSight(it, selector) {
  const [row, list] = [await it.rect(selector), await it.rect("#list")];
  assert.ok(row.height > 0 && row.top >= list.top - 1 && row.bottom <= list.bottom + 1, `${selector} is out of sight`);
}
