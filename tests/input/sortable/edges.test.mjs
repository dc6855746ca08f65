// At the edges of a list, and with other parts in and around it.
import { engine, scenario } from "../harness.mjs";
import { PICTURE, assertNear, at, drop, expectAnnounced, order } from "./helpers.mjs";

const scrolled = (it) => it.page.$eval("ul", (list) => [list.scrollLeft, list.scrollTop].map(Math.round));

scenario("a list goes on scrolling when the pointer is past its end, and only the way that its user can", "sort-list&long", async (it) => {
  await it.addCss("ul { height: 200px; overflow: hidden auto } .item { width: 400px }");
  await it.dragTo([100, 20], [195, 100]);
  await it.elapse(160);
  await it.equal(() => scrolled(it), [0, 0]);
  await it.moveTo(195, 260);
  await it.elapse(160);
  // WebKit scrolls it too, by the real clock.
  if (engine === "webkit") return it.ok(async () => (await scrolled(it))[1] >= 200);
  await it.equal(() => scrolled(it), [0, 200]);
  await it.moveTo(500, 260);
  await it.elapse(160);
  await it.equal(() => scrolled(it), [0, 200]);
  await it.moveTo(100, 215);
  await it.release();
  await it.equal(it.log, "a:0>9");
});

scenario("a drop just past either end of a list goes there", "sort-list&style=margin:50px", async (it) => {
  await drop(it, await at(it, "#b"), await at(it, "#e", 0.5, 1.3));
  await it.equal(() => order(it), "acdeb");
  await drop(it, await at(it, "#d"), await at(it, "#a", 0.5, -0.3));
  await it.equal(() => order(it), "daceb");
});

scenario("the picture of a subgrid row keeps its columns, and no video is copied", "sort-list&as=subgrid", async (it) => {
  await it.run(() => {
    const clone = Node.prototype.cloneNode;
    Node.prototype.cloneNode = function (deep) {
      const copy = clone.call(this, deep);
      if (copy.outerHTML?.includes("<video")) console.error("a video was copied");
      return copy;
    };
  });
  await it.dragTo([100, 20], [110, 120]);
  assertNear(await it.box(`${PICTURE} b`), [10, 100, 150, 40]);
  assertNear(await it.box(`${PICTURE} b + div`), [160, 100, 50, 40]);
});

scenario("keys move an item in a DropdownButton's panel", "sort-list&in=dropdown", async (it) => {
  await it.focus("#a");
  await it.shift("ArrowDown");
  await it.equal(async () => [await order(it), await it.focused()], ["bacde", "a"]);
});

scenario("an item's dropdown has text that can be selected, and closes when a drag begins", "sort-board&actions", async (it) => {
  await it.click("#note > button");
  await it.run(() => (document.querySelector("#words").style.width = "fit-content"));
  await it.doubleClick("#words");
  await it.equal(() => it.page.evaluate(() => getSelection().toString().trim()), "Words");
  await it.dragTo(await at(it, "#y"), await at(it, "#x", 0.5, 0.2));
  await it.refute("#note > :popover-open");
});

scenario("a handle that is an emoji gets a name, which is no part of its item's", `sort-list&handles&title=Movers&icon=${encodeURIComponent("🤚")}`, async (it) => {
  await it.focus("#a-handle[aria-label=Move]");
  await it.shift("ArrowDown");
  await expectAnnounced(it, "Movers a: position 2 of 5");
});
