// The site itself: its pages, addresses, search and theme.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import axe from "axe-core";
import { PHONE, address, assertAccessible, browser, focusedText, isInSight, linksOf, mainTop, open, visit } from "./helpers.mjs";

for (const [colorScheme, width] of [["light", 1400], ["dark", 360]]) {
  test(`the demo, ${colorScheme} at ${width} px`, async () => {
    const { page, problems } = await open("", { colorScheme, viewport: { width, height: 800 }, reducedMotion: "reduce" });
    await page.evaluate(axe.source);
    const links = await linksOf(page);
    assert.equal(links.length, 38);
    let overlays = 0;
    for (const link of links) {
      await visit(page, link);
      assert.equal(await page.$eval("main", (main) => main.scrollWidth - main.clientWidth), 0, `${link} is too wide`);
      assert.equal(await page.$$eval(".table", (tables) => tables.filter((it) => it.scrollWidth > it.clientWidth).length), 0, `${link} cuts a table off`);
      await assertAccessible(page, link);
      assert.equal(await page.locator("pre:not(.live *, :has(+ button))").count(), 0, `${link} has code with no copy button`);
      const openers = link === "#/modal" ? ".live button" : "[aria-haspopup]";
      for (const opener of await page.locator(`main ${openers}:visible`).all()) {
        await opener.click();
        await page.waitForSelector(":modal, :popover-open");
        await assertAccessible(page, `${link}, open`, ":modal, :popover-open");
        await page.keyboard.press("Escape");
        overlays += 1;
      }
    }
    // A phone has one more menu, in the example of Visibility.
    assert.equal(overlays, width < 768 ? 36 : 35);
    assert.deepEqual(problems, []);
  });
}

test("a link outlasts a reload, and Copy copies the whole file", async () => {
  const { page } = await open("", { permissions: ["clipboard-read", "clipboard-write"] });
  await page.getByRole("navigation").getByRole("link", { name: "Recipes" }).click();
  await page.reload();
  await page.getByRole("button", { name: "Copy" }).first().click();
  await page.getByRole("button", { name: "Copied" }).waitFor();
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), readFileSync("demo/src/examples/app_shell.rs", "utf8"));
  await page.goto(`${address}#/start`);
  await page.getByRole("heading", { name: "Start", exact: true }).waitFor();
  assert.deepEqual((await page.locator("pre").allTextContents()).map((code) => code.split(/[\s:]/)[0]),
    ["[dependencies]", "[dependencies]", "use", "<!doctype", "use", "<Pane", "<Grid"]);
});

test("on a phone, code scrolls sideways, and the first example shows its setters", async () => {
  const { page } = await open("", { viewport: { width: 360, height: 800 } });
  const [code, setters] = [page.locator(".source:visible pre"), await page.locator(".setter").all()];
  const frame = await code.boundingBox();
  assert.ok(await code.evaluate((it) => it.scrollWidth > it.clientWidth));
  assert.equal(setters.length, 2);
  for (const setter of setters) {
    const { x, width } = await setter.boundingBox();
    assert.ok(x + width <= frame.x + frame.width);
  }
});

test("search leads to an entry, Back returns to the reader's place, and the theme is kept", async () => {
  const { page, problems } = await open("#/grid", { colorScheme: "light" });
  await page.$eval("main", (main) => main.scrollTo(0, 1234));
  await page.keyboard.press("Control+k");
  await page.getByLabel("Search for").fill("tabs on_close");
  await page.keyboard.press("Enter");
  await page.waitForSelector("[id='Tabs.on_close']:focus");
  assert.ok((await page.locator("[id='Tabs.on_close']").boundingBox()).y < 200);
  await page.goBack();
  await page.waitForFunction(() => document.title.startsWith("Grid") && document.querySelector("main").scrollTop === 1234);

  await page.getByRole("button", { name: "Dark theme" }).click();
  await page.reload();
  await page.waitForSelector("[data-theme=dark]");
  assert.equal(await page.$eval("body", (body) => getComputedStyle(body).backgroundColor), "rgb(19, 19, 24)");
  assert.deepEqual(problems, []);
});

