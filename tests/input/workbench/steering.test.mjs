// What an app can read and steer, and how the Workbench behaves while the app changes things.
import assert from "node:assert/strict";
import { chromiumScenario, scenario } from "../harness.mjs";
import { PREVIEW, assertTabOrder, choose, groupBox, groups, status } from "./helpers.mjs";

const app = (it, commands) => it.run((value) => Object.assign(document.querySelector("#app"), { value }).click(), commands);
const inUse = (it) => it.page.$eval("output", (output) => output.textContent);
const stored = (it) => it.page.evaluate(() => localStorage.getItem("console"));
const close = (it, key) => it.click(`#${key}-tab [data-attached-part=close]`);
const FIRST = ["schema", "a* b", "log"];

async function setWidth(it, pixels) {
  await it.addCss(`main { width: ${pixels}px }`);
}

async function drop(it, tab, point) {
  await it.dragTo(await it.centre(`#${tab}-tab`), point);
  await it.release();
}

async function enabledItems(it, tab) {
  await it.rightClick(`#${tab}-tab`);
  const items = await it.page.evaluate(() => [...document.querySelectorAll("[role=menuitem]:not([aria-haspopup])")]
    .filter((item) => !item.disabled && item.getAttribute("aria-disabled") !== "true").map((item) => item.textContent));
  await it.press("Escape");
  return items;
}

scenario("active and active_document follow the user, and steer the Workbench", "console", async (it) => {
  await it.equal(() => inUse(it), "a,a");
  await it.clickAt(230, 500);
  await it.equal(() => inUse(it), "schema,a");
  await it.expect("[data-active] > #schema-tab");
  await it.refute("[data-active] > #a-tab");
  await app(it, "document b");
  await it.equal(async () => [await inUse(it), await groups(it)], ["b,b", ["schema", "a b*", "log"]]);
  await app(it, "maximize b");
  await app(it, "activate log; open c");
  await it.equal(async () => [await inUse(it), await groups(it), await groupBox(it, "log")], ["log,c", ["schema", "a b c*", "log"], [260, 450, 740, 150]]);
  it.expectedWarning = /no panel "typo"/;
  await app(it, "activate typo");
  await it.equal(async () => [await inUse(it), (await it.warnings()).length], ["log,c", 1]);
  await app(it, "close a; close b; close c; close log; close schema");
  await it.equal(() => inUse(it), ",");
});

scenario("on a phone an action shows its result each time, also after a reload and a rotation", "console", async (it) => {
  await setWidth(it, 390);
  for (let time = 0; time < 2; time++) {
    await it.click("#a-tab");
    await it.equal(async () => (await it.box("#a-run"))[0], 336);
    await it.click("#a-run");
    await it.equal(async () => [await groups(it), await inUse(it)], [["a b", "schema log*"], "log,a"]);
  }
  await it.reload();
  await setWidth(it, 390);
  await it.equal(() => groups(it), ["a b", "schema log*"]);
  await it.click("#b-tab");
  await setWidth(it, 800);
  await it.equal(async () => [await groups(it), await inUse(it)], [["schema", "a b*", "log"], "b,b"]);
});

scenario("a size is in pixels, and a hidden panel keeps its state, also in storage", "console&watch", async (it) => {
  await it.equal(it.log, "-b +schema +a +log");
  await it.type("#schema-field", "kept");
  await it.dragTo([260, 300], [300, 300]);
  await it.release();
  await setWidth(it, 800);
  await it.equal(async () => [await groupBox(it, "schema"), await groupBox(it, "a")], [[0, 0, 300, 600], [300, 0, 500, 450]]);
  await it.run(() => delete document.body.dataset.log);
  await app(it, "hide schema");
  await it.equal(async () => [await groups(it), await groupBox(it, "a"), await it.log()], [["a* b", "log"], [0, 0, 800, 450], "-schema"]);
  await app(it, "select schema");
  await it.click("#b-tab");
  await it.equal(async () => [await it.page.$eval("#schema-field", (field) => field.value), await it.log()], ["kept", "-schema +schema -a +b"]);
  await app(it, "hide schema");
  await it.reload();
  await it.equal(() => groups(it), ["a b*", "log"]);
  await app(it, "activate schema");
  await it.equal(() => groupBox(it, "schema"), [0, 0, 300, 600]);
});

