// The demo, served from a folder of a static host.
import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { after, test } from "node:test";
import axe from "axe-core";
import { launchChromium, problemsOf, serve } from "../scripts/lib/browser.mjs";

const address = `${await serve("target/sites")}demo/`;
const browser = await launchChromium();
after(() => browser.close());

async function assertAccessible(page, where) {
  const { violations } = await page.evaluate(() => window.axe.run());
  const found = violations.flatMap(({ id, nodes }) => nodes.map((node) => `${where}: ${id}: ${node.html}`));
  assert.deepEqual(found, []);
}

for (const [colorScheme, width] of [["light", 1400], ["dark", 360]]) {
  test(`the demo, ${colorScheme} at ${width} px`, async () => {
    const page = await browser.newPage({ colorScheme, viewport: { width, height: 800 }, reducedMotion: "reduce" });
    const problems = problemsOf(page);
    await page.goto(address);
    await page.waitForSelector("h1");
    await page.evaluate(axe.source);
    const links = await page.$$eval("nav a", (all) => all.map((it) => it.hash));
    assert.equal(links.length, 18);
    let overlays = 0;
    for (const link of links) {
      await page.goto(address + link);
      await page.waitForSelector(`nav [href="${link}"][aria-current]`, { state: "attached" });
      assert.equal(await page.$eval("main", (it) => it.scrollWidth - it.clientWidth), 0, `${link} is too wide`);
      await assertAccessible(page, link);
      assert.equal(await page.locator("pre:not(:has(+ button))").count(), 0, `${link} has code with no copy button`);
      const openers = link === "#/modal" ? ".live > div > button" : "[aria-haspopup]";
      for (const opener of await page.locator(`main ${openers}:visible`).all()) {
        await opener.click();
        await page.waitForSelector(":modal, :popover-open");
        await assertAccessible(page, `${link}, open`);
        await page.keyboard.press("Escape");
        overlays += 1;
      }
    }
    assert.equal(overlays, 16);
    assert.deepEqual(problems, []);
  });
}

test("the playground shows a parse error and keeps the last good tracks", async () => {
  const page = await browser.newPage();
  await page.goto(`${address}#/grid`);
  await page.getByLabel("columns").fill("100, 50");
  await page.getByLabel("columns").fill("100, 2x");
  await page.getByText('"2x" (track 2').waitFor();
  assert.equal((await page.locator(".board > .tile").boundingBox()).width, 50);
});

async function open(link, options) {
  const page = await browser.newPage(options);
  const problems = problemsOf(page);
  await page.goto(address + link);
  await page.waitForSelector("h1");
  return { page, problems };
}

const filesIn = (folder) => readdirSync(folder, { recursive: true }).filter((it) => /\.\w+$/.test(it)).map((it) => readFileSync(`${folder}/${it}`, "utf8"));
const all = (text, pattern) => [...text.matchAll(pattern)].map((it) => it.slice(1));

