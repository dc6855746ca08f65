import assert from "node:assert/strict";
import { scenario } from "../harness.mjs";

async function resize(it, width) {
  await it.resize({ width, height: 700 });
  await it.wait(150);
}

const lefts = (it) => Promise.all(["#main", "#second", "#bar", "#pin"].map(async (id) => (await it.rect(id)).x));

scenario("the layout follows the window, and no function of a CSS container runs", "widths", async (it) => {
  // One column leaves the splitter nothing to resize.
  it.expectedWarning = /has no neighbour/;
  const before = await it.log();
  for (const [width, expected, navTop] of [[600, [0, 480, 0, 0], 50], [700, [106, 20, 470, 40], 0], [1000, [206, 20, 470, 40], 0]]) {
    await resize(it, width);
    assert.deepEqual(await lefts(it), expected, `at ${width}`);
    assert.equal((await it.rect("#nav")).y, navTop);
  }
  assert.equal(await it.log(), before);
});

scenario("a splitter resizes the tracks of the present width alone", "widths", async (it) => {
  await it.dragTo([203, 75], [253, 75]);
  await it.release();
  await resize(it, 700);
  assert.equal((await it.rect("#nav")).width, 100);
  await resize(it, 1000);
  assert.equal((await it.rect("#nav")).width, 250);
});

scenario("a child that is hidden by width leaves no gap and takes no focus", "visibility", async (it) => {
  const places = async () => [(await it.box("#wide"))[3], (await it.box("#narrow"))[3], (await it.box("#last"))[1], (await it.box("#rest"))[0]];
  assert.deepEqual(await places(), [20, 0, 30, 110]);
  await it.resize({ width: 600, height: 900 });
  assert.deepEqual(await places(), [0, 30, 40, 0]);
  await it.page.focus("#before");
  assert.deepEqual(await it.walk("Tab"), ["after"]);
});

scenario("each card follows its own container's width", "cards", async (it) => {
  assert.deepEqual([await it.box("#small"), await it.box("#large")], [[0, 20, 300, 20], [100, 40, 400, 20]]);
});