test("a link to the current address scrolls, a reload keeps the place, and a wrong address says so", async () => {
  const { page, problems } = await open("#/grid/named-areas", { viewport: { width: 1400, height: 800 } });
  await page.waitForSelector("#named-areas:focus");
  const top = await mainTop(page);
  const search = async () => {
    await page.keyboard.press("Control+k");
    await page.keyboard.type("named areas\n");
  };
  for (const go of [() => page.locator(".contents").getByText("Named areas").click(), search]) {
    await page.$eval("main", (main) => main.scrollTo(0, 2500));
    await go();
    await page.waitForFunction((it) => document.querySelector("main").scrollTop === it, top);
  }
  await page.$eval("main", (main) => main.scrollTo(0, 1777));
  await page.reload();
  await page.waitForFunction(() => document.querySelector("main")?.scrollTop === 1777);
  for (const wrong of ["#/nothing", "#/api/Nothing.here"]) {
    await page.goto(address + wrong);
    await page.getByRole("heading", { name: "No such page" }).waitFor();
    await visit(page, "#/");
  }
  assert.deepEqual(problems, []);
});

test("the keys scroll a page that has just loaded, and the first link skips to the content", async () => {
  const { page } = await open("#/limits");
  await page.waitForSelector("main:focus");
  await page.keyboard.press("PageDown");
  await page.waitForFunction(() => document.querySelector("main").scrollTop > 100);
  const skip = page.getByRole("link").first();
  await skip.focus();
  assert.deepEqual([await skip.textContent(), await skip.evaluate(isInSight)], ["Skip to the content", true]);
  await page.keyboard.press("Enter");
  await page.waitForSelector("main:focus");
  assert.ok(page.url().endsWith("#/limits"));
});

test("search finds code and signs, and the arrows move through its results", async () => {
  const { page } = await open("");
  await page.keyboard.press("Control+k");
  const results = page.locator(".search a");
  for (const query of ["<MetaTags/>", "ssr", "install", "functional record update"]) {
    await page.getByLabel("Search for").fill(query);
    assert.ok((await results.locator("small").allTextContents()).includes("Start"), query);
  }
  await page.getByLabel("Search for").fill("&lt;");
  await page.getByText("Nothing was found.").waitFor();
  await page.getByLabel("Search for").fill("grid");
  const [texts, seen] = [await results.allTextContents(), []];
  for (const key of ["ArrowDown", "ArrowDown", "ArrowUp", "ArrowUp", "ArrowUp"]) {
    await page.keyboard.press(key);
    seen.push(await focusedText(page));
  }
  assert.deepEqual(seen, [texts[0], texts[1], texts[0], "", texts.at(-1)]);
  await page.keyboard.type("s");
  assert.equal(await page.getByLabel("Search for").inputValue(), "grids");
  for (const [query, first] of [["dialog", "#/modal"], ["Grid::row_span(2)", "#/grid/Grid.row_span"], ["{..Grid::cell(2, 2)}", "#/grid/Grid.cell"]]) {
    await page.getByLabel("Search for").fill(query);
    assert.equal(await results.first().getAttribute("href"), first);
  }
});

test("on a phone, the search fits the screen, the list of pages shows the current one, and Back closes both", async () => {
  const { page } = await open("#/start", { viewport: PHONE, reducedMotion: "reduce" });
  await visit(page, "#/stored-formats");
  await page.getByRole("button", { name: "Search the docs" }).click();
  await page.getByLabel("Search for").fill("the grid's own");
  const { y, height } = await page.getByRole("dialog").boundingBox();
  assert.ok(y > 70 && y + height <= PHONE.height, `${y} + ${height}`);
  await page.goBack();
  await page.getByRole("dialog").waitFor({ state: "hidden" });
  await page.goForward();
  await page.getByRole("button", { name: "Pages" }).click();
  await page.waitForFunction(`(${isInSight})(document.querySelector("dialog [aria-current]"))`);
  await page.goBack();
  await page.getByRole("dialog").waitFor({ state: "hidden" });
  await page.setViewportSize({ width: 1400, height: 600 });
  await visit(page, "#/performance");
  await page.waitForFunction(`(${isInSight})(document.querySelector(".site-nav [aria-current]"))`);
});

test("a stored theme and a note are there before the wasm", async () => {
  const page = await browser.newPage({ colorScheme: "light" });
  await page.addInitScript(() => localStorage.setItem("theme", "dark"));
  await page.route("**/*.wasm", () => {});
  await page.goto(address, { waitUntil: "commit" });
  await page.waitForFunction(() => document.body && getComputedStyle(document.body).backgroundColor === "rgb(19, 19, 24)");
  assert.deepEqual([await page.locator("h1").count(), await page.getByText("is loading").isVisible()], [0, true]);
});
