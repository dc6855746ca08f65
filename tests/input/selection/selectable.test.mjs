// A Selectable's rules, other than those that the runs cover.
import assert from "node:assert/strict";
import { LONG_PRESS, chromiumScenario, scenario } from "../harness.mjs";
import { PICTURE, app, assertInSight, at, clickWith, expectAnnounced, expectState, expectSteps, shown } from "./helpers.mjs";

for (const where of ["ul", "as=table", "in=dialog", "in=dropdown", "in=bench"]) {
  scenario(`a list selects by click and key, and passes over a disabled item: ${where}`, `pick&disabled=berry&${where}`, async (it) => {
    await it.click(where === "as=table" ? "#cbanana" : "#rbanana");
    await expectSteps(it, ["ArrowDown", "cherry@cherry"], ["Shift+Home", "apple,banana,cherry@apple"], ["ArrowUp", "apple,banana,cherry@apple"], ["g", "grape@grape"]);
    await it.clickAt(...(await at(it, "#rberry", 0.1)));
    await expectSteps(it, ["Enter", "grape@grape"], ["Control+a", "apple,banana,cherry,date,elder,fig,grape@grape"]);
    await it.equal(it.log, "open:grape");
    await it.assertAccessible();
    await it.press("Escape");
    await it.refute(":modal, :popover-open");
  });
}

scenario("the list is one tab stop, which is the last focused item, or else the first selected", "pick&selected=gone,date,fig", async (it) => {
  await it.focus("#open");
  await expectSteps(it, ["Tab", "gone,date,fig@date"], ["Control+ArrowDown", "gone,date,fig@elder"], ["Tab", "gone,date,fig@after"],
    ["Shift+Tab", "gone,date,fig@elder"], ["Control+ ", "date,elder,fig@elder"], ["Shift+Tab", "date,elder,fig@open"]);
});

scenario("entering selects nothing, and a range then starts at the focus", "pick", async (it) => {
  await it.focus("#open");
  await expectSteps(it, ["Tab", "@apple"], ["Shift+ArrowDown", "apple,banana@banana"], [" ", "banana@banana"]);
});

scenario("without multiple, Shift and Mod add nothing", "pick&single", async (it) => {
  await it.click("#rapple");
  await clickWith(it, "Shift", "#rberry");
  await clickWith(it, "Control", "#rdate");
  await expectSteps(it, ["Control+ ", "date@date"], ["Shift+ArrowDown", "elder@elder"], ["Control+ArrowDown", "fig@fig"], ["Control+a", "fig@fig"]);
  await it.refute("[aria-multiselectable]");
});

scenario("letters find an item, a repeated one cycles, and a space can be part of a name", "pick&rows=ant,bat,bee,big_cat,big_dog", async (it) => {
  await it.click("#rant");
  await expectSteps(it, ["b", "bat@bat"], ["b", "bee@bee"], ["i", "big_cat@big_cat"], ["g", "big_cat@big_cat"], [" ", "big_cat@big_cat"], ["d", "big_dog@big_dog"]);
  await it.elapse(600);
  await expectSteps(it, ["a", "ant@ant"]);
});

for (const [where, onward, back] of [["as=wrap", "ArrowRight", "ArrowLeft"], ["as=grid&rtl", "ArrowLeft", "ArrowRight"]]) {
  scenario(`among tiles, the arrows follow the lines and the columns: ${where}`, `pick&disabled=date&${where}`, async (it) => {
    await it.click("#rbanana");
    await expectSteps(it, ["ArrowDown", "grape@grape"], ["ArrowUp", "banana@banana"], [onward, "berry@berry"], ["ArrowUp", "berry@berry"]);
    await expectSteps(it, ["ArrowDown", "elder@elder"], ["Shift+ArrowDown", "elder,fig,grape@grape"], ["ArrowDown", "elder,fig,grape@grape"],
      [back, "fig@fig"], ["ArrowUp", "cherry@cherry"], [back, "berry@berry"], [onward, "cherry@cherry"], ["ArrowUp", "apple@apple"]);
  });
}

