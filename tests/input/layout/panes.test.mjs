import assert from "node:assert/strict";
import { chromiumScenario, scenario } from "../harness.mjs";

const panes = (tracks, ...flags) => ["panes", `tracks=${encodeURIComponent(tracks)}`, ...flags].join("&");
const widths = (it) => it.page.evaluate(() => [...document.querySelectorAll(".pane")].map((pane) => Math.round(pane.getBoundingClientRect().width)));

/** Grabs splitter `n`, `offset` from its middle, and moves it by each of `distances` from there. */
async function hold(it, n, distances, offset = 0) {
  const { x, width } = await it.rect(`#splitter${n}`);
  const from = Math.floor(x + width / 2) + offset;
  await it.dragTo([from, 100], [from + distances[0], 100]);
  for (const distance of distances.slice(1)) await it.moveTo(from + distance, 100, { steps: 2 });
}

async function drag(it, n, distance, offset) {
  await hold(it, n, [distance], offset);
  await it.release();
}

const DRAGS = [
  ["*(100..), Auto, 300(30..), Auto, 300(30..)", [], [[1, 100, [388, 400, 200]], [0, -50, [338, 450, 200]]]],
  ["*, Auto, 294, Auto, *", [], [[1, 100, [347, 394, 247]]]],
  ["200, Auto, 300, Auto, *", [], [[0, 100, [300, 300, 388]]]],
  ["*(..200), Auto, 300", [], [[0, -50, [150, 350]]]],
  ["*(10rem..), Auto, *(20rem..)", [], [[0, -450, [160, 834]], [0, 800, [674, 320]]]],
  ["minmax(150px, 300px), Auto, minmax(20rem, 1fr)", [], [[0, -250, [150, 844]], [0, 400, [300, 694]], [0, -250, [150, 844]]]],
  ["*, Auto, minmax(10rem, 20rem)", [], [[0, 300, [834, 160]], [0, -500, [674, 320]], [0, 300, [834, 160]]]],
  ["*, Auto, clamp(120px, 20%, 400px)", [], [[0, 150, [874, 120]], [0, -500, [594, 400]]]],
  ["max(20%, 150px), Auto, *(30%..)", [], [[0, -150, [150, 844]], [0, 800, [694, 300]]]],
  ["*, Auto, *", [`gap=${encodeURIComponent("5%")}`], [[0, 50, [497, 397]]]],
  ["200, Auto, *", ["rtl"], [[0, -100, [300, 694]]]],
  ["200, 6, 300(250..), 6, *(100..)", ["cascade"], [[0, 200, [400, 250, 338]], [0, 500, [638, 250, 100]]]],
  ["*, Auto, 300:locked, Auto, *", ["cascade"], [[0, 100, [444, 300, 244]]]],
  ["*, Auto, *:locked, Auto, *", [], [[0, 100, [329, 329, 329]]]],
  ["*(100..), Auto, *(100..), Auto, *(100..)", ["cascade", "rtl"], [[0, -300, [629, 100, 259]]]],
  ["200(100..):collapsible=40, Auto, *", [], [[0, -125, [100, 894]], [0, -35, [40, 954]], [0, 25, [40, 954]], [0, 35, [100, 894]]]],
];
for (const [tracks, flags, drags] of DRAGS) {
  scenario(`drags in ${[tracks, ...flags].join(" ")}`, panes(tracks, ...flags), async (it) => {
    for (const [n, distance, expected] of drags) {
      await drag(it, n, distance);
      await it.equal(() => widths(it), expected, `${n} by ${distance}`);
    }
  });
}

scenario("a drag right after a click is no double-click", panes("200, Auto, *"), async (it) => {
  await it.page.evaluate(() => window.probe.beginDoubleClick());
  await it.click("#splitter0");
  await it.page.mouse.down({ clickCount: 2 });
  await it.moveTo(303, 100, { steps: 2 });
  await it.page.mouse.up({ clickCount: 2 });
  await it.settle();
  await it.equal(() => widths(it), [300, 694]);
});

for (const line of [0, 1, 2]) {
  scenario(`a line of ${line} px has room to grab on both sides`, panes(`200, ${line}, *`), async (it) => {
    await drag(it, 0, 50, -3);
    await drag(it, 0, 50, 3);
    await it.equal(() => widths(it), [300, 700 - line]);
  });
}

scenario("it keeps its width under min-width: 0", panes("200, Auto, *"), async (it) => {
  await it.addCss(".layout > * { min-width: 0; min-height: 0 }");
  await it.equal(async () => (await it.rect("#splitter0")).width, 6);
});

scenario("grabbing a tall one scrolls nothing", panes("200, Auto, *", "tall"), async (it) => {
  await it.run(() => scrollTo(0, 700));
  await drag(it, 0, 50);
  await it.equal(async () => [await it.page.evaluate(() => scrollY), await widths(it)], [700, [250, 744]]);
});

