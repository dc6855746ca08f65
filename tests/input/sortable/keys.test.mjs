// Moving the items of a Sortable by key, and what a screen reader gets.
import assert from "node:assert/strict";
import { scenario } from "../harness.mjs";
import { announcement, order } from "./helpers.mjs";

/** The order after each arrow. The focus must stay on `id`. */
async function move(it, id, ...arrows) {
  await it.page.focus(`#${id}`);
  const orders = [];
  for (const arrow of arrows) {
    await it.shift(`Arrow${arrow}`);
    await it.settle();
    assert.equal(await it.focused(), id, arrow);
    orders.push(await order(it));
  }
  return orders;
}

for (const where of ["ul", "as=table", "in=dialog"]) {
  scenario(`Shift and an arrow move an item along its column, as far as its ends: ${where}`, `sort-list&${where}`, async (it) => {
    assert.deepEqual(await move(it, "b", "Up", "Up", "Right", "Down", "Down"), ["bacde", "bacde", "bacde", "abcde", "acbde"]);
    await it.press("ArrowDown");
    assert.equal(await it.log(), "b:1>0 b:0>1 b:1>2");
    await it.assertAccessible();
  });
}

for (const [where, onward, back] of [["as=wrap", "Right", "Left"], ["as=grid&rtl", "Left", "Right"]]) {
  scenario(`a tile moves along its line, and to the lines above and below: ${where}`, `sort-list&${where}`, async (it) => {
    assert.deepEqual(await move(it, "a", onward, "Down", back, "Up"), ["bacde", "bcdea", "bcdae", "abcde"]);
  });
}

scenario("a card moves to the list on that side, and a column by its handle", "sort-board", async (it) => {
  assert.deepEqual(await move(it, "b", "Left", "Right", "Right", "Down"), ["abc||xy", "ac|b|xy", "ac||bxy", "ac||xby"]);
  assert.equal(await announcement(it), "b: position 2 of 3 in DONE");
  assert.deepEqual(await move(it, "done-handle", "Left", "Left"), ["ac|xby|", "xby|ac|"]);
});

scenario("the keys skip what the app refuses", "sort-board&strict", async (it) => {
  assert.deepEqual(await move(it, "a", "Down", "Right"), ["bca||xy", "bc||xya"]);
});

scenario("the focus follows an item that the app moves late", "sort-board&late", async (it) => {
  await it.page.focus("#a");
  await it.shift("ArrowRight");
  await it.until("#doing #a");
  await it.settle();
  assert.equal(await it.focused(), "a");
});

scenario("a handle is the tab stop, with a role, a name and the keys", "sort-list&handles", async (it) => {
  const attributes = (id) => it.page.$eval(`#${id}`, (element) => ["role", "aria-label", "aria-description"].map((name) => element.getAttribute(name)));
  assert.deepEqual(await attributes("a-handle"), ["button", "Move", "Press Shift and an arrow key to move it."]);
  assert.deepEqual(await attributes("a"), [null, null, null]);
  assert.deepEqual(await move(it, "a-handle", "Down"), ["bacde"]);
  assert.equal(await announcement(it), "a: position 2 of 5");
  assert.deepEqual(await it.walk("Tab", "Tab"), ["c-handle", "d-handle"]);
  await it.assertAccessible();
});

scenario("a field in an item keeps its keys", "sort-list&rich", async (it) => {
  assert.deepEqual(await move(it, "field", "Down"), ["abcde"]);
});
