import { scenario } from "../harness.mjs";

const MENU = "[role=menu]:popover-open";

scenario("a Modal among the items outlives the menu", "file-list", async (it) => {
  await it.rightClick("#row1");
  await it.expect(`#row1[data-context-menu-open]`);
  await it.expect(`${MENU}[aria-label^="File 1"]`);
  await it.assertAccessible();
  await it.click("#rename");
  await it.expect("#renaming:modal");
  await it.type("#name", "new");
  await it.equal(() => it.page.$eval("#renaming:modal #name", (field) => field.value), "new");
  await it.press("Escape");
  await it.refute(`:modal, ${MENU}, [data-context-menu-open]`);
});

scenario("the nearest handler wins, and a text field keeps the browser's menu", "file-list", async (it) => {
  const isTaken = await it.page.$eval("#row1 input", (field) => !field.dispatchEvent(new MouseEvent("contextmenu", { bubbles: true, cancelable: true })));
  await it.equal(async () => [isTaken, await it.has(MENU)], [false, false]);
  await it.run(() => {
    document.addEventListener("contextmenu", (event) => event.preventDefault(), true);
    document.querySelector("#open").addEventListener("contextmenu", (event) => event.stopPropagation());
  });
  await it.rightClick("#row1");
  await it.expect(MENU);
});

for (const [flags, css] of [["framed", "dialog { transform: translateX(20px) }"], ["framed", "dialog { backdrop-filter: blur(1px) }"], ["plain", "body { zoom: 1.25 }"]]) {
  scenario(`it opens at the pointer with ${css}`, `file-list&${flags}`, async (it) => {
    await it.addCss(css);
    await it.run(() => addEventListener("contextmenu", (event) => (document.body.dataset.log = `${event.clientX},${event.clientY}`), true));
    await it.rightClick("#row1");
    const [x, y] = (await it.log()).split(",").map(Number);
    // Hit testing is in the pointer's own pixels in every browser.
    const isMenuAt = (point) => it.page.evaluate(([left, top]) => document.elementFromPoint(left, top).closest("[role=menu]") !== null, point);
    await it.equal(async () => [await isMenuAt([x + 12, y + 12]), await isMenuAt([x - 6, y + 12]), await isMenuAt([x + 12, y - 6])], [true, false, false]);
  });
}

scenario("a click on the backdrop closes only the menu", "file-list&framed", async (it) => {
  await it.rightClick("#row1");
  await it.clickAt(5, 5);
  await it.equal(async () => [await it.has(MENU), await it.has("#frame:modal")], [false, true]);
});

scenario("a long menu shifts to show whole, and closes when its list scrolls", "file-list", async (it) => {
  await it.resize({ width: 1200, height: 800 });
  await it.rightClick("#row10");
  const { top, bottom } = await it.rect(MENU);
  await it.equal(async () => [top >= 0, bottom <= 800, await it.page.$eval(MENU, (menu) => menu.scrollHeight - menu.clientHeight)], [true, true, 0]);
  await it.run(() => (document.querySelector("#open").scrollTop = 100));
  await it.refute(MENU);
});

scenario("when a choice removes the row, the next row gets the focus", "file-list", async (it) => {
  await it.focus("#row1");
  await it.shift("F10");
  await it.expect(MENU);
  await it.walk("d", "Enter");
  await it.expect("#row2:focus");
  await it.refute("#row1");
});
