import assert from "node:assert/strict";
import { scenario } from "../harness.mjs";

async function loadSecondApp(it) {
  await it.page.evaluate(() => {
    // Another URL makes another module, with its own memory.
    void import("/fixtures.js?second").then((module) => module.default());
  });
  await it.expect("#second");
  await it.settle();
}

const texts = (it, selector) => it.page.evaluate((all) => [...document.querySelectorAll(all)].map((found) => found.textContent), selector);

scenario("each of two apps opens its own context menu, and no id repeats", "two-apps", async (it) => {
  await loadSecondApp(it);
  for (const name of ["second", "first"]) {
    await it.rightClick(`#${name}`);
    await it.equal(() => texts(it, ":popover-open[role=menu]"), [name]);
    await it.press("Enter");
    await it.focus(`#${name}`);
    await it.shift("F10");
    await it.equal(() => texts(it, ":popover-open[role=menu]"), [name]);
    await it.press("Enter");
  }
  await it.equal(it.log, "second second first first");
  const ids = await it.page.evaluate(() => [...document.querySelectorAll("[id]")].map((element) => element.id));
  assert.equal(new Set(ids).size, ids.length);
});

scenario("two apps show one tooltip at a time", "two-apps", async (it) => {
  await loadSecondApp(it);
  await it.press("Tab");
  await it.equal(() => texts(it, "[role=tooltip]"), ["first"]);
  await it.hover("#second");
  await it.equal(() => texts(it, "[role=tooltip]"), ["second"]);
});

scenario("the page stays locked until the Modals of both apps are closed", "two-apps", async (it) => {
  await loadSecondApp(it);
  const overflows = [];
  for (const name of ["first", "second", "first", "second"]) {
    await it.run((type) => void dispatchEvent(new Event(type)), name);
    overflows.push(await it.page.evaluate(() => getComputedStyle(document.body).overflowY));
  }
  assert.deepEqual(overflows, ["hidden", "hidden", "hidden", "visible"]);
});

scenario("of two apps, the one whose scope has the focus gets a shortcut", "two-apps", async (it) => {
  await loadSecondApp(it);
  for (const name of ["second", "first"]) {
    await it.focus(`#${name}`);
    await it.press("F4");
  }
  await it.equal(it.log, "second first");
});