scenario("the placeholder keeps the center's room, and takes a drop", "console&placeholder", async (it) => {
  await it.expect("#empty[data-attached-placeholder=hidden]");
  await app(it, "close a; close b");
  await it.equal(async () => [await it.box("#empty"), await inUse(it)], [[260, 0, 740, 450], "schema,"]);
  await it.assertAccessible();
  await assertTabOrder(it, "log", ["log-field", "new", "", "", "app"]);
  await drop(it, "log", [600, 200]);
  await it.equal(() => groupBox(it, "log"), [260, 0, 740, 600]);
});

scenario("what can_edit refuses has no preview, no key and no menu item", "console&strict", async (it) => {
  for (const point of [[130, 300], [30, 25], [600, 430], [992, 300]]) {
    await it.dragTo([380, 20], point);
    await it.expect(`${PREVIEW}[hidden]`);
    await it.refute("[data-attached-drop]");
    await it.release();
  }
  await it.doubleClick("#a-tab");
  await it.focus("#a-tab");
  await it.shift("ArrowRight");
  await it.equal(async () => [await groups(it), await groupBox(it, "a")], [FIRST, [260, 0, 740, 450]]);
  assert.deepEqual(await enabledItems(it, "a"), ["Split right", "Larger", "Smaller", "Close"]);
  await drop(it, "b", [950, 250]);
  await it.equal(() => groups(it), ["schema", "a", "b", "log"]);
});

scenario("a reset wins over the panel that it reopens", "console", async (it) => {
  for (const layout of ["", 'workbench 1 row(1 ["schema"] 3 column(3 ["a" "b"] 1 ["log"]))']) {
    for (const commands of [`open b; layout ${layout}`, `layout ${layout}; open b`]) {
      await close(it, "b");
      await app(it, commands);
      await it.equal(() => groups(it), FIRST, commands);
    }
  }
});

scenario("the stored layout outlives a remount, and goes when it is the first again", "console", async (it) => {
  await drop(it, "log", [130, 300]);
  await app(it, "mount off");
  await app(it, "mount on");
  await it.click("#b-tab");
  await it.click("#a-tab");
  await it.reload();
  await it.equal(() => groups(it), ["schema log*", "a* b"]);
  await app(it, "layout");
  await it.equal(() => stored(it), null);
});

scenario("min_size holds in a narrow window, and no split is offered without room", "console&min=450", async (it) => {
  assert.deepEqual((await enabledItems(it, "b")).filter((item) => item.startsWith("Split")), ["Split up", "Split down"]);
  await it.dragTo([380, 20], [950, 250]);
  await it.expect(`${PREVIEW}[hidden]`);
  await it.release();
  await setWidth(it, 620);
  await it.equal(() => groupBox(it, "a"), [170, 0, 450, 450]);
  await setWidth(it, 1000);
  await it.equal(() => groupBox(it, "a"), [260, 0, 740, 450]);
});

scenario("maximizing shows a Restore button, which brings the scroll positions back", "console", async (it) => {
  const offsets = () => it.page.evaluate(() => ["#log", "#log-inner"].map((id) => document.querySelector(id).scrollTop));
  await it.run(() => { document.querySelector("#log").scrollTop = 120; document.querySelector("#log-inner").scrollTop = 300; });
  await it.doubleClick("#log-tab");
  await it.equal(offsets, [0, 120]);
  await it.assertAccessible();
  await it.click("[data-attached-part=restore]");
  await it.equal(async () => [await offsets(), await it.focused(), await status(it)], [[120, 300], "log-tab", "log: Restore"]);
  await it.refute("[data-attached-part=restore]");
});

scenario("a held splitter and Escape are not misled by a panel that opens", "console", async (it) => {
  await close(it, "log");
  await it.dragTo([260, 300], [320, 300]);
  await app(it, "open log");
  await it.moveTo(360, 340);
  await it.equal(() => groupBox(it, "log"), [360, 450, 640, 150]);
  await it.press("Escape");
  await it.release();
  await it.equal(async () => [await groups(it), await groupBox(it, "log")], [FIRST, [260, 450, 740, 150]]);
});

scenario("a held tab keeps its target when another group closes", "console", async (it) => {
  await it.dragTo([380, 20], [600, 545]);
  await app(it, "close schema");
  await it.equal(() => it.box(PREVIEW), [0, 450, 1000, 150]);
  await it.release();
  await it.equal(() => groups(it), ["a", "log b*"]);
});