scenario("Down keeps the column in a line of many tiles", "pick&many&rows=&as=wide", async (it) => {
  await it.click("#rn7");
  await expectSteps(it, ["ArrowDown", "n37@n37"], ["ArrowDown", "n67@n67"], ["ArrowUp", "n37@n37"]);
});

scenario("the Page keys move by one view, and the focus scrolls into sight", "pick&many&rows=", async (it) => {
  await it.click("#rn1");
  await expectSteps(it, ["PageDown", "n5@n5"], ["Shift+PageDown", "n5,n6,n7,n8,n9@n9"]);
  await assertInSight(it, "#rn9");
  await expectSteps(it, ["End", "n100@n100"], ["PageUp", "n96@n96"], ["PageDown", "n100@n100"]);
  await it.hold("ArrowUp");
  await expectState(it, "n97@n97");
});

scenario("controls in a row keep their clicks and keys, and Tab goes only into the focused row's", "pick&as=table&selected=berry", async (it) => {
  await it.focus("#open");
  await it.expectWalk(["Tab", "Tab", "Tab", "Tab", "Shift+Tab", "Shift+Tab"], ["rberry", "bberry", "fberry", "after", "rberry", "open"]);
  await it.click("#bdate");
  await it.press(" ");
  await it.type("#fdate", "a b");
  await expectSteps(it, ["ArrowDown", "berry@fdate"], ["Control+a", "berry@fdate"], ["Shift+Tab", "berry@bdate"], ["Shift+Tab", "berry@date"]);
  await it.equal(it.log, "press:date press:date");
  await it.equal(() => it.page.$eval("#fdate", (field) => field.value), "a b");
});

scenario("a double-click opens once, a held Enter too, and a Shift-click selects no text", "pick", async (it) => {
  await it.doubleClick("#rbanana");
  await it.hold("Enter");
  await clickWith(it, "Shift", "#rdate");
  await it.equal(it.log, "open:banana open:banana");
  await it.equal(() => it.page.evaluate(() => getSelection().toString()), "");
});

scenario("the focus follows the app's changes, and a slow list gets its selection", "pick&selected=late", async (it) => {
  await app(it, "rows apple late banana berry");
  await it.expect("#rlate[aria-selected=true]");
  await it.click("#rbanana");
  for (const [rows, expected] of [["berry banana apple late", "banana@banana"], ["berry late", "banana@late"], ["berry", "banana@berry"], ["", "banana@list"], ["fig", "banana@fig"]]) {
    await app(it, `rows ${rows}`);
    await expectState(it, expected);
  }
  await it.focus("#after");
  await app(it, "rows date");
  await expectState(it, "banana@after");
});

scenario("an item that the app's CSS hides is passed over, and is not the tab stop", "pick&selected=apple", async (it) => {
  await app(it, "hide apple berry grape");
  await it.focus("#open");
  await expectSteps(it, ["Tab", "apple@banana"], ["ArrowDown", "cherry@cherry"], ["End", "fig@fig"], ["Control+a", "banana,cherry,date,elder,fig@fig"]);
});

for (const [flag, expected] of [["refuses", []], ["rewrites", ["rapple", "rbanana"]], ["unmounts", []]]) {
  scenario(`the rows show what the app makes of a selection: ${flag}`, `pick&${flag}`, async (it) => {
    await it.focus("#rapple");
    await it.press("Shift+End");
    await it.equal(() => it.page.evaluate(() => [...document.querySelectorAll("[aria-selected=true]")].map((row) => row.id)), expected);
    await it.equal(() => it.has("#list"), flag !== "unmounts");
  });
}

scenario("on_open may remove the list", "pick&closes", async (it) => {
  await it.doubleClick("#rdate");
  await it.refute("#list");
});

