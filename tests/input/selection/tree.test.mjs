// A Tree's folders, renaming and moves.
import assert from "node:assert/strict";
import { chromiumScenario, scenario } from "../harness.mjs";
import { LINE, PICTURE, app, assertInSight, at, clickWith, expanded, expectAnnounced, expectState, expectSteps, shown } from "./helpers.mjs";

const FIELD = "[data-attached=tree-name]";
const typeText = (it, text) => it.walk(...text);

/** A point in a row, at so many pixels from its start and at a share of its height. */
async function inRow(it, key, pixels, down, isRtl = false) {
  const { left, right, top, height } = await it.rect(`#r${key}`);
  return [isRtl ? right - pixels : left + pixels, top + height * down].map(Math.round);
}

for (const [where, inward, outward] of [["page"], ["rtl", "ArrowLeft", "ArrowRight"], ["in=dialog"], ["in=dropdown"], ["in=bench"]]) {
  scenario(`a tree opens, closes, renames and moves: ${where}`, `outline&${where}`, async (it) => {
    await it.click("#rsrc");
    await expectSteps(it, [inward ?? "ArrowRight", "src@src"], [inward ?? "ArrowRight", "main@main"], ["F2", "main@"], ["Escape", "main@main"], [outward ?? "ArrowLeft", "src@src"]);
    await it.clickAt(...(await inRow(it, "util", 30, 0.5, where === "rtl")));
    await it.dragTo(await it.centre("#rmath"), await it.centre("#rempty"));
    await it.release();
    await it.equal(() => shown(it), "src .main .util ..text notes docs empty last");
    await it.equal(it.log, "math>empty/");
    await expectState(it, "math@empty");
    await it.press("F2");
    await it.assertAccessible();
  });
}

scenario("a click on the arrow only opens or closes, and a focus inside goes to the folder", "outline&open=src,util", async (it) => {
  await it.click("#rmath");
  await it.clickAt(...(await inRow(it, "docs", 10, 0.5)));
  await expectState(it, "math@math");
  await it.clickAt(...(await inRow(it, "src", 10, 0.5)));
  await expectState(it, "math@src");
  await it.equal(() => expanded(it), "util,docs");
  await it.clickAt(...(await inRow(it, "notes", 10, 0.5)));
  await expectState(it, "notes@notes");
});

scenario("Enter and a double-click toggle a folder, and open any other row", "outline", async (it) => {
  await it.doubleClick("#rdocs");
  await expectSteps(it, ["ArrowDown", "guide@guide"], ["Enter", "guide@guide"], ["ArrowDown", "empty@empty"], ["Enter", "empty@empty"], ["ArrowRight", "empty@empty"], ["m", "empty@empty"]);
  await it.equal(() => expanded(it), "docs,empty");
  await it.equal(it.log, "open:guide");
});

scenario("a row that the app selects is shown, also if it comes later", "outline&many&selected=math", async (it) => {
  await it.equal(() => expanded(it), "");
  await app(it, "select n80");
  await assertInSight(it, "#rn80");
  for (let time = 0; time < 2; time += 1) {
    await app(it, "select text");
    await assertInSight(it, "#rtext");
    await it.focus("#rsrc");
    await it.press("ArrowLeft");
    await it.equal(() => expanded(it), "util");
  }
  await app(it, "select deep");
  await app(it, "rows a b c d e f g .deep");
  await assertInSight(it, "#rdeep");
  await it.addCss("#list { display: none }");
  await app(it, "select n60");
  await it.addCss("#list { display: block }");
  await assertInSight(it, "#rn60");
});

