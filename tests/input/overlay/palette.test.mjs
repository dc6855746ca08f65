// What a CommandPalette lists, and how it runs a command.
import assert from "node:assert/strict";
import { scenario } from "../harness.mjs";

const FIELD = "#palette input";
/** Each row's parts, and a tick if it is checked. */
const rows = (it) => it.page.evaluate(() => [...document.querySelectorAll("#palette [role=option]")]
  .map((row) => [...row.children].map((part) => part.textContent).join("|") + (row.ariaChecked === "true" ? " ✓" : "")));
/** The name of the row that the field points at, which must be the one selected row. */
const current = (it) => it.page.$eval(FIELD, (field) => {
  const selected = [...document.querySelectorAll("#palette [aria-selected=true]")];
  return selected.map((row) => row.id).join() === (field.getAttribute("aria-activedescendant") ?? "") ? selected[0]?.firstChild.textContent ?? null : "they disagree";
});
const script = (it, id) => it.run((selector) => document.querySelector(selector).click(), id);

async function open(it, from = "#open", text = "") {
  await it.focus(from);
  await it.press("Control+k");
  await it.ok(() => it.page.$eval(FIELD, (field) => field === document.activeElement));
  await it.walk(...text);
}

scenario("it lists what could run from where the focus was, with menus, shortcuts and ticks", "palette", async (it) => {
  const page = ["Save all|File", "Save|File|Ctrl+S", "As PDF|File › Export", "Wrap|View ✓", "Settings|View|F2", "Format the body", "Find|Ctrl+F"];
  const own = ["File 1", "File 2", "<b>Größe</b>|F4"];
  await open(it);
  await it.equal(() => rows(it), [...page, ...own]);
  await it.equal(() => current(it), "Save all");
  await it.assertAccessible();
  await it.press("Escape");
  await it.expect("main[data-open=false] #open:focus");
  await open(it, "#text");
  await it.equal(() => rows(it), [...page, "Send|Ctrl+Enter", ...own]);
});

scenario("over a dialog, it lists only what is in that", "palette&over-dialog", async (it) => {
  await open(it, "#apply");
  await it.equal(async () => (await rows(it)).slice(0, 2), ["Apply", "File 1"]);
  await it.press("Enter");
  await it.equal(it.log, "apply@apply");
});

scenario("from a menu, it lists and returns to what had the focus before the menu", "palette", async (it) => {
  await it.click("#text");
  await it.click("#file");
  await it.click("#commands");
  await it.walk(..."send", "Enter");
  await it.equal(it.log, "send@text");
});

scenario("words match in any order and with no accents, an exact name is first, and no match says so", "palette", async (it) => {
  for (const [text, expected] of [["save", ["Save", "Save all"]], ["pdf file", ["As PDF"]], ["grosse", ["<b>Größe</b>"]], ["zebra", []]]) {
    await open(it, "#open", text);
    await it.equal(async () => (await rows(it)).map((row) => row.split("|")[0]), expected);
    await it.equal(() => current(it), expected[0] ?? null);
    await it.equal(() => it.page.$eval("#palette [role=status]", (status) => status.innerText.trim()), expected.length ? "" : "No matching commands");
    await it.assertAccessible();
    if (!expected.length) await it.press("Enter");
    await it.expect("#palette:modal");
    await it.press("Escape");
  }
});

scenario("a command runs after the focus is back, once, and the text is cleared", "palette", async (it) => {
  await open(it, "#open", "pdf");
  await it.hold("Enter");
  await open(it, "#text");
  await it.walk("ArrowUp", "ArrowDown", "ArrowDown");
  await it.equal(() => current(it), "Save");
  await it.press("Enter");
  await open(it, "#open", "format");
  await it.click("#palette [role=option]");
  await open(it, "#open", "find");
  await it.press("Enter");
  await it.equal(it.focused, "find");
  await it.press("F4");
  await open(it, "#open", "settings");
  await it.press("Enter");
  await it.expect("#settings:modal #apply:focus");
  await it.equal(it.log, "pdf@open save@text format@open markup@find");
});

scenario("a command that goes or is disabled meanwhile does not run, and nor does another in its place", "palette", async (it) => {
  await open(it, "#open", "save");
  await script(it, "#lock");
  await it.press("Enter");
  await open(it, "#open", "file 1");
  await script(it, "#shift");
  await it.press("Enter");
  await it.walk("Backspace", "3", "Enter");
  await it.equal(it.log, "file3");
});

scenario("an IME keeps Enter, Escape and the arrows", "palette", async (it) => {
  await open(it);
  await it.run(() => {
    for (const key of ["ArrowDown", "Enter", "Escape"]) document.activeElement.dispatchEvent(new KeyboardEvent("keydown", { key, isComposing: true, bubbles: true, cancelable: true }));
  });
  await it.equal(() => current(it), "Save all");
  await it.equal(it.log, "");
});

scenario("only the first rows are drawn, more follow, and a still pointer picks none", "palette&many", async (it) => {
  await open(it, "#open");
  await it.equal(async () => (await rows(it)).length, 25);
  await it.hover("#palette [role=option]:nth-child(2)");
  await it.hover("#palette [role=option]:nth-child(3)");
  await it.equal(() => current(it), "As PDF");
  await it.walk(...Array(7).fill("PageDown"));
  await it.equal(() => current(it), "File 52");
  const [row, list] = [await it.rect("#palette [aria-selected=true]"), await it.rect("#palette [role=listbox]")];
  assert.ok(row.top >= list.top && row.bottom <= list.bottom + 1);
  await it.run(() => document.querySelector("#palette [role=listbox]").scrollTo(0, 1e5));
  await it.equal(async () => [(await rows(it)).length, await current(it)], [100, "File 52"]);
});

scenario("on a phone, it fits above the keyboard", "palette&many", async (it) => {
  await it.resize({ width: 360, height: 740 });
  await open(it);
  await it.run(() => {
    Object.defineProperty(visualViewport, "height", { value: 300 });
    visualViewport.dispatchEvent(new Event("resize"));
  });
  const [dialog, list, width] = [await it.rect("#palette"), await it.rect("#palette [role=listbox]"), await it.page.evaluate(() => innerWidth)];
  assert.deepEqual([dialog.left, dialog.top, width - dialog.right, dialog.bottom, list.bottom].map(Math.round), [12, 12, 12, 288, 288]);
});
