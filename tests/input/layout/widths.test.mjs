import { scenario } from "../harness.mjs";

const resize = (it, width) => it.resize({ width, height: 700 });

const lefts = (it) => Promise.all(["#main", "#second", "#bar", "#pin"].map(async (id) => (await it.rect(id)).x));

scenario("the layout follows the window, and no function of a CSS container runs", "widths", async (it) => {
  // One column leaves the splitter nothing to resize.
  it.expectedWarning = /has no neighbour/;
  const before = await it.log();
  for (const [width, expected, navTop] of [[600, [0, 480, 0, 0], 50], [700, [106, 20, 470, 40], 0], [1000, [206, 20, 470, 40], 0]]) {
    await resize(it, width);
    await it.equal(() => lefts(it), expected, `at ${width}`);
    await it.equal(async () => (await it.rect("#nav")).y, navTop);
  }
  await it.equal(it.log, before);
});

scenario("a splitter resizes the tracks of the present width alone", "widths", async (it) => {
  await it.dragTo([203, 75], [253, 75]);
  await it.release();
  await resize(it, 700);
  await it.equal(async () => (await it.rect("#nav")).width, 100);
  await resize(it, 1000);
  await it.equal(async () => (await it.rect("#nav")).width, 250);
});

scenario("a child that is hidden by width leaves no gap and takes no focus", "visibility", async (it) => {
  const places = async () => [(await it.box("#wide"))[3], (await it.box("#narrow"))[3], (await it.box("#last"))[1], (await it.box("#rest"))[0]];
  await it.equal(places, [20, 0, 30, 110]);
  await it.resize({ width: 600, height: 900 });
  await it.equal(places, [0, 30, 40, 0]);
  await it.focus("#before");
  await it.expectWalk(["Tab"], ["after"]);
});

scenario("each card follows its own container's width", "cards", async (it) => {
  await it.equal(async () => [await it.box("#small"), await it.box("#large")], [[0, 20, 300, 20], [100, 40, 400, 20]]);
});