scenario("Enter and leaving commit a new name, and Escape does not", "outline&open=src", async (it) => {
  await it.click("#rmain");
  await it.press("F2");
  const [field, text] = [await it.rect(FIELD), await it.rect("#rmain span")];
  assert.ok(field.left <= text.left && field.right >= text.right && field.top <= text.top && field.bottom >= text.bottom);
  await typeText(it, "n x");
  await expectSteps(it, ["Home", "main@"], ["Enter", "main@main"], ["F2", "main@"], ["Enter", "main@main"], ["F2", "main@"], ["q", "main@"], ["Escape", "main@main"], ["F2", "main@"], ["z", "main@"]);
  await it.run(() => document.activeElement.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter", isComposing: true, bubbles: true })));
  await it.expect(`${FIELD}:focus`);
  await it.click("#rlast");
  await it.refute(FIELD);
  await expectState(it, "last@last");
  await it.equal(it.log, "main=n x main=z");
});

scenario("the app starts a rename from a menu, for a hidden row, or for one that comes later", "outline&extras", async (it) => {
  await it.rightClick("#rnotes");
  await it.click("#rename");
  await it.walk("a", "Enter");
  await app(it, "rename math");
  await it.press("b");
  await app(it, "rows notes .math");
  await it.walk("c", "Enter");
  await app(it, "rename new");
  await app(it, "rows notes new");
  await it.press("d");
  await app(it, "rows notes");
  await it.refute(FIELD);
  await it.equal(it.log, "menu:notes notes=a math=bc");
});

scenario("the height in a row and the indentation choose the place of a drop", "outline&open=src,util", async (it) => {
  await it.dragTo(await it.centre("#rlast"), await inRow(it, "docs", 150, 0.5));
  await it.expect("#rdocs[data-attached-drop=inside]");
  const { left } = await it.rect("#list");
  for (const [key, pixels, down, edge, indent] of [["docs", 150, 0.2, "top", 20], ["docs", 150, 0.8, "bottom", 20], ["text", 150, 0.8, "bottom", 60], ["text", 45, 0.8, "bottom", 40], ["text", 5, 0.8, "bottom", 20]]) {
    await it.moveTo(...(await inRow(it, key, pixels, down)));
    const [line, row] = [await it.rect(LINE), await it.rect(`#r${key}`)];
    assert.deepEqual([line.left - left, line.top + 1].map(Math.round), [indent, Math.round(row[edge])]);
    await it.refute("[data-attached-drop]");
  }
  await it.moveTo(...(await inRow(it, "text", 45, 0.8)));
  await it.release();
  await expectAnnounced(it, "last: position 3 of 3 in src");
  await it.dragTo(await it.centre("#rmain"), await at(it, "#list", 0.5, 0.95));
  await it.release();
  await it.equal(it.log, "last>src/ main>/");
  await expectState(it, "main@main");
});

scenario("a selection moves as a whole, and not into itself, a disabled row or what the app refuses", "outline&open=src,util&strict&disabled=empty", async (it) => {
  await it.click("#rnotes");
  await clickWith(it, "Control", "#rutil");
  await clickWith(it, "Control", "#rmath");
  await it.dragTo(await it.centre("#rmath"), await it.centre("#rtext"));
  await it.equal(() => it.page.$eval(`${PICTURE} [data-attached=drag-count]`, (badge) => badge.textContent), "2");
  assert.ok((await it.rect(PICTURE)).top >= (await it.rect("#rtext")).bottom, "the picture covers the row under the pointer");
  for (const key of ["text", "util", "docs", "empty"]) {
    await it.moveTo(...(await it.centre(`#r${key}`)));
    await it.equal(async () => [key, (await it.rect(LINE)).width, await it.has("[data-attached-drop]")], [key, 0, false]);
  }
  await it.moveTo(...(await inRow(it, "src", 150, 0.1)));
  await it.release();
  await it.equal(it.log, "util,notes>/src");
  await it.refute(`${LINE}, ${PICTURE}, [data-dragging]`);
});

scenario("a closed folder opens under a resting pointer, and Escape or a drop outside cancels", "outline", async (it) => {
  await it.dragTo(await it.centre("#rlast"), await it.centre("#rsrc"));
  await it.elapse(600);
  await it.equal(() => expanded(it), "");
  await it.elapse(200);
  await it.moveTo(...(await inRow(it, "main", 150, 0.2)));
  await it.release();
  await it.dragTo(await it.centre("#rnotes"), await it.centre("#rdocs"));
  await it.press("Escape");
  await it.release();
  await it.dragTo(await it.centre("#rnotes"), [700, 100]);
  await it.release();
  await it.elapse(1000);
  await it.equal(async () => [await it.log(), await expanded(it)], ["last>src/main", "src"]);
});

scenario("a drag near the edge scrolls the tree", "outline&many", async (it) => {
  await it.dragTo(await it.centre("#rnotes"), await at(it, "#list", 0.5, 0.98));
  await it.elapse(500);
  await it.release();
  assert.match(await it.log(), /^notes>\/n\d+$/);
});

for (const flag of ["now", "late"]) {
  scenario(`Alt and an arrow move a row, which keeps the focus: ${flag}`, `outline&${flag}`, async (it) => {
    await it.click("#rnotes");
    await it.expect("#rnotes[aria-description*=Alt]");
    await it.walk("Alt+ArrowRight", "Alt+ArrowUp", "Alt+ArrowLeft", "Alt+ArrowDown", "Alt+ArrowLeft");
    await it.elapse(1300);
    await it.equal(it.log, "notes>src/ notes>src/util notes>/docs notes>/empty");
    await it.equal(() => shown(it), "src .main .util docs notes empty last");
    await expectState(it, "notes@notes");
  });
}

scenario("the keys skip a place that the app refuses", "outline&strict", async (it) => {
  await it.click("#rsrc");
  await it.walk("Alt+ArrowDown", "Alt+ArrowRight");
  await it.equal(it.log, "src>/empty");
});

for (const keys of [["Enter"], ["F2", "x", "Enter"], ["Alt+ArrowUp"]]) {
  scenario(`a callback may remove the tree: ${keys}`, "outline&closes", async (it) => {
    await it.click("#rnotes");
    await it.walk(...keys);
    await it.refute("#list");
  });
}

chromiumScenario("a tap opens a folder or a row, and a long press drags", "outline", async (it) => {
  await it.touch(await it.centre("#rsrc"));
  await it.touch(await it.centre("#rmain"));
  await it.touch(await it.centre("#rnotes"), 300, await it.centre("#rlast"), await it.centre("#rdocs"));
  await it.equal(it.log, "open:main notes>docs/");
}, { hasTouch: true });
