// An app that is slow, that acts from a callback, or that moves items itself.
import { scenario } from "../harness.mjs";
import { LINE, app, assertNothingLeft, at, drop, expectAnnounced, order } from "./helpers.mjs";

const expectState = (it, log, lists) => it.equal(async () => [await it.log(), await order(it)], [log, lists]);

scenario("a key waits until the app has applied the move before it", "sort-board&late", async (it) => {
  await it.focus("#a");
  await it.walk("Shift+ArrowDown", "Shift+ArrowDown", ...Array(3).fill("Shift+ArrowRight"));
  await expectState(it, "a:todo0>todo1", "abc||xy");
  for (let moves = 0; moves < 5; moves += 1) await it.elapse(300);
  await expectState(it, "a:todo0>todo1 a:todo1>todo2 a:todo2>doing0 a:doing0>done0", "bc||axy");
  await it.equal(it.focused, "a");
});

scenario("so does a drop, which still lands beside the item that it was dropped by", "sort-board&late", async (it) => {
  await drop(it, await at(it, "#a"), await at(it, "#x", 0.5, 0.2));
  await drop(it, await at(it, "#c"), await at(it, "#y", 0.5, 0.2));
  for (let moves = 0; moves < 2; moves += 1) await it.elapse(300);
  await expectState(it, "a:todo0>done0 c:todo1>done2", "b||axcy");
});

scenario("an app that does not answer is not told the same move twice, and later gets the next", "sort-board&refuses", async (it) => {
  await it.focus("#a");
  await it.walk("Shift+ArrowDown", "Shift+ArrowDown", "Shift+ArrowRight");
  await it.elapse(2000);
  await expectState(it, "a:todo0>todo1 a:todo0>doing0", "abc||xy");
});

scenario("can_move may change the page and click", "sort-board&hints", async (it) => {
  await it.dragTo(await at(it, "#a"), await at(it, "#x", 0.5, 0.2));
  await it.expect("hr + hr + hr + hr");
  await it.release();
  await expectState(it, "a:todo0>done0", "bc||axy");
});

for (const hiding of ["visibility: hidden", "display: none"]) {
  scenario(`a list with ${hiding} takes no item`, "sort-board", async (it) => {
    await it.addCss(`#doing { ${hiding} }`);
    await it.focus("#a");
    await it.shift("ArrowRight");
    await expectState(it, "a:todo0>done0", "bc||axy");
  });
}

scenario("nor does an inert one, or one behind the item's dialog", "sort-board", async (it) => {
  await it.run(() => (document.querySelector("#doing").inert = true));
  await it.focus("#a");
  await it.shift("ArrowRight");
  await it.run(() => {
    const [dialog, column] = [document.createElement("dialog"), document.querySelector("#done")];
    dialog.style = "margin: 0 0 0 500px";
    column.before(dialog);
    dialog.append(column);
    dialog.showModal();
  });
  await it.focus("#a");
  await it.shift("ArrowLeft");
  await expectState(it, "a:todo0>done0", "bc||axy");
});

scenario("a Modal that opens ends the drag behind it", "sort-board", async (it) => {
  await it.dragTo(await at(it, "#a"), await at(it, "#x"));
  await it.expect(LINE);
  await app(it, "show b");
  await assertNothingLeft(it);
  await it.release();
  await expectState(it, "", "abc||xy");
});

scenario("the focus follows an item that its menu moves, and the next key moves that item", "sort-board&actions", async (it) => {
  await it.addCss("#done ul { height: 60px; overflow: auto }");
  await it.focus("#menu > button");
  await it.walk("Enter", "Enter");
  await it.expect("#done #a:focus");
  await expectAnnounced(it, "a Actions Details Note: position 3 of 3 in DONE");
  await it.equal(() => it.page.$eval("#done ul", (list) => Math.round(list.scrollTop)), 60);
  await it.shift("ArrowUp");
  await it.equal(() => order(it), "bc||xay");
});

scenario("it stays in an item that its menu moves within the list", "sort-board&actions", async (it) => {
  await it.click("#menu > button");
  await it.click("#to-end");
  await it.expect("#c + #a:focus-within");
  await expectAnnounced(it, "a Actions Details Note: position 3 of 3 in TODO");
});

scenario("an item that its drawer moves gets the focus when the drawer closes", "sort-board&actions", async (it) => {
  await it.click("#details");
  await it.click("#finish");
  await it.expect("#done #a");
  await expectAnnounced(it, "a Actions Details Note: position 3 of 3 in DONE");
  await it.expect(":modal:focus-within > [data-attached=status]");
  await it.press("Escape");
  await it.expect("#done #a:focus");
});

scenario("an item that the user has left takes no focus", "sort-board&actions", async (it) => {
  await it.focus("#a");
  await it.focus("#app");
  await app(it, "remove a");
  await app(it, "prepend a");
  await it.equal(it.focused, "app");
});

scenario("a neighbour gets the focus from an item that the app deletes", "sort-board", async (it) => {
  await it.click("#b");
  for (const [key, next] of [["b", "c"], ["c", "a"]]) {
    await it.press("Delete");
    await it.run((id) => document.getElementById(id).remove(), key);
    await it.equal(it.focused, next);
  }
});