scenario("Tab goes through iframes in the order of the groups, and a click in one is a use", "console&frames", async (it) => {
  await choose(it, "schema", "Dock", "Dock right");
  const inFrame = (key) => [key, `${key}-frame`, `${key}-frame`];
  const stops = ["a-tab", "a-run", ...inFrame("a"), "log-tab", ...inFrame("log"), "schema-tab", ...inFrame("schema"), "", "", "app"];
  // Some browsers also stop at the iframe's document.
  const withoutRepeats = (ids) => ids.filter((id, index) => id !== ids[index - 1]);
  await it.focus("#a-tab");
  for (const [press, expected] of [[it.press, stops], [it.shift, stops.toReversed()]]) {
    const seen = [await it.focused()];
    while (seen.at(-1) !== expected.at(-1) && seen.length < 30) {
      await press("Tab");
      seen.push(await it.focused());
    }
    assert.deepEqual(withoutRepeats(seen), withoutRepeats(expected));
  }
  for (const key of ["log", "schema"]) {
    const [x, y] = await it.box(`#${key}-frame`);
    await it.clickAt(x + 30, y + 18);
    await it.elapse(100);
    await it.expect(`[data-active] > #${key}-tab`);
  }
});

scenario("the focus goes to what shows instead", "console", async (it) => {
  await it.focus("#log-tab");
  await it.press("Delete");
  await it.equal(it.focused, "a-tab");
  for (const [field, commands, expected] of [["a", "select b", "b"], ["schema", "maximize a", "a"], ["a", "close a", "b"]]) {
    await it.focus(`#${field}-field`);
    await app(it, commands);
    await it.equal(it.focused, expected, commands);
  }
});

scenario("rows, separators and menu items have names of their own", "console&icon", async (it) => {
  const names = (selector) => it.page.evaluate((all) => [...document.querySelectorAll(all)].map((element) => element.getAttribute("aria-labelledby").split(" ")
    .map((id) => document.getElementById(id)).map((label) => label.getAttribute("aria-label") ?? label.textContent).join(" ").trim() || element.getAttribute("aria-label")), selector);
  await it.equal(async () => [await names("[role=tablist]"), await names("[role=separator]")], [["schema", "a", "log"], ["Resize a", "Resize schema a"]]);
  await choose(it, "b", "Larger");
  await it.equal(() => status(it), "b: Larger");
  await choose(it, "b", "Move to group", "log");
  await it.equal(() => status(it), "b: Move to group, log");
});

scenario("a double-click on a close button closes one tab and does no more", "console", async (it) => {
  await app(it, "open c; open d");
  await it.doubleClick("#a-tab [data-attached-part=close]");
  await it.equal(async () => [await groups(it), await groupBox(it, "d")], [["schema", "b c d*", "log"], [260, 0, 740, 450]]);
});

scenario("a panel's fixed child covers other panels, and its own dir does not move it", "console&rtl", async (it) => {
  await it.run(() => {
    document.querySelector("#schema").dir = "ltr";
    document.querySelector("#schema").insertAdjacentHTML("beforeend", "<div id=picker style='position:fixed;z-index:1;inset:100px'></div>");
  });
  await it.equal(async () => [await groupBox(it, "schema"), await it.page.evaluate(() => document.elementFromPoint(400, 300).id)], [[740, 0, 260, 600], "picker"]);
});

scenario("in a flex row, the Workbench takes what its siblings leave", "console", async (it) => {
  await it.addCss("main { display: flex; width: 1100px } main::before { content: ''; width: 200px }");
  await it.equal(() => groupBox(it, "a"), [460, 0, 640, 450]);
});

scenario("padding on the Workbench does not shift where a tab lands", "console", async (it) => {
  await it.addCss("[data-attached=workbench] { padding: 50px }");
  await it.equal(() => groupBox(it, "a"), [310, 50, 640, 375]);
  await drop(it, "a", [490, 70]);
  await it.equal(() => groups(it), ["schema", "b a*", "log"]);
});

