// The demo's recipe for an app shell.
import { scenario } from "../harness.mjs";

scenario("the links follow the width, and the selected tab lives in the address", "shell", async (it) => {
  await it.ok(async () => (await it.rect("nav")).right < (await it.rect("main")).left);
  await it.click("[href='/settings']");
  await it.click("[role=tab]:last-child");
  await it.expect("[role=tab]:last-child[aria-selected=true]");
  await it.equal(() => it.page.evaluate(() => location.search), "?tab=billing");
  await it.equal(() => it.page.$eval("header code", (code) => code.textContent), "/settings?tab=billing");
  await it.walk("ArrowLeft", "ArrowRight", "ArrowLeft");
  await it.expect("[role=tab]:first-child[aria-selected=true]");
  await it.equal(() => it.page.evaluate(() => location.pathname + location.search), "/settings?tab=account");
  // The tabs have added no steps.
  await it.run(() => history.back());
  await it.expect("[href='/'][aria-current]");
  await it.resize({ width: 600, height: 700 });
  await it.ok(async () => (await it.rect("nav")).top > (await it.rect("main")).bottom);
});
