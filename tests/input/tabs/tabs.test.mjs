import assert from "node:assert/strict";
import { LONG_PRESS, chromiumScenario, scenario } from "../harness.mjs";

const order = (it) => it.page.evaluate(() => [...document.querySelectorAll("[role=tab]")].map((tab) => tab.textContent).join(""));
const shown = (it) => it.page.$eval("[data-attached-page=shown]", (page) => page.id);
const scrolled = (it) => it.page.$eval("[role=tablist]", (list) => list.scrollLeft);

scenario("the button, the middle click and Delete close a tab", "documents", async (it) => {
  await it.assertAccessible();
  await it.click("#c-tab");
  await it.click("#a-tab [data-attached-part=close]");
  await it.middleClick("#d-tab");
  await it.equal(async () => [await order(it), await shown(it)], ["bc", "c"]);
  await it.focus("#c-tab");
  await it.press("Delete");
  await it.equal(async () => [await order(it), await shown(it), await it.focused()], ["b", "b", "b-tab"]);
});

scenario("manual and vertical", "documents&manual&vertical", async (it) => {
  const [tab, page] = [await it.rect("#b-tab"), await it.rect("#a")];
  assert.deepEqual([tab.x, tab.y, page.x, page.y, page.width], [0, 40, 100, 0, 500]);
  await it.focus("#a-tab");
  await it.expectWalk(["ArrowUp", "ArrowRight", "ArrowUp"], ["d-tab", "d-tab", "c-tab"]);
  await it.equal(() => shown(it), "a");
  await it.expectWalk(["Enter", "Home", "Tab"], ["c-tab", "a-tab", "c"]);
  await it.assertAccessible();
});

const DRAGS = [["", [20, 20], [280, 20], "ArrowRight"], ["&rtl", [580, 20], [320, 20], "ArrowLeft"], ["&vertical", [20, 20], [20, 110], "ArrowDown"]];
for (const [flag, from, to, onward] of DRAGS) {
  scenario(`a tab moves by mouse and by key, and its page keeps its state ${flag}`, `documents${flag}`, async (it) => {
    await it.type("#a input", "kept");
    await it.run(() => (document.querySelector("#a").scrollTop = 50));
    await it.dragTo(from, to);
    await it.expect("#c-tab[data-attached-drop=after]");
    const [tab, line] = [await it.rect("#c-tab"), await it.rect("[data-attached=drop-line]")];
    const expected = { "": [tab.right - 1, tab.y, 2, tab.height], "&rtl": [tab.left - 1, tab.y, 2, tab.height], "&vertical": [tab.x, tab.bottom - 1, tab.width, 2] };
    assert.deepEqual([line.x, line.y, line.width, line.height].map(Math.round), expected[flag].map(Math.round));
    await it.release();
    await it.refute("[data-attached-drop], [data-dragging]");
    await it.equal(async () => [await order(it), await shown(it)], ["bcad", "a"]);
    await it.focus("#a-tab");
    await it.shift(onward);
    await it.shift(onward);
    await it.equal(async () => [await order(it), await it.focused(), await it.log()], ["bcda", "a-tab", "0>2 2>3"]);
    await it.equal(() => it.page.$eval("#a", (page) => [page.scrollTop, page.firstChild.value]), [50, "kept"]);
    await it.elapse(100);
    await it.equal(() => it.page.$eval("[data-attached=status]", (region) => region.textContent), "a: 4 / 4");
  });
}

scenario("Escape cancels a drag, and its end is no click", "documents", async (it) => {
  await it.dragTo([320, 20], [120, 20]);
  await it.expect("#b-tab[data-attached-drop=before]");
  await it.press("Escape");
  await it.refute("[data-attached-drop], [data-dragging]");
  await it.release();
  await it.equal(async () => [await order(it), await shown(it), await it.log()], ["abcd", "a", ""]);
  await it.click("#d-tab");
  await it.equal(() => shown(it), "d");
});

scenario("a drag to the end of a long list scrolls it", "documents&many", async (it) => {
  // WebKitGTK's scroll bar lies over the lower half of the list.
  await it.dragTo([20, 8], [700, 8]);
  await it.elapse(2000);
  await it.expect("#p-tab[data-attached-drop=after]");
  await it.release();
  await it.equal(it.log, "0>15");
});

chromiumScenario("a finger moves a tab", "documents", async (it) => {
  await it.touch([20, 20], [60, 22], [120, 25], [180, 25]);
  await it.equal(() => order(it), "bacd");
}, { hasTouch: true });

