// Moving the items of a Sortable by key, and what a screen reader gets.
import assert from "node:assert/strict";
import { scenario } from "../harness.mjs";
import { expectAnnounced, order } from "./helpers.mjs";

/** The order after each arrow is the next of `orders`, and the focus stays on `id`. */
async function expectMoves(it, id, arrows, orders) {
  assert.equal(arrows.length, orders.length);
  await it.focus(`#${id}`);
  for (const [index, arrow] of arrows.entries()) {
    await it.shift(`Arrow${arrow}`);
    await it.equal(async () => [await order(it), await it.focused()], [orders[index], id]);
  }
}

for (const where of ["ul", "as=table", "in=dialog"]) {
  scenario(`Shift and an arrow move an item along its column, as far as its ends: ${where}`, `sort-list&${where}`, async (it) => {
    await expectMoves(it, "b", ["Up", "Up", "Right", "Down", "Down"], ["bacde", "bacde", "bacde", "abcde", "acbde"]);
    await it.press("ArrowDown");
    await it.equal(it.log, "b:1>0 b:0>1 b:1>2");
    await it.assertAccessible();
  });
}

for (const [where, onward, back] of [["as=wrap", "Right", "Left"], ["as=grid&rtl", "Left", "Right"]]) {
  scenario(`a tile moves along its line, and to the lines above and below: ${where}`, `sort-list&${where}`, async (it) => {
    await expectMoves(it, "a", [onward, "Down", back, "Up"], ["bacde", "bcdea", "bcdae", "abcde"]);
  });
}

scenario("a card moves to the list on that side, and a column by its handle", "sort-board", async (it) => {
  await expectMoves(it, "b", ["Left", "Right", "Right", "Down"], ["abc||xy", "ac|b|xy", "ac||bxy", "ac||xby"]);
  await expectAnnounced(it, "b: position 2 of 3 in DONE");
  await expectMoves(it, "done-handle", ["Left", "Left"], ["ac|xby|", "xby|ac|"]);
});

scenario("the keys skip what the app refuses", "sort-board&strict", async (it) => {
  await expectMoves(it, "a", ["Down", "Right"], ["bca||xy", "bc||xya"]);
});

scenario("the focus follows an item that the app moves late", "sort-board&late", async (it) => {
  await it.focus("#a");
  await it.shift("ArrowRight");
  await it.refute("#doing #a");
  await it.elapse(300);
  await it.expect("#doing #a");
  await it.equal(it.focused, "a");
});

scenario("a handle is the tab stop, with a role, a name and the keys", "sort-list&handles", async (it) => {
  const attributes = (id) => it.page.$eval(`#${id}`, (element) => ["role", "aria-label", "aria-description"].map((name) => element.getAttribute(name)));
  await it.equal(() => attributes("a-handle"), ["button", "Move", "Press Shift and an arrow key to move it."]);
  await it.equal(() => attributes("a"), [null, null, null]);
  await expectMoves(it, "a-handle", ["Down"], ["bacde"]);
  await expectAnnounced(it, "a: position 2 of 5");
  await it.expectWalk(["Tab", "Tab"], ["c-handle", "d-handle"]);
  await it.assertAccessible();
});

scenario("a field in an item keeps its keys", "sort-list&rich", async (it) => {
  await expectMoves(it, "field", ["Down"], ["abcde"]);
});
