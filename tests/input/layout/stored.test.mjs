// A Grid's stored sizes beside tracks in a signal.
import { scenario } from "../harness.mjs";

const FIRST = "200:collapsible, 6, *";
const app = (it, text) => it.run((value) => Object.assign(document.querySelector("#app"), { value }).click(), text);
const widths = async (it) => [(await it.box("#one"))[2], (await it.box("#two"))[2]];

async function dragTo250(it) {
  await it.dragTo([203, 50], [253, 50]);
  await it.release();
}

scenario("what the app writes to its tracks wins over storage, and is stored", "stored", async (it) => {
  await dragTo250(it);
  await it.reload();
  await it.equal(() => widths(it), [250, 250]);
  await app(it, FIRST);
  await it.equal(async () => [await widths(it), await it.page.evaluate(() => localStorage.getItem("sizes"))], [[200, 200], null]);
  for (const [text, width] of [["toggle", 0], ["300:collapsible, 6, *", 300]]) {
    await app(it, text);
    await it.reload();
    await it.equal(() => widths(it), [width, width]);
  }
});

scenario("other tracks have their own sizes, and Grids with one key share them", "stored", async (it) => {
  await dragTo250(it);
  await it.equal(() => widths(it), [250, 250]);
  await app(it, "100(50..), 6, *");
  await it.dragTo([103, 50], [123, 50]);
  await it.release();
  await it.equal(() => widths(it), [120, 250]);
  for (const [text, width] of [[FIRST, 250], ["100(50..), 6, *", 120]]) {
    await app(it, text);
    await it.equal(() => widths(it), [width, 250]);
  }
});

scenario("a stored repeat is no size", "stored", async (it) => {
  await it.run((first) => localStorage.setItem("sizes", `grid 1\ncolumns 0 0; ${first}; 200:collapsible, 6, repeat(auto-fill, 10)`), FIRST);
  await it.reload();
  await it.equal(async () => (await it.box("#splitter + div"))[2], 794);
});

scenario("a tooltip follows a splitter that the keys move", "stored", async (it) => {
  await it.focus("#app");
  await it.shift("Tab");
  await it.shift("Tab");
  await it.walk("ArrowRight", "ArrowRight", "ArrowRight");
  await it.ok(async () => Math.abs((await it.centre("[role=tooltip]"))[0] - 233) <= 1);
});