scenario("a click or an arrow writes only to the items that change", "pick&many&selected=apple", async (it) => {
  await it.run(() => {
    window.written = new Set();
    new MutationObserver((records) => records.forEach((record) => window.written.add(record.target.id))).observe(document.querySelector("#list"), { attributes: true, subtree: true });
  });
  await it.click("#rberry");
  await it.press("ArrowDown");
  await it.equal(() => it.page.evaluate(() => [...window.written].toSorted()), ["rapple", "rberry", "rcherry"]);
});

scenario("a context menu acts on the selection, and the next item takes the focus from those that it deletes", "pick&extras", async (it) => {
  await it.rightClick("#rbanana");
  await it.press("Escape");
  await it.click("#rbanana");
  // A tooltip that comes under the pointer stays, and would take the Escape.
  await it.hover("#after");
  await expectSteps(it, ["Control+ArrowDown", "banana@berry"]);
  await it.shift("F10");
  await it.press("Escape");
  await expectSteps(it, ["Shift+ArrowDown", "berry,cherry@cherry"], ["Control+ArrowUp", "berry,cherry@berry"]);
  await it.rightClick("#rberry");
  await it.click("#delete");
  await expectSteps(it, ["s", "berry,cherry@date"]);
  await it.equal(it.log, "menu:banana menu:berry menu:berry,cherry star:date");
  await it.hover("#rfig");
  await it.elapse(400);
  await it.expect("[role=tooltip]");
});

scenario("a drag takes the whole selection, and a press with no drag narrows it", "pick&sortable&selected=apple,berry", async (it) => {
  await it.dragTo(await it.centre("#rberry"), await at(it, "#rdate", 0.5, 0.8));
  await it.equal(() => it.page.$eval(`${PICTURE} [data-attached=drag-count]`, (badge) => badge.textContent), "2");
  await it.expect("#rapple[data-dragging] ~ #rberry[data-dragging]");
  await it.release();
  await it.refute("[data-dragging]");
  await expectState(it, "apple,berry@berry");
  await it.equal(() => shown(it), "banana cherry date apple berry elder fig grape");
  await it.click("#rapple");
  await expectState(it, "apple@apple");
  await it.dragTo(await it.centre("#rcherry"), await at(it, "#rgrape", 0.5, 0.8));
  await it.release();
  await it.equal(it.log, "apple,berry>elder cherry>");
  await expectState(it, "cherry@cherry");
});

scenario("Alt and an arrow move the selection, Shift still extends it, and screen readers are told so", "pick&sortable", async (it) => {
  await app(it, "rows apple banana berry new");
  await it.equal(() => it.page.evaluate(() => [...document.querySelectorAll(".row")].map((row) => row.tabIndex)), [0, -1, -1, -1]);
  await it.expect("#rnew[aria-description='Press Alt and an arrow key to move it.']");
  await it.click("#rapple");
  await expectSteps(it, ["Shift+ArrowDown", "apple,banana@banana"], ["Alt+ArrowDown", "apple,banana@banana"]);
  await expectAnnounced(it, "banana: position 3 of 4 in Fruit");
  await it.walk("Alt+ArrowDown", "Alt+ArrowDown", "Alt+ArrowUp");
  await it.equal(() => shown(it), "berry apple banana new");
  await it.equal(it.log, "apple,banana>new apple,banana> apple,banana>new");
  await it.assertAccessible();
});

chromiumScenario("a finger scrolls, a tap selects and opens, and a long press selects for the menu", "pick&many&extras", async (it) => {
  await it.touch(await it.centre("#rbanana"));
  await it.touch(await it.centre("#rberry"), LONG_PRESS, "#delete");
  await it.press("Escape");
  const [x, y] = await it.centre("#rdate");
  await it.touch([x, y], [x, y - 40], [x, y - 120]);
  assert.ok(await it.page.$eval("#list", (list) => list.scrollTop > 0));
  await it.equal(it.log, "open:banana menu:berry");
  await it.equal(() => it.page.$eval("main", (main) => main.dataset.selected), "berry");
}, { hasTouch: true });
