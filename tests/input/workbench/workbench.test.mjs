import assert from "node:assert/strict";
import { LONG_PRESS, chromiumScenario, scenario } from "../harness.mjs";
import { PREVIEW, assertTabOrder, choose, groupBox, groups, status } from "./helpers.mjs";

for (const flag of ["ltr", "rtl"]) {
  const x = (left, width = 0) => (flag === "rtl" ? 1000 - left - width : left);
  const DROPS = [
    ["the start of a group", [300, 250], [250, 0, 375, 450], ["files", "b", "a* c", "frame"]],
    ["the bottom of a group", [600, 430], [250, 225, 750, 225], ["files", "a* c", "b", "frame"]],
    ["the middle of a group over an iframe", [600, 545], [250, 450, 750, 150], ["files", "a* c", "frame b*"]],
    ["another row", [30, 25], [0, 0, 250, 600], ["b* files", "a* c", "frame"]],
    ["the end edge", [992, 300], [750, 0, 250, 600], ["files", "a* c", "frame", "b"]],
    ["the top edge", [600, 6], [0, 0, 1000, 150], ["b", "files", "a* c", "frame"]],
  ];
  for (const [name, [toX, toY], [left, top, width, height], expected] of DROPS.filter((_, index) => flag === "ltr" || index % 2 === 0)) {
    scenario(`a tab dropped on ${name} lands where the preview was: ${flag}`, `workbench&${flag}`, async (it) => {
      await it.dragTo([x(380), 20], [x(toX), toY]);
      await it.equal(() => it.box(PREVIEW), [x(left, width), top, width, height]);
      await it.release();
      await it.equal(async () => [await groupBox(it, "b"), await groups(it), await it.focused()], [[x(left, width), top, width, height], expected, "b-tab"]);
      await it.expect(`${PREVIEW}[hidden]`);
    });
  }

  scenario(`splitters move by pointer and key, obey min_size, and reset: ${flag}`, `workbench&${flag}`, async (it) => {
    const width = async () => (await it.box("#files"))[2];
    await it.dragTo([x(250), 300], [x(50), 300]);
    await it.equal(async () => [await width(), await it.page.evaluate(() => getSelection().isCollapsed)], [150, true]);
    await it.press("Escape");
    await it.release();
    await it.equal(width, 250);
    await it.dragTo([x(250), 300], [x(400), 300]);
    await it.release();
    await it.focus("[aria-orientation=vertical]");
    await it.press(flag === "rtl" ? "ArrowLeft" : "ArrowRight");
    await it.equal(async () => [await width(), await groupBox(it, "frame")], [410, [x(410, 590), 450, 590, 150]]);
    await it.expect("[aria-orientation=vertical][aria-valuemin='15'][aria-valuenow='41'][aria-controls=files]");
    await it.click("#b-tab");
    await it.equal(() => groupBox(it, "b"), [x(410, 590), 0, 590, 450]);
    await it.doubleClick("[aria-orientation=vertical]");
    await it.equal(width, 250);
  });

  scenario(`the menu does what a drag does, and says so: ${flag}`, `workbench&french&${flag}`, async (it) => {
    await choose(it, "a", "Split right");
    await it.equal(async () => [await groupBox(it, "a"), await it.focused(), await status(it)], [[flag === "rtl" ? 375 : 625, 0, 375, 450], "a-tab", "a: Split right"]);
    await choose(it, "a", "Move to group", "frame");
    await it.equal(async () => [await groups(it), await it.focused(), await status(it)], [["files", "b* c", "frame a*"], "a-tab", "a: Move to group, frame"]);
    await choose(it, "a", flag === "rtl" ? "Move right" : "Move left");
    await choose(it, "a", "Larger");
    await it.equal(async () => [(await groups(it))[2], await groupBox(it, "a")], ["a* frame", [x(250, 750), 420, 750, 180]]);
    await choose(it, "a", "Dock", "Dock left");
    await it.equal(() => groupBox(it, "a"), [0, 0, 250, 600]);
    await choose(it, "a", "Agrandir");
    await it.equal(() => groupBox(it, "a"), [0, 0, 1000, 600]);
    await choose(it, "a", "Own");
    await it.rightClick("#a-tab");
    await it.assertAccessible();
    await it.press("Escape");
    await choose(it, "a", "Close");
    await it.equal(async () => [await groups(it), await it.log()], [["files", "b* c", "frame"], "own"]);
  });
}

