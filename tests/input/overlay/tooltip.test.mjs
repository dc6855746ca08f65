import assert from "node:assert/strict";
import { chromiumScenario, scenario } from "../harness.mjs";

const TIP = "[role=tooltip]:popover-open";
const HOVER = 400;
const textOf = (it) => it.page.evaluate((tip) => document.querySelector(tip)?.textContent ?? "", TIP);
const describedBy = (it) => it.page.$eval("#save", (button) => button.getAttribute("aria-describedby"));

for (const flag of ["ltr", "rtl", "framed"]) {
  scenario(`a tooltip shows after a hover, can be hovered, and the next shows at once: ${flag}`, `tips&${flag}`, async (it) => {
    await it.moveTo(...(await it.centre("#save")));
    await it.elapse(HOVER - 1);
    await it.equal(() => textOf(it), "");
    await it.elapse(1);
    await it.expect(TIP);
    const [tip, button] = [await it.rect(TIP), await it.rect("#save")];
    assert.ok(Math.abs(button.top - tip.bottom - 4) <= 1 && Math.abs(tip.x + tip.width / 2 - button.x - button.width / 2) <= 1);
    await it.moveTo(...(await it.centre(TIP)));
    await it.elapse(400);
    await it.expect(`${TIP}:hover`);
    await it.assertAccessible();
    await it.moveTo(...(await it.centre("#next")));
    await it.equal(() => textOf(it), "Next");
    const [beside, next] = [await it.rect(TIP), await it.rect("#next")];
    assert.ok(flag === "rtl" ? beside.right < next.left : beside.left > next.right);
    await it.hover("#hint");
    await it.elapse(250);
    await it.moveTo(...(await it.centre("#empty")));
    await it.elapse(600);
    await it.refute("[role=tooltip]");
  });
}

scenario("the keys show it at once, and Escape closes it before the Modal", "tips&framed", async (it) => {
  await it.press("Tab");
  await it.equal(() => textOf(it), "<b>Save</b>");
  await it.equal(() => describedBy(it), `hint ${await it.page.$eval(TIP, (tip) => tip.id)}`);
  await it.run(() => void dispatchEvent(new Event("retitle")));
  await it.equal(() => textOf(it), "Saved");
  await it.press("Escape");
  await it.equal(async () => [await it.has(TIP), await it.has(":modal"), await describedBy(it)], [false, true, "hint"]);
  await it.press("Escape");
  await it.refute(":modal");
});

scenario("it flips at an edge, and goes with its element", "tips", async (it) => {
  await it.addCss("#box { position: fixed; top: 0; left: 0 }");
  await it.hover("#save");
  await it.elapse(HOVER);
  await it.expect(TIP);
  const [tip, button] = [await it.rect(TIP), await it.rect("#save")];
  assert.ok(tip.top > button.bottom && tip.left >= 0);
  await it.run(() => void dispatchEvent(new Event("drop-row")));
  await it.refute("[role=tooltip]");
});

scenario("a click reaches the button under a tooltip, and changed text shows", "tip-list", async (it) => {
  await it.hover("#b3");
  await it.elapse(HOVER);
  await it.expect(TIP);
  await it.moveTo(...(await it.centre("#b2")), { steps: 3 });
  await it.click("#b2");
  await it.expect(TIP);
  await it.equal(async () => [await it.log(), await textOf(it)], ["2", "Copied 2"]);
});

scenario("the focused element's tooltip comes back, and goes when its row scrolls away", "tip-list", async (it) => {
  await it.focus("#b0");
  await it.press("Tab");
  await it.expect(TIP);
  await it.hover("#b5");
  await it.expect("#b5[aria-describedby]");
  await it.moveTo(900, 700);
  await it.elapse(150);
  await it.expect("#b1[aria-describedby]");
  await it.equal(() => textOf(it), "Copy 1");
  await it.run(() => (document.querySelector("#open").scrollTop = 100));
  await it.expect("#b1:not([aria-describedby])");
  await it.refute(TIP);
});

scenario("focus that an overlay moves shows no tooltip, and a Menu's describes its button", "tip-overlays", async (it) => {
  await it.focus("#open");
  for (const key of ["Enter", "Escape"]) {
    await it.press(key);
    await it.elapse(600);
    await it.refute(TIP);
  }
  await it.press("Tab");
  await it.expect("#file > button[aria-describedby]");
  await it.press("Enter");
  await it.hover("#file > button");
  await it.elapse(600);
  await it.refute(TIP);
  await it.hover("#second");
  await it.elapse(HOVER);
  await it.expect(TIP);
  await it.assertAccessible();
});

chromiumScenario("a tap on a field shows no tooltip", "tip-overlays", async (it) => {
  await it.touch(await it.centre("#field"));
  await it.elapse(600);
  await it.equal(async () => [await it.focused(), await it.has(TIP)], ["field", false]);
}, { hasTouch: true });
