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
  assert.deepEqual(ignored, [true, true]);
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