// This reads the source in its own way, so that it does not share the generator's mistakes.
test("the reference has every prop, setter, part and CSS hook", async () => {
  const { page } = await open("");
  const [rows, texts] = [new Map(), new Map()];
  for (const link of await page.$$eval("nav a", (links) => links.map((it) => it.hash))) {
    await page.goto(address + link);
    await page.waitForSelector(`nav [href="${link}"][aria-current]`);
    const sections = await page.$$eval(".reference", (found) => found.map((section) => [
      section.dataset.of,
      section.textContent,
      [...section.querySelectorAll("dl > div")].map((row) => [".name", ".type", ".default", "dd"].map((it) => row.querySelector(it)?.textContent)),
    ]));
    for (const [owner, text, list] of sections) {
      texts.set(owner, text);
      for (const [name, ...rest] of list) rows.set(`${owner} ${name}`, rest);
    }
  }
  const code = filesIn("src").join("\n").replaceAll(/^\s*\/\/.*\n/gm, "");
  const props = all(code, /#\[component\]\npub fn (\w+)\(([^]*?)\) -> impl/g)
    .flatMap(([owner, list]) => all(list, /(\w+): /g).map(([name]) => `${owner} ${name}`))
    .filter((it) => !it.endsWith(" children"));
  const setters = all(code, /^impl (\w+) \{([^]*?)^\}/gm)
    .filter(([owner]) => new RegExp(`\\b${owner}\\b`).test(readFileSync("src/lib.rs", "utf8")))
    .flatMap(([owner, body]) => all(body, /pub fn (\w+)[^{]*-> Setter/g).map(([name]) => `${owner} ${owner}::${name}`));
  const parts = all(code, /pub enum (\w+Part) \{([^}]*)/g).flatMap(([owner, list]) => all(list, /(\w+),/g).map(([name]) => `${owner} ${owner}::${name}`));
  assert.ok(props.length > 50 && setters.length > 30 && parts.length > 4, "the source was not read");
  assert.deepEqual(props.filter((it) => !rows.get(it)?.every(Boolean)), []);
  assert.deepEqual([...setters, ...parts].filter((it) => !rows.get(it)?.[2]), []);
  assert.deepEqual(["Modal open", "GridSplitter step", "Tabs manual", "StackPanel orientation"].map((it) => rows.get(it).slice(0, 2)),
    [["Binding<bool>", "required"], ["Live<f64>", "default: 10.0"], ["Live<bool>", "default: false"], ["Live<Orientation>", "default: Vertical"]]);

  // A variable is the app's to set if our CSS has a fallback for it, and nothing of ours sets it.
  const css = filesIn("style").join("\n");
  const isOurs = (name) => code.includes(`"${name}"`) || new RegExp(`${name}(:| \\{)`).test(css);
  const variables = all(css, /var\((--attached-[\w-]+),/g).flat().filter((it) => !isOurs(it));
  const hooks = new Set([...variables, ...all(css, /(data-attached(?:-part)?="[\w-]+")/g).flat()]);
  assert.ok(hooks.size > 25, "the stylesheets were not read");
  const manual = [...texts.values()].join("\n");
  assert.deepEqual([...hooks].filter((it) => !manual.includes(it)), []);
});

test("a link outlasts a reload, and Copy copies the whole file", async () => {
  const { page } = await open("", { permissions: ["clipboard-read", "clipboard-write"] });
  await page.getByRole("navigation").getByRole("link", { name: "Recipes" }).click();
  await page.reload();
  await page.getByRole("button", { name: "Copy" }).first().click();
  await page.getByRole("button", { name: "Copied" }).waitFor();
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), readFileSync("demo/src/examples/app_shell.rs", "utf8"));
  await page.goto(`${address}#/start`);
  await page.getByRole("heading", { name: "Start" }).waitFor();
  assert.deepEqual((await page.locator("pre").allTextContents()).map((it) => it.split(/[\s:]/)[0]), ["[dependencies]", "[dependencies]", "use", "<!doctype", "use"]);
});

test("on a phone, code scrolls sideways, and the first example shows its setters", async () => {
  const { page } = await open("", { viewport: { width: 360, height: 800 } });
  const [code, setters] = [page.locator("pre"), await page.locator(".setter").all()];
  const frame = await code.boundingBox();
  assert.ok(await code.evaluate((it) => it.scrollWidth > it.clientWidth));
  assert.equal(setters.length, 2);
  for (const setter of setters) {
    const { x, width } = await setter.boundingBox();
    assert.ok(x + width <= frame.x + frame.width);
  }
});

test("the recipes work", async () => {
  const { page, problems } = await open("#/recipes");
  const lefts = await page.locator("form input").evaluateAll((fields) => fields.map((it) => it.getBoundingClientRect().x));
  assert.deepEqual(lefts, [lefts[0], lefts[0], lefts[0]]);
  await page.getByRole("button", { name: "Delete Roadmap" }).click();
  await page.getByRole("dialog", { name: "Delete Roadmap?" }).getByRole("button", { name: "Delete" }).click();
  assert.deepEqual(await page.locator(".live [aria-haspopup=dialog]").allTextContents(), ["Delete Budget", "Delete Minutes"]);
  for (const command of ["Duplicate", "Delete"]) {
    await page.getByRole("cell", { name: "notes.txt", exact: true }).click({ button: "right" });
    await page.getByRole("menuitem", { name: command }).click();
  }
  assert.deepEqual(await page.locator(".live td:first-child").allTextContents(), ["budget.csv", "Copy of notes.txt"]);
  assert.deepEqual(problems, []);
});

test("the IDE's layout and documents outlast a reload", async () => {
  const { page, problems } = await open("#/ide", { viewport: { width: 1200, height: 900 } });
  await page.getByRole("button", { name: "File", exact: true }).click();
  await page.getByRole("menuitem", { name: "New file" }).click();
  await page.getByRole("textbox", { name: "new-1.txt" }).fill("kept");
  await page.getByRole("tab", { name: "new-1.txt" }).press("Shift+ArrowLeft");
  await page.getByRole("tab", { name: "main.rs" }).click({ button: "middle" });
  await page.getByRole("separator", { name: "Width" }).press("ArrowRight");
  await page.getByRole("button", { name: "Output" }).click();
  const before = await page.getByRole("textbox").boundingBox();
  await page.reload();
  assert.equal(await page.getByRole("textbox").inputValue(), "kept");
  assert.deepEqual(await page.getByRole("textbox").boundingBox(), before);
  assert.deepEqual(await page.getByRole("tab").allTextContents(), ["app.rs", "new-1.txt", "notes.md"]);
  assert.ok(!(await page.locator("samp").isVisible()));
  await page.getByRole("separator", { name: "Height" }).press("Enter");
  assert.equal((await page.locator("samp").boundingBox()).height, 110);
  assert.deepEqual(problems, []);
});
