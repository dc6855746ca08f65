import { chromiumScenario, scenario } from "../harness.mjs";

const width = async (it) => Math.round((await it.rect("#first")).width);

scenario("a drag resizes within the bounds, and reports once", "splitter", async (it) => {
  await it.dragTo([105, 100], [700, 300]);
  await it.equal(() => width(it), 300);
  await it.moveTo(205, 100);
  await it.release();
  await it.equal(() => width(it), 200);
  await it.equal(it.log, "2*(50..300),10,2*");
});

scenario("Escape cancels a drag", "splitter", async (it) => {
  await it.dragTo([105, 100], [5, 100]);
  await it.equal(() => width(it), 50);
  await it.press("Escape");
  await it.moveTo(205, 100);
  await it.release();
  await it.equal(() => width(it), 100);
  await it.equal(it.log, "");
});

chromiumScenario("a finger drags it", "splitter", async (it) => {
  await it.touch([105, 100], [130, 110], [155, 140]);
  await it.equal(() => width(it), 150);
}, { hasTouch: true });
