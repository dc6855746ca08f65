import assert from "node:assert/strict";
import { chromiumScenario, scenario } from "../harness.mjs";

/** Pressing each of `chords` logs just this. */
async function expectRuns(it, chords, log) {
  await it.run(() => delete document.body.dataset.log);
  await it.walk(...chords);
  await it.equal(it.log, log);
}

scenario("a key works in a closed menu, and not on what is disabled or out of sight", "keys", async (it) => {
  await it.focus("#change");
  await expectRuns(it, ["Control+s", "Control+Shift+E", "F4", "Alt+g", "j"], "save export export first-page j");
  await it.refute(":popover-open");
  await expectRuns(it, ["Alt+m", "Alt+c", "Alt+i", "Shift+J", "Control+Alt+s"], "");
  const ignored = await it.page.evaluate(() => ["h", "f"].map((key) => document.body.dispatchEvent(new KeyboardEvent("keydown", { key, altKey: true, bubbles: true, cancelable: true }))));
  assert.deepEqual(ignored, [true, false], "a disabled element keeps its key from the browser");
  await it.click("#two-tab");
  await expectRuns(it, ["Alt+g", "ArrowRight"], "second-page");
});

scenario("the nearest scope wins, and a field keeps its own keys", "keys", async (it) => {
  await it.focus("#change");
  await expectRuns(it, ["/"], "");
  await it.equal(it.focused, "search");
  await expectRuns(it, ["j", "/", "ArrowRight", "Control+a", "Control+k", "F4", "Escape"], "palette export escape");
  await it.equal(() => it.page.$eval("#search", (field) => field.value), "j/");
  await it.focus("#query");
  await expectRuns(it, ["Control+s"], "run");
  await it.focus("#taker");
  await expectRuns(it, ["Control+s"], "");
});

scenario("a dialog blocks the keys behind it, and an overlay has its own keys first", "keys", async (it) => {
  await it.click("#open");
  await expectRuns(it, ["j", "F4", "Alt+i", "Escape"], "in-dialog");
  await it.refute(":modal");
  await it.focus("#file > button");
  await expectRuns(it, ["ArrowDown", "j", "Escape"], "");
  await it.focus("#change");
  await expectRuns(it, ["Escape", "j"], "escape j");
});

scenario("a key follows its signal and ends with its element, and so do its labels", "keys", async (it) => {
  await it.hover("#live");
  await it.elapse(400);
  await it.expect("[role=tooltip]");
  const told = () => it.page.evaluate(() => [document.querySelector("[role=tooltip]").textContent.replace(/\s/, " "), document.querySelector("#live").getAttribute("aria-keyshortcuts")]);
  await it.equal(told, ["Tip Alt+1", "Alt+1"]);
  await expectRuns(it, ["Alt+1", "Alt+2", "Alt+3", "Alt+p"], "live passing");
  await it.run(() => document.querySelector("#change").click());
  await it.equal(told, ["Tip Alt+2", "Alt+2"]);
  await expectRuns(it, ["Alt+1", "Alt+2", "Alt+p"], "live");
});

scenario("a menu's item shows its key at its end", "keys", async (it) => {
  await it.click("#file > button");
  await it.expect("#export[aria-keyshortcuts='Control+Shift+E F4'][data-attached-shortcut='Ctrl+Shift+E']");
  await it.ok(() => it.page.$eval("#save", (item) => parseFloat(getComputedStyle(item, "::after").width) > 40));
  await it.assertAccessible();
});

chromiumScenario("the label is no part of an item's name, and a Mac has Cmd and Option", "keys", async (it) => {
  await it.page.addInitScript(() => Object.defineProperty(navigator, "platform", { value: "MacIntel" }));
  await it.reload();
  await it.run(() => document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "π", code: "KeyP", altKey: true, bubbles: true, cancelable: true })));
  await it.equal(it.log, "passing");
  await expectRuns(it, ["Control+s", "Meta+s"], "save");
  await it.click("#file > button");
  await it.expect("#export[data-attached-shortcut='⇧⌘E']");
  await it.equal(() => it.page.getByRole("menuitem", { name: "save", exact: true }).count(), 1);
});