scenario("a panel keeps its text, its scroll position and its iframe", "workbench", async (it) => {
  await it.assertAccessible();
  await it.type("#a-field", "kept");
  await it.run(() => {
    document.querySelector("#a").scrollTop = 50;
    document.querySelector("iframe").contentWindow.mark = "kept";
  });
  await it.dragTo([280, 20], [520, 20]);
  await it.expect("#c-tab[data-attached-drop=after]");
  await it.release();
  await it.shift("ArrowLeft");
  await it.equal(async () => (await groups(it))[1], "b a* c");
  await choose(it, "frame", "Dock", "Dock top");
  await it.doubleClick("#frame-tab");
  await it.equal(() => groupBox(it, "frame"), [0, 0, 1000, 600]);
  await it.refute("#a[data-attached-panel=shown], [role=separator]");
  await it.doubleClick("#frame-tab");
  await choose(it, "a", "Split down");
  const kept = await it.page.evaluate(() => [document.querySelector("#a-field").value, document.querySelector("#a").scrollTop, document.querySelector("iframe").contentWindow.mark]);
  assert.deepEqual(kept, ["kept", 50, "kept"]);
});

scenario("Escape cancels a drag, and a closed panel reopens where it was", "workbench", async (it) => {
  await it.dragTo([380, 20], [950, 250]);
  await it.press("Escape");
  await it.expect(`${PREVIEW}[hidden]`);
  await it.release();
  await it.equal(() => groups(it), ["files", "a* b c", "frame"]);
  await it.dragTo([380, 20], [950, 250]);
  await it.release();
  await it.click("#b-tab [data-attached-part=close]");
  await it.equal(async () => [await groupBox(it, "a"), await groupBox(it, "files")], [[250, 0, 750, 450], [0, 0, 250, 600]]);
  await it.click("#reopen");
  await it.equal(() => groupBox(it, "b"), [625, 0, 375, 450]);
});

scenario("Tab goes through each group's tab and panel, and F6 from group to group", "workbench", async (it) => {
  await choose(it, "files", "Dock", "Dock right");
  await assertTabOrder(it, "a-tab", ["a", "a-field", "frame-tab", "frame", "files-tab", "files", "reopen", "", "", "after"]);
  await it.expectWalk(["ArrowRight", "F6", "F6", "F6"], ["b-tab", "frame-tab", "files-tab", "b-tab"]);
});

scenario("Tab reaches the children that are no panels, after the groups", "workbench&others", async (it) => {
  it.expectedWarning = /is not a panel/;
  await assertTabOrder(it, "a-tab", ["a", "a-field", "frame-tab", "frame", "first", "one", "two", "", "", "after"]);
});

scenario("a narrow Workbench is one group, and the layout comes back and is stored", "workbench&storage=bench", async (it) => {
  await choose(it, "a", "Split right");
  const wide = ["files", "b c*", "a", "frame"];
  await it.addCss("[data-attached=workbench] { width: 500px }");
  await it.expect("[data-compact]");
  await it.equal(async () => [await groups(it), await groupBox(it, "a")], [["b c a*", "files frame"], [0, 0, 500, 560]]);
  await it.click("#c-tab");
  await it.expect("#c[data-attached-panel=shown]");
  await it.addCss("[data-attached=workbench] { width: auto }");
  await it.expect("[role=separator]");
  await it.equal(() => groups(it), wide);
  await it.reload();
  await it.equal(() => groups(it), wide);
  await it.run(() => localStorage.setItem("bench", 'workbench 1 row(1 ["a"'));
  await it.reload();
  await it.equal(() => groups(it), ["files", "a* b c", "frame"]);
  await it.run(() => localStorage.clear());
});

scenario("a Workbench in a panel has its own drags", "workbench&nested", async (it) => {
  await it.dragTo(await it.centre("#y-tab"), [992, 570]);
  await it.release();
  await it.equal(async () => [await groups(it), (await it.box("#y"))[2]], [["files", "a* b c", "frame", "x", "y"], 188]);
});

chromiumScenario("a finger drags a tab, and a long press opens its menu", "workbench", async (it) => {
  await it.touch([380, 20], [400, 60], [700, 200], [950, 250]);
  await it.equal(() => groups(it), ["files", "a* c", "b", "frame"]);
  await it.touch([280, 20], LONG_PRESS, "[role=menu]:popover-open");
  await it.expect("[role=menu]:popover-open");
}, { hasTouch: true });

chromiumScenario("in a row that scrolls, a finger rests before it drags", "workbench&many", async (it) => {
  await it.touch([380, 20], LONG_PRESS, "[role=menu]:popover-open", [400, 60], [300, 250], [120, 300]);
  await it.equal(async () => (await groups(it))[0], "files b*");
  await it.refute("[role=menu]:popover-open");
}, { hasTouch: true });
