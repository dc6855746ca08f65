// Dragging the items of a Sortable with a finger.
import { LONG_PRESS, chromiumScenario } from "../harness.mjs";
import { assertNothingLeft, at, order } from "./helpers.mjs";

const PHONE = { hasTouch: true, isMobile: true, viewport: { width: 390, height: 700 } };
const onPhone = (name, query, check) => chromiumScenario(name, query, check, PHONE);
const scrolled = (it) => it.page.evaluate(() => scrollY);

onPhone("a long press drags an item, and a swipe scrolls", "sort-list&long", async (it) => {
  await it.touch([100, 180], LONG_PRESS, "#e[data-dragging]", [100, 150], [100, 90], [100, 50]);
  await it.equal(async () => [await it.log(), await scrolled(it)], ["e:4>1", 0]);
  await it.touch([100, 500], [100, 450], [100, 300]);
  await it.ok(async () => (await scrolled(it)) > 100);
  await it.equal(it.log, "e:4>1");
  await assertNothingLeft(it);
});

onPhone("a handle is dragged at once, and the rest of its item scrolls", "sort-list&long&handles", async (it) => {
  await it.touch(await at(it, "#e-handle"), [10, 120], [10, 50]);
  await it.equal(async () => [await it.log(), await scrolled(it)], ["e:4>1", 0]);
  await it.touch([150, 500], [150, 450], [150, 300]);
  await it.ok(async () => (await scrolled(it)) > 100);
});

onPhone("a resting finger opens the item's menu, and a move then closes it and drags", "sort-list&menus", async (it) => {
  const MENU = "[role=menu]:popover-open";
  await it.touch([100, 20], LONG_PRESS, MENU);
  await it.expect(MENU);
  await assertNothingLeft(it);
  await it.press("Escape");
  await it.touch([100, 20], LONG_PRESS, MENU, [100, 60], [100, 110]);
  await it.refute(MENU);
  await it.equal(() => order(it), "bcade");
});

onPhone("a drag reaches a column that is out of view", `sort-board&style=${encodeURIComponent("overflow:auto;scroll-snap-type:x mandatory")}`, async (it) => {
  await it.addCss("section { scroll-snap-align: start }");
  await it.run(() => {
    const main = document.querySelector("main");
    main.addEventListener("scroll", () => main.toggleAttribute("data-at-end", main.scrollLeft >= 249));
  });
  await it.touch([100, 50], LONG_PRESS, "#a[data-dragging]", [200, 50], [385, 40], 1000, "[data-at-end]", [300, 40]);
  await it.equal(() => order(it), "bc||axy");
});
