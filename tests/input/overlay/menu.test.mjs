import assert from "node:assert/strict";
import { chromiumScenario, scenario } from "../harness.mjs";

const [BUTTON, EXPORT, SUBMENU] = ["#open > button", "#export > button", "#export > :popover-open"];
const CONTEXT = "[data-attached=context-menu] [role=menu]:popover-open";

scenario("the keys move among a menu's items, and Enter chooses", "commands", async (it) => {
  await it.focus(BUTTON);
  await it.expectWalk(["Enter", "End", "ArrowDown", "w", "ArrowDown", "Home"], ["save", "zoom", "save", "wrap", "name", "save"]);
  await it.press("ArrowDown");
  await it.expect(`${EXPORT}[role=menuitem][aria-haspopup=menu]:focus`);
  await it.walk("ArrowDown", "Enter");
  await it.equal(it.log, "print Click");
  await it.expect(`${BUTTON}[aria-expanded=false]:focus`);
});

scenario("Tab closes every level and goes on", "commands", async (it) => {
  await it.focus(BUTTON);
  await it.walk("ArrowDown", "e");
  await it.expectWalk(["ArrowRight", "Tab"], ["pdf", "after"]);
  await it.refute(":popover-open");
  await it.focus(BUTTON);
  await it.walk("ArrowDown", "e", "ArrowRight");
  await it.shift("Tab");
  await it.refute(":popover-open");
});

scenario("checked, radio, keep_open and disabled items leave it open", "commands", async (it) => {
  for (const selector of [BUTTON, "#wrap", "#size", "#zoom", "#barred"]) await it.click(selector);
  await it.expect(":popover-open #wrap[role=menuitemcheckbox][aria-checked=true]");
  await it.expect("#name[aria-checked=false] + #size[role=menuitemradio][aria-checked=true]");
  await it.equal(it.log, "zoom");
});

for (const flag of ["ltr", "rtl", "framed"]) {
  const [inward, outward] = flag === "rtl" ? ["ArrowLeft", "ArrowRight"] : ["ArrowRight", "ArrowLeft"];

  scenario(`a submenu opens by arrow, click and hover, and a choice closes all: ${flag}`, `commands&${flag}`, async (it) => {
    await it.focus(BUTTON);
    await it.walk("ArrowDown", "ArrowDown");
    for (const key of [outward, "Escape"]) {
      await it.expectWalk([inward, "ArrowDown"], ["pdf", "csv"]);
      await it.press(key);
      await it.expect(`:popover-open ${EXPORT}[aria-expanded=false]:focus`);
    }
    await it.hover(EXPORT);
    await it.elapse(100);
    await it.expect(SUBMENU);
    await it.click(EXPORT);
    const [parent, child] = [await it.rect(EXPORT), await it.rect(SUBMENU)];
    assert.ok(flag === "rtl" ? child.right <= parent.left : child.left >= parent.right);
    await it.assertAccessible();
    await it.click("#csv");
    await it.refute(":popover-open");
    await it.expect(`${BUTTON}:focus`);
    await it.equal(it.log, "csv Click");
  });

  scenario(`a context menu opens at the pointer, for the nearest element: ${flag}`, `rows&${flag}`, async (it) => {
    await it.rightClick("#two");
    await it.expect("#rename:focus");
    const [[x, y], menu] = [await it.centre("#two"), await it.rect(CONTEXT)];
    assert.ok(Math.abs((flag === "rtl" ? menu.right : menu.left) - x) <= 1 && Math.abs(menu.top - y) <= 5, JSON.stringify({ x, y, menu }));
    await it.equal(() => it.page.$eval("#open", (list) => list.querySelectorAll("*").length), 2);
    await it.assertAccessible();
    await it.click("#rename");
    await it.rightClick("#open");
    await it.expect("#paste:focus");
    await it.press("Escape");
    await it.refute("[data-attached=context-menu]");
    await it.equal(async () => [await it.log(), await it.has(":modal")], ["two", flag === "framed"]);
  });
}

scenario("a submenu forgives a diagonal move, and closes when the pointer settles elsewhere", "commands", async (it) => {
  await it.click(BUTTON);
  await it.hover(EXPORT);
  await it.elapse(100);
  await it.expect(SUBMENU);
  await it.moveTo(...(await it.centre("#html")), { steps: 6 });
  await it.elapse(400);
  await it.expect(`${SUBMENU} #html:focus`);
  await it.hover("#zoom");
  await it.elapse(400);
  await it.expect("#export > [aria-expanded=false]");
  await it.expect("#zoom:focus");
});

scenario("Shift+F10 opens a context menu, whose submenu's choice returns the focus", "rows", async (it) => {
  await it.focus("#one");
  await it.shift("F10");
  await it.expect(CONTEXT);
  await it.press("ArrowDown");
  await it.expectWalk(["ArrowRight", "Enter"], ["deep", "one"]);
  await it.equal(it.log, "deep");
});

scenario("a context menu goes on a click outside, and with its element", "rows", async (it) => {
  for (const end of [() => it.clickAt(20, 20), () => it.run(() => void dispatchEvent(new Event("drop-row")))]) {
    await it.rightClick("#one");
    await it.expect(CONTEXT);
    await end();
    await it.refute("[data-attached=context-menu]");
  }
});

chromiumScenario("the menu key and a long press open a context menu, and a swipe does not", "rows", async (it) => {
  await it.focus("#one");
  await it.expectWalk(["ContextMenu", "Escape"], ["rename", "one"]);
  const [x, y] = await it.centre("#two");
  for (const slip of [60, 0]) {
    await it.touch([x, y], [x, y + slip], 700);
    await it.equal(() => it.has(CONTEXT), slip === 0);
  }
  await it.touch(await it.centre("#rename"));
  await it.equal(it.log, "two");
}, { hasTouch: true });

const sendKey = (it, init) => it.run((given) => void document.activeElement.dispatchEvent(new KeyboardEvent("keydown", { ...given, bubbles: true, cancelable: true })), init);

scenario("a menu that the app opens takes the keys, and typeahead goes by the accessible name", "odd-items", async (it) => {
  await it.expect("#more > button[aria-label=More]");
  await it.focus("#open");
  await it.expectWalk(["Enter", "Home", "s"], ["first", "first", "save"]);
  await it.press("Home");
  await sendKey(it, { key: "ł", ctrlKey: true, altKey: true });
  await it.equal(it.focused, "lodz");
  await sendKey(it, { key: "Escape", isComposing: true });
  await it.expect("#more :popover-open");
});

scenario("the pointer on a disabled item closes a submenu, and leaves no highlight behind", "odd-items", async (it) => {
  await it.click("#more > button");
  await it.hover("#export > button");
  await it.elapse(100);
  await it.expect("#export :popover-open");
  await it.hover("#disabled");
  await it.elapse(400);
  await it.expect("#export > [aria-expanded=false]");
  await it.hover("#first");
  await it.moveTo(900, 700, { steps: 2 });
  await it.refute("[role=menuitem]:focus");
});

scenario("a Menu in a DropdownButton closes on a second click", "odd-items", async (it) => {
  for (const button of ["#outer > button", "#inner > button", "#inner > button"]) await it.click(button);
  await it.equal(async () => [await it.has("#inner :popover-open"), await it.has("#outer > :popover-open")], [false, true]);
});