scenario("out and back in one gesture restores everything", panes("*(100..):collapsible, Auto, 300(50..), Auto, *", "cascade"), async (it) => {
  await hold(it, 1, [-620]);
  await it.equal(() => widths(it), [0, 50, 938]);
  await it.moveTo(653, 100);
  await it.release();
  await it.equal(async () => [await widths(it), await it.log()], [[344, 300, 344], ""]);
});

for (const flags of [[], ["stores"]]) {
  scenario(`a double-click goes back to the first tracks ${flags}`, panes("minmax(100px, 300px), Auto, *", ...flags), async (it) => {
    await drag(it, 0, -100);
    await it.clickAt(1100, 100);
    await it.doubleClick("#splitter0");
    await it.equal(async () => [await widths(it), await it.log()], [[300, 694], "200(100..300),Auto,* minmax(100px,300px),Auto,*"]);
  });

  for (const tracks of ["200(100..):collapsible, Auto, *", "*(100..):collapsible, Auto, 3*"]) {
    scenario(`${tracks} shuts in each way, and opens to the size that it had ${flags}`, panes(tracks, ...flags), async (it) => {
      await it.type("#field0", "kept");
      await drag(it, 0, 50);
      const open = await widths(it);
      const assertShut = async () => {
        await it.equal(() => widths(it), [0, 994]);
        await it.focus("#field0");
        assert.notEqual(await it.focused(), "field0");
      };
      await it.click("#toggle");
      await assertShut();
      await it.assertAccessible();
      await it.click("#toggle");
      await it.equal(() => widths(it), open);
      await drag(it, 0, 20 - open[0]);
      await assertShut();
      await it.press("Enter");
      await it.equal(() => widths(it), open);
      await it.press("Enter");
      await assertShut();
      await it.press("ArrowRight");
      await it.equal(() => widths(it), [100, 894]);
      await it.equal(() => it.page.$eval("#field0", (field) => field.value), "kept");
      await it.press("ArrowLeft");
      await assertShut();
    });
  }
}

scenario("a dragged size gives way in a narrow window, and comes back", panes("240(160..), 6, *", "fluid"), async (it) => {
  await drag(it, 0, 500);
  await it.resize({ width: 600, height: 900 });
  await it.ok(async () => (await it.rect("#splitter0")).right <= 600);
  await it.resize({ width: 1200, height: 900 });
  await it.equal(async () => (await widths(it))[0], 740);
});

scenario("the other panes make room for one that reopens", panes("250(200..):collapsible, 6, *(300..), 6, 250(200..)", "stores"), async (it) => {
  await it.click("#toggle");
  await drag(it, 1, -400);
  await it.equal(() => widths(it), [0, 338, 650]);
  await it.click("#toggle");
  const [first, second, third] = await widths(it);
  assert.deepEqual([first >= 200, second >= 300, Math.abs(first + second + third - 988) <= 1], [true, true, true]);
});

scenario("a splitter works in centered tracks, names its pane, and shows no ring after a drag", panes("200, 6, 300"), async (it) => {
  await it.addCss(".layout { justify-content: center }");
  await drag(it, 0, 50);
  await it.equal(() => widths(it), [250, 250]);
  await it.expect("#splitter0[aria-controls=pane0]:not(:focus-visible)");
});

chromiumScenario("with a touch screen, a mouse can click just inside a pane", panes("200, 6, *"), async (it) => {
  await it.moveTo(150, 100);
  await it.moveTo(195, 100, { steps: 9 });
  await it.equal(() => it.page.evaluate(() => document.elementFromPoint(195, 100).id), "pane0");
}, { hasTouch: true });

scenario("storage_key remembers a drag, and ignores text that does not fit", panes("200, 6, *", "storage=panes"), async (it) => {
  await drag(it, 0, 100);
  await it.equal(() => it.page.evaluate(() => localStorage.getItem("panes")), "grid 1\ncolumns 0 0; 200, 6, *; 300, 6, *");
  await it.reload();
  await it.equal(() => widths(it), [300, 694]);
  await it.doubleClick("#splitter0");
  await it.equal(async () => [await widths(it), await it.page.evaluate(() => localStorage.getItem("panes"))], [[200, 794], null]);
  for (const text of ["grid 1\ncolumns 0 0; 200, 6, *; 300, *", "grid 2\ncolumns 0 0; 200, 6, *; 300, 6, *"]) {
    await it.run((stored) => localStorage.setItem("panes", stored), text);
    await it.reload();
    await it.equal(() => widths(it), [200, 794]);
  }
  await it.run(() => {
    localStorage.clear();
    Storage.prototype.setItem = () => { throw new DOMException("Full", "QuotaExceededError"); };
  });
  await drag(it, 0, 100);
  await it.equal(() => widths(it), [300, 694]);
});
