import { chromiumScenario, scenario } from "../harness.mjs";

async function touchedEdges(it) {
  const { left, top, right, bottom } = await it.rect("dialog");
  const [width, height] = await it.page.evaluate(() => [document.documentElement.clientWidth, innerHeight]);
  return Object.entries({ left, top, right: width - right, bottom: height - bottom }).filter(([, gap]) => Math.abs(gap) < 1).map(([name]) => name).join(" ");
}

const SIDES = [["left", "left top bottom"], ["left&rtl", "top right bottom"], ["top", "left top right"], ["fill", "left top right bottom"]];
for (const [flags, edges] of SIDES) {
  scenario(`a drawer lies along its edge: ${flags}`, `drawer&${flags}`, async (it) => {
    await it.focus("#open");
    await it.press("Enter");
    await it.equal(async () => [await touchedEdges(it), await it.focused()], [edges, "inside"]);
    await it.press("Escape");
    await it.equal(async () => [await it.has(":modal"), await it.focused()], [false, "open"]);
  });
}

scenario("a bottom sheet is a dialog in a wider window", "drawer", async (it) => {
  await it.click("#open");
  await it.equal(() => touchedEdges(it), "left right bottom");
  await it.assertAccessible();
  await it.resize({ width: 1300, height: 900 });
  await it.equal(() => touchedEdges(it), "");
});

for (const [reducedMotion, slides] of [["no-preference", true], ["reduce", false]]) {
  chromiumScenario(`a drawer slides only if motion is welcome: ${reducedMotion}`, "drawer&left", async (it) => {
    await it.run(() => addEventListener("animationstart", (event) => (document.body.dataset.log += event.animationName)));
    await it.click("#open");
    await it.equal(async () => (await it.log()).includes("slide-in"), slides);
  }, { reducedMotion });
}
