import assert from "node:assert/strict";
import { scenario } from "../harness.mjs";

const current = (it) => it.page.evaluate(() => document.activeElement.dataset.menu ?? document.activeElement.id);
const opened = (it) => it.page.evaluate(() => [...document.querySelectorAll("[aria-expanded=true]")].map((button) => button.dataset.menu).join());

async function walk(it, ...keys) {
  const stops = [];
  for (const key of keys) {
    await it.press(key);
    stops.push(await current(it));
  }
  return stops;
}

for (const [flag, next, previous] of [["ltr", "ArrowRight", "ArrowLeft"], ["rtl", "ArrowLeft", "ArrowRight"]]) {
  scenario(`a menu bar follows the ARIA pattern: ${flag}`, `menu-bar&${flag}`, async (it) => {
    await it.page.focus("#before");
    assert.deepEqual(await walk(it, "Tab", next, "End", next, previous, "Home", "e", "Tab"), ["File", "Edit", "View", "File", "View", "File", "Edit", "after"]);
    await it.shift("Tab");
    assert.deepEqual(await walk(it, "ArrowDown", "ArrowDown"), ["Edit-1", "Edit-2"]);
    await it.assertAccessible();
    await it.press(next);
    assert.equal(await opened(it), "View");
    assert.deepEqual([await walk(it, "Escape"), await opened(it)], [["View"], ""]);

    await it.hover("[data-menu=Edit]");
    assert.equal(await opened(it), "");
    await it.click("[data-menu=Edit]");
    await it.hover("[data-menu=File]");
    assert.equal(await opened(it), "File");
    await it.click("#File-1");
    assert.deepEqual([await it.log(), await opened(it)], ["File", ""]);
  });
}
