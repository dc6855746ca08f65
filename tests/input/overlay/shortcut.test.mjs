import assert from "node:assert/strict";
import { chromiumScenario, scenario } from "../harness.mjs";

/** Presses each of `chords`, such as "Control+s", and returns what they have logged. */
async function press(it, ...chords) {
  await it.run(() => delete document.body.dataset.log);
  for (const chord of chords) {
    const modifiers = chord.split("+");
    const key = modifiers.pop();
    for (const modifier of modifiers) await it.page.keyboard.down(modifier);
    await it.page.keyboard.press(key);
    for (const modifier of modifiers) await it.page.keyboard.up(modifier);
    await it.settle();
  }
  return it.log();
}

scenario("a key works in a closed menu, and not on what is disabled or out of sight", "keys", async (it) => {
  await it.page.focus("#change");
  assert.equal(await press(it, "Control+s", "Control+Shift+E", "F4", "Alt+g", "j"), "save export export first-page j");
  await it.refute(":popover-open");
  assert.equal(await press(it, "Alt+m", "Alt+c", "Alt+i", "Shift+J", "Control+Alt+s"), "");
  const ignored = await it.page.evaluate(() => ["h", "f"].map((key) => document.body.dispatchEvent(new KeyboardEvent("keydown", { key, altKey: true, bubbles: true, cancelable: true }))));
  assert.deepEqual(ignored, [true, true]);
  await it.click("#two-tab");
  assert.equal(await press(it, "Alt+g", "ArrowRight"), "second-page");
});

scenario("the nearest scope wins, and a field keeps its own keys", "keys", async (it) => {
  await it.page.focus("#change");
  assert.deepEqual([await press(it, "/"), await it.focused()], ["", "search"]);
  assert.equal(await press(it, "j", "/", "ArrowRight", "Control+a", "Control+k", "F4", "Escape"), "palette export escape");
  assert.equal(await it.page.$eval("#search", (field) => field.value), "j/");
  await it.page.focus("#query");
  assert.equal(await press(it, "Control+s"), "run");
  await it.page.focus("#taker");
  assert.equal(await press(it, "Control+s"), "");
});

scenario("a dialog blocks the keys behind it, and an overlay has its own keys first", "keys", async (it) => {
  await it.click("#open");
  assert.equal(await press(it, "j", "F4", "Alt+i", "Escape"), "in-dialog");
  await it.refute(":modal");
  await it.page.focus("#file > button");
  assert.equal(await press(it, "ArrowDown", "j", "Escape"), "");
  await it.page.focus("#change");
  assert.equal(await press(it, "Escape", "j"), "escape j");
});

scenario("a key follows its signal and ends with its element, and so do its labels", "keys", async (it) => {
  await it.hover("#live");
  await it.until("[role=tooltip]");
  const told = () => it.page.evaluate(() => [document.querySelector("[role=tooltip]").textContent.replace(/\s/, " "), document.querySelector("#live").getAttribute("aria-keyshortcuts")]);
  assert.deepEqual([await told(), await press(it, "Alt+1", "Alt+2", "Alt+3", "Alt+p")], [["Tip Alt+1", "Alt+1"], "live passing"]);
  await it.run(() => document.querySelector("#change").click());
  assert.deepEqual([await told(), await press(it, "Alt+1", "Alt+2", "Alt+p")], [["Tip Alt+2", "Alt+2"], "live"]);
});

scenario("a menu's item shows its key at its end", "keys", async (it) => {
  await it.click("#file > button");
  await it.expect("#export[aria-keyshortcuts='Control+Shift+E F4'][data-attached-shortcut='Ctrl+Shift+E']");
  assert.ok(await it.page.$eval("#save", (item) => parseFloat(getComputedStyle(item, "::after").width) > 40));
  await it.wait(150);
  await it.assertAccessible();
});

chromiumScenario("the label is no part of an item's name, and a Mac has Cmd and Option", "keys", async (it) => {
  await it.page.addInitScript(() => Object.defineProperty(navigator, "platform", { value: "MacIntel" }));
  await it.reload();
  await it.run(() => document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "π", code: "KeyP", altKey: true, bubbles: true, cancelable: true })));
  assert.deepEqual([await it.log(), await press(it, "Control+s", "Meta+s")], ["passing", "save"]);
  await it.click("#file > button");
  await it.expect("#export[data-attached-shortcut='⇧⌘E']");
  assert.equal(await it.page.getByRole("menuitem", { name: "save", exact: true }).count(), 1);
});

scenario("composition and autofill are no shortcuts", "keys", async (it) => {
  await it.run(() => {
    document.body.dispatchEvent(new KeyboardEvent("keydown", { key: "j", isComposing: true, bubbles: true }));
    document.body.dispatchEvent(new Event("keydown", { bubbles: true }));
  });
  assert.equal(await it.log(), "");
});

for (const [keys, warning] of [["Ctrl-S", /"Ctrl-S" is not a shortcut/], ["Mod%2BW", /keeps the shortcut "Mod\+W"/], ["F4", /two shortcuts in one scope are F4/]]) {
  scenario(`one warning for ${keys}`, `keys&also=${keys}`, async (it) => {
    it.expectedWarning = warning;
    await it.page.focus("#change");
    assert.deepEqual([await press(it, "F4", "F4"), (await it.warnings()).length], ["export export", 1]);
  });
}