scenario("focus goes to the first field, and later to where the focus last was", "console", async (it) => {
  await it.focus("#a-field");
  await app(it, "select b");
  await app(it, "focus schema");
  await it.equal(async () => [await it.focused(), await inUse(it)], ["schema-field", "schema,b"]);
  await it.focus("#log-inner");
  await app(it, "focus a");
  await it.equal(it.focused, "a-field");
  await app(it, "hide log; focus log");
  await it.equal(it.focused, "log-inner");
  await app(it, "activate a");
  await it.equal(async () => [await it.focused(), await inUse(it)], ["log-inner", "a,a"]);
});

scenario("a tool's key hides its group from anywhere, and shows it with the focus", "console", async (it) => {
  await app(it, "open log2; select log");
  await it.focus("#a-field");
  for (const key of ["F2", "Control+j"]) {
    await it.press(key);
    await it.equal(async () => [await groups(it), await it.focused()], [["schema", "a* b"], "a-field"]);
    await it.press(key);
    await it.equal(async () => [await groups(it), await it.focused()], [["schema", "a* b", "log* log2"], "log-field"]);
  }
});

scenario("typing is a use of the panel that has the focus, and a shortcut is not", "console", async (it) => {
  await it.focus("#a-field");
  await app(it, "activate log");
  await it.walk("F4", "Shift", "Control+b");
  await it.equal(() => inUse(it), "log,a");
  await it.press("x");
  await it.equal(() => inUse(it), "a,a");
});

scenario("the app may move the focus while it reads active", "console", async (it) => {
  await app(it, "focus-under-guard log-field");
  await it.equal(() => inUse(it), "log,a");
});

scenario("an action keeps the focus when it restores its group", "console", async (it) => {
  await app(it, "maximize a");
  await it.focus("#a-run");
  await it.press("Enter");
  await it.refute("[data-maximized]");
  await it.equal(it.focused, "a-run");
});

scenario("can_edit may click", "console&clicks", async (it) => {
  await drop(it, "b", [950, 250]);
  await it.equal(() => groups(it), ["schema", "a", "b", "log"]);
});

scenario("on a phone the tools share a bar at the bottom, and one kind has one row", "console&fixed", async (it) => {
  await app(it, "open c; open d; open e");
  await setWidth(it, 390);
  await it.equal(() => Promise.all(["#schema-tab", "#log-tab", "#e"].map(it.box)), [[0, 560, 195, 40], [195, 560, 195, 40], [0, 40, 390, 520]]);
  await it.click("#log-tab");
  await it.equal(async () => [await groups(it), await it.box("#log")], [["a b c d e", "schema log*"], [0, 40, 390, 520]]);
  await it.expect("#e-tab[tabindex='0'][aria-selected=false]");
  await it.assertAccessible();
  await it.refute("[role=tab][data-attached-context-menu]");
  await app(it, "close a; close b; close c; close d; close e");
  await it.equal(async () => [await groups(it), await it.box("#log")], [["schema log*"], [0, 40, 390, 560]]);
});

scenario("turning the phone and back keeps the panel in use, and the focus on its tab", "console", async (it) => {
  await setWidth(it, 390);
  for (const name of ["b", "log"]) {
    await it.click(`#${name}-tab`);
    await it.focus(`#${name}-tab`);
    for (const width of [800, 390]) {
      await setWidth(it, width);
      await it.equal(async () => [await inUse(it), await it.focused()], [`${name},b`, `${name}-tab`]);
    }
  }
});

scenario("only the tab of the panel in use has the accent", "console", async (it) => {
  await it.addCss("main { --attached-accent: rgb(255, 0, 0) }");
  const accented = () => it.page.evaluate(() => [...document.querySelectorAll("[role=tab]")].filter((tab) => getComputedStyle(tab).boxShadow.includes("255, 0, 0")).map((tab) => tab.id));
  await it.equal(accented, ["a-tab"]);
  await it.focus("#log-field");
  await it.equal(accented, ["log-tab"]);
});

scenario("a panel's margin and font do not move it", "console", async (it) => {
  await it.addCss("#a { margin: 20px; font-size: 40px } main { font-size: 10px } [data-attached=workbench] { --attached-tab-height: 4em !important }");
  await it.equal(() => it.box("#a"), [260, 40, 740, 410]);
});

chromiumScenario("on a touch screen tabs are 44 px high", "console", async (it) => {
  await it.addCss("[data-attached=workbench] { --attached-tab-height: initial !important }");
  await it.equal(async () => (await it.box("#a-tab"))[3], 44);
}, { hasTouch: true });