chromiumScenario("in a list that scrolls, a finger that rests moves a tab, and a swipe scrolls", "documents&many", async (it) => {
  await it.touch([120, 20], LONG_PRESS, "[data-dragging]", [200, 20], [280, 20]);
  await it.equal(async () => [await it.log(), await scrolled(it)], ["1>2", 0]);
  await it.touch([420, 20], [360, 20], [300, 20], [240, 20]);
  await it.equal(async () => [await it.log(), (await scrolled(it)) > 0], ["1>2", true]);
}, { hasTouch: true });

scenario("a row that overflows shows it, and keeps its toolbar in view", "documents&many&toolbar", async (it) => {
  await it.expect("[role=tablist][data-overflow-end]:not([data-overflow-start])");
  const [list, add, page] = [await it.box("[role=tablist]"), await it.box("#add"), await it.box("#a")];
  assert.deepEqual([list[2], add[0], add[1] < list[3], page[1], page[2]], [570, 570, true, list[3], 600]);
  await it.run(() => document.querySelector("#b-tab").dispatchEvent(new WheelEvent("wheel", { deltaY: 5000, bubbles: true, cancelable: true })));
  await it.expect("[role=tablist][data-overflow-start]:not([data-overflow-end])");
  await it.assertAccessible();
});

chromiumScenario("the wheel scrolls a right-to-left row toward its end", "documents&many&rtl", async (it) => {
  await it.hover("#b-tab");
  await it.page.mouse.wheel(0, 120);
  await it.expect("[data-overflow-start]");
  await it.equal(() => scrolled(it), -120);
});

scenario("a page keeps its scroll position when its tab moves in every frame", "documents", async (it) => {
  await it.run(() => (document.querySelector("#a").scrollTop = 50));
  await it.run(async () => {
    for (const key of ["ArrowRight", "ArrowRight", "ArrowRight", "ArrowLeft", "ArrowLeft"]) {
      document.querySelector("#a-tab").dispatchEvent(new KeyboardEvent("keydown", { key, shiftKey: true, bubbles: true, cancelable: true }));
      await new Promise((done) => setTimeout(() => requestAnimationFrame(done)));
    }
  });
  await it.equal(async () => [await order(it), await it.page.$eval("#a", (page) => page.scrollTop)], ["bacd", 50]);
});

scenario("the app can scroll a page to its top as a tab closes", "documents", async (it) => {
  await it.run(() => (document.querySelector("#a").scrollTop = 50));
  await it.run(() => {
    document.querySelector("#a").scrollTop = 0;
    document.querySelector("#c-tab [data-attached-part=close]").click();
  });
  await it.equal(async () => [await order(it), await it.page.$eval("#a", (page) => page.scrollTop)], ["abd", 0]);
});

scenario("a hidden page keeps its scroll position through a reorder", "documents", async (it) => {
  await it.run(() => (document.querySelector("#a").scrollTop = 50));
  await it.click("#b-tab");
  await it.dragTo([20, 20], [380, 20]);
  await it.release();
  await it.click("#a-tab");
  await it.equal(async () => [await order(it), await it.page.$eval("#a", (page) => page.scrollTop)], ["bcda", 50]);
});

scenario("a drag whose release was lost ends at the next move", "documents", async (it) => {
  await it.run(() => addEventListener("pointerup", (event) => event.stopPropagation(), { capture: true, once: true }));
  await it.click("#a-tab");
  await it.hover("#c-tab");
  await it.refute("[data-dragging], [data-attached-drop]");
});

scenario("submitting shows the page of an invalid field, and typing does not", "tab-form", async (it) => {
  // Browsers log that they could not focus the field.
  it.expectedWarning = /not focusable/;
  await it.type("#note", "x");
  await it.equal(() => shown(it), "a");
  await it.click("#send");
  await it.expect("#name:focus");
  await it.equal(async () => [await shown(it), await it.log()], ["b", ""]);
});

chromiumScenario("in forced colors the selected tab has a bar", "documents", async (it) => {
  const bar = (tab) => it.page.$eval(tab, (element) => getComputedStyle(element, "::before").borderTopWidth);
  await it.equal(async () => [await bar("#a-tab"), await bar("#b-tab")], ["3px", "0px"]);
}, { forcedColors: "active" });

scenario("a held Delete closes one tab", "documents", async (it) => {
  await it.focus("#a-tab");
  await it.hold("Delete");
  await it.equal(() => order(it), "bcd");
});

scenario("a key waits until the app has applied the move before it", "documents&late", async (it) => {
  await it.focus("#a-tab");
  await it.walk("Shift+ArrowRight", "Shift+ArrowRight");
  for (let moves = 0; moves < 2; moves += 1) await it.elapse(300);
  await it.equal(async () => [await order(it), await it.log()], ["bcad", "0>1 1>2"]);
});