scenario("composition and autofill are no shortcuts", "keys", async (it) => {
  await it.run(() => {
    document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "j", isComposing: true, bubbles: true }));
    document.body.dispatchEvent(new Event("keydown", { bubbles: true }));
  });
  await it.equal(it.log, "");
});

for (const [keys, warning] of [["Ctrl-S", /"Ctrl-S" is not a shortcut/], ["Mod%2BW", /keeps the shortcut "Mod\+W"/], ["F4", /two shortcuts in one scope are F4/]]) {
  scenario(`one warning for ${keys}`, `keys&also=${keys}`, async (it) => {
    it.expectedWarning = warning;
    await it.focus("#change");
    await expectRuns(it, ["F4", "F4"], "export export");
    await it.equal(async () => (await it.warnings()).length, 1);
  });
}

scenario("a field sends its change first, once, and keeps the focus and the caret", "widgets", async (it) => {
  await it.focus("#title");
  await expectRuns(it, ["a", "b", "ArrowLeft", "Control+s"], "change save:ab");
  await expectRuns(it, ["Control+s", "x", "Control+s", "Tab"], "save:ab change save:axb");
});

scenario("a held key runs once, unless it is an arrow or asks to repeat", "widgets", async (it) => {
  await it.focus("#open");
  for (const chord of ["j", "ArrowDown", "Alt+z"]) await it.hold(chord);
  await it.equal(it.log, "j down down down undo undo undo");
});

scenario("a held Enter opens a menu or a dialog, and presses nothing in it", "widgets", async (it) => {
  await it.focus("#size > button");
  await it.hold("Enter");
  await it.expect(":popover-open #m:focus");
  await it.press("Escape");
  await it.focus("#open");
  await it.hold("Enter");
  await it.expect(":modal #in-dialog:focus");
  await it.equal(it.log, "");
});

scenario("a held Escape closes a dialog, and is not the app's Escape too", "keys", async (it) => {
  await it.click("#open");
  await it.hold("Escape");
  await it.refute(":modal");
  await it.equal(it.log, "");
});

scenario("Shift with a symbol, and a label of ours, are keys", "widgets", async (it) => {
  await it.focus("#open");
  await expectRuns(it, ["Control+Shift+}", "Shift+?", "Alt+ArrowLeft"], "written written written");
});

scenario("a listbox, an editor and a slider keep their keys", "widgets", async (it) => {
  await it.focus("#listbox");
  await expectRuns(it, ["j", "x", "Alt+z"], "x undo");
  await it.run(() => (document.querySelector("#editor").editContext = window.EditContext ? new EditContext() : {}));
  await it.focus("#editor");
  await expectRuns(it, ["j"], "");
  await it.focus("#slider");
  await expectRuns(it, ["End", "j"], "j");
  await it.equal(() => it.page.$eval("#slider", (slider) => slider.value), "100");
});

scenario("a key focuses a slider, a radio button, a wrapped field or a menu's chosen item", "widgets", async (it) => {
  await it.focus("#open");
  await it.expectWalk(["Alt+1", "Alt+2", "Alt+3"], ["slider", "radio", "wrapped"]);
  await it.expect("#radio:checked");
  await it.focus("#size > button[aria-keyshortcuts='Alt+4']");
  await it.expectWalk(["Alt+4"], ["m"]);
  await it.press("Escape");
  await it.click("#size > button");
  await it.equal(it.focused, "m");
});

scenario("a disabled menu passes its key on, and a legend and an inert Modal keep theirs", "widgets", async (it) => {
  await it.focus("#open");
  await expectRuns(it, ["Alt+5", "Alt+6", "Enter", "Alt+7"], "after-menu in-legend in-dialog");
});

scenario("a key that many rows have does not search the document for each", "widgets&many", async (it) => {
  await it.focus("#open");
  await it.run(() => {
    const search = document.querySelectorAll;
    window.searches = 0;
    document.querySelectorAll = (selector) => ((window.searches += selector.includes(":modal")), search.call(document, selector));
  });
  await it.press("Alt+8");
  await it.ok(() => it.page.evaluate(() => window.searches > 0 && window.searches <= 2));
});

chromiumScenario("on a touch screen a menu leaves out its keys", "keys", async (it) => {
  await it.click("#file > button");
  await it.equal(() => it.page.$eval("#save", (item) => getComputedStyle(item, "::after").content), "none");
}, { hasTouch: true });
