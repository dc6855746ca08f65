import { scenario } from "../harness.mjs";

const current = (it) => it.page.evaluate(() => document.activeElement.dataset.menu ?? document.activeElement.id);
const opened = (it) => it.page.evaluate(() => [...document.querySelectorAll("[aria-expanded=true]")].map((button) => button.dataset.menu).join());

async function expectWalk(it, keys, stops) {
  for (const [index, key] of keys.entries()) {
    await it.press(key);
    await it.equal(() => current(it), stops[index]);
  }
}

for (const [flag, next, previous] of [["ltr", "ArrowRight", "ArrowLeft"], ["rtl", "ArrowLeft", "ArrowRight"]]) {
  scenario(`a menu bar follows the ARIA pattern: ${flag}`, `menu-bar&${flag}`, async (it) => {
    await it.focus("#before");
    await expectWalk(it, ["Tab", next, "End", next, previous, "Home", "e", "Tab"], ["File", "Edit", "View", "File", "View", "File", "Edit", "after"]);
    await it.shift("Tab");
    await expectWalk(it, ["ArrowDown", "ArrowDown"], ["Edit-1", "Edit-2"]);
    await it.assertAccessible();
    await it.press(next);
    await it.equal(() => opened(it), "View");
    await expectWalk(it, ["Escape"], ["View"]);
    await it.equal(() => opened(it), "");

    await it.hover("[data-menu=Edit]");
    await it.equal(() => opened(it), "");
    await it.click("[data-menu=Edit]");
    await it.hover("[data-menu=File]");
    await it.equal(() => opened(it), "File");
    await it.click("#File-1");
    await it.equal(async () => [await it.log(), await opened(it)], ["File", ""]);
  });
}
