// Overlays among the other parts of an app: where the focus goes, and what a second press does.
import assert from "node:assert/strict";
import { LONG_PRESS, chromiumScenario, scenario } from "../harness.mjs";

for (const answer of ["now", "later"]) {
  scenario(`the focus goes to the next row when a confirmation deletes its row: ${answer}`, "desk", async (it) => {
    await it.focus("#row1");
    await it.shift("F10");
    await it.expect("#delete:focus");
    await it.press("Enter");
    await it.click(`#${answer}`);
    await it.elapse(100);
    await it.expect("#row0 + #row2:focus");
    await it.refute("#row1");
  });
}

scenario("the focus goes on from the last tab when that closes", "desk", async (it) => {
  await it.focus("#page-tab");
  await it.press("Delete");
  await it.equal(async () => [await it.has("[role=tab]"), await it.focused()], [false, "open"]);
});

scenario("a choice in a MenuBar by pointer gives the focus back to the field", "desk", async (it) => {
  for (const steps of [["#file > button", "#save"], ["#view > button", "#wrap"], ["#file > button", "#ask", "#now"]]) {
    await it.click("#field");
    for (const step of steps) await it.click(step);
    await it.equal(async () => [await it.focused(), await it.has(":popover-open")], ["field", false], `${steps}`);
  }
  await it.click("#file > button");
  await it.press("Escape");
  await it.expect("#file > button:focus");
});

scenario("a Menu closes when its button is hidden, and the bar keeps a tab stop", "desk", async (it) => {
  await it.focus("#view > button");
  await it.press("ArrowDown");
  await it.resize({ width: 600, height: 900 });
  // In WebKit nothing matches `:focus` after the window is resized.
  await it.expect("#file > button[tabindex='0']");
  await it.ok(() => it.page.evaluate(() => document.activeElement.matches("#file > button")));
  await it.resize({ width: 1200, height: 900 });
  await it.refute(":popover-open");
  await it.focus("#field");
  await it.addCss(".plain #file { display: none }");
  await it.run(() => document.body.classList.add("plain"));
  await it.expect("#view > button[tabindex='0']");
});

scenario("a double-click on a Modal's opener leaves it open", "desk", async (it) => {
  const point = await it.centre("#open");
  await it.clickAt(...point);
  await it.run(([clientX, clientY]) => {
    for (const type of ["pointerdown", "click"]) document.querySelector(":modal").dispatchEvent(new PointerEvent(type, { clientX, clientY, detail: 2, bubbles: true }));
  }, point);
  await it.expect(":modal");
  await it.clickAt(900, 800);
  await it.refute(":modal");
});

scenario("Space chooses right after a letter that no name follows with a space", "desk", async (it) => {
  await it.focus("#file > button");
  await it.press("ArrowDown");
  await it.walk("s", " ");
  await it.equal(it.log, "save-as");
});

scenario("a context menu's items are dropped at once if nothing was chosen", "desk", async (it) => {
  await it.rightClick("#row0");
  await it.press("Escape");
  await it.equal(it.log, "dropped");
  await it.rightClick("#row0");
  await it.click("#delete");
  await it.equal(it.log, "dropped");
});

chromiumScenario("the tap that closes a context menu does nothing else", "desk", async (it) => {
  await it.touch(await it.centre("#row0"), LONG_PRESS);
  await it.expect("[role=menu]:popover-open");
  const [, y] = await it.centre("#row2");
  await it.touch([50, y]);
  await it.equal(async () => [await it.has(":popover-open"), await it.log()], [false, "dropped"]);
  await it.touch([50, y]);
  await it.equal(it.log, "dropped 2");
}, { hasTouch: true });

scenario("a drawer in a header with a filter keeps its height as it slides out", "desk", async (it) => {
  await it.focus("#draw");
  await it.press("Enter");
  await it.run(() => document.querySelector("#drawer").addEventListener("animationstart", ({ target, animationName }) => {
    if (animationName.endsWith("out")) document.body.dataset.log = target.offsetHeight === innerHeight;
  }));
  await it.press("Escape");
  await it.expect("body[data-log]");
  await it.equal(async () => [await it.log(), await it.focused()], ["true", "draw"]);
  await it.press("Enter");
  await it.expect("#drawer:modal:not([popover])");
});

scenario("a menu keeps clear of the edges of a narrow window", "desk", async (it) => {
  await it.resize({ width: 500, height: 700 });
  await it.click("#wide > button");
  const [{ left, right }, width] = [await it.rect("#wide > [popover]"), await it.page.evaluate(() => innerWidth)];
  assert.ok(left >= 7 && right <= width - 7, `${left} to ${right}`);
});
