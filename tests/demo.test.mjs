// The demo, served from a folder of a static host.
import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { after, test } from "node:test";
import axe from "axe-core";
import { launchChromium, problemsOf, serve } from "../scripts/lib/browser.mjs";

const address = `${await serve("target/sites")}demo/`;
const browser = await launchChromium();
after(() => browser.close());

async function assertAccessible(page, where, scope = "html") {
  const { violations } = await page.evaluate((selector) => window.axe.run(selector, { iframes: false }), scope);
  const found = violations.flatMap(({ id, nodes }) => nodes.map((node) => `${where}: ${id}: ${node.html}`));
  assert.deepEqual(found, []);
}

const linksOf = (page) => page.$$eval(".site-nav a", (links) => links.map((link) => link.hash));

async function visit(page, link) {
  await page.goto(address + link);
  await page.waitForSelector(`.site-nav [href="${link}"][aria-current]`, { state: "attached" });
}

for (const [colorScheme, width] of [["light", 1400], ["dark", 360]]) {
  test(`the demo, ${colorScheme} at ${width} px`, async () => {
    const { page, problems } = await open("", { colorScheme, viewport: { width, height: 800 }, reducedMotion: "reduce" });
    await page.evaluate(axe.source);
    const links = await linksOf(page);
    assert.equal(links.length, 34);
    let overlays = 0;
    for (const link of links) {
      await visit(page, link);
      assert.equal(await page.$eval("main", (main) => main.scrollWidth - main.clientWidth), 0, `${link} is too wide`);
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
    assert.equal(overlays, width < 768 ? 20 : 19);
    assert.deepEqual(problems, []);
  });
}

test("the playground shows a parse error and keeps the last good tracks", async () => {
  const page = await browser.newPage();
  await page.goto(`${address}#/grid`);
  await page.getByLabel("columns").fill("100, 50");
  await page.getByLabel("columns").fill("100, 2x");
  await page.locator("output").getByText('"2x" (track 2').waitFor();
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
test("the reference has every item, prop, setter, part and CSS hook, and no broken link", async () => {
  const { page } = await open("");
  const [rows, texts] = [new Map(), new Map()];
  const [anchors, targets] = [new Set(), new Set()];
  for (const link of await linksOf(page)) {
    await visit(page, link);
    const ids = await page.$$eval("main [id]", (found) => found.map((element) => element.id));
    for (const anchor of [link, ...ids.flatMap((id) => [`${link}/${id}`, `#/api/${id}`])]) anchors.add(anchor);
    for (const target of await page.$$eval("main a[href^='#']", (found) => found.map((anchor) => anchor.hash))) targets.add(target);
    const sections = await page.$$eval(".reference", (found) => found.map((section) => [
      section.dataset.of,
      section.textContent,
      [...section.querySelectorAll(".rows > div")].map((row) => [".name", ".type", ".default", "dd"].map((it) => row.querySelector(it)?.textContent)),
    ]));
    for (const [owner, text, list] of sections) {
      texts.set(owner, text);
      for (const [name, ...rest] of list) rows.set(`${owner} ${name}`, rest);
    }
  }
  assert.ok(targets.has("#/api/Live") && targets.has("#/api/Tabs.header"), "names are not links");
  assert.deepEqual([...targets].filter((target) => !anchors.has(target) && !target.endsWith("/full-window")), []);
  const exports = ["lib.rs", "attached/mod.rs", "attached/css/mod.rs"].map((file) => readFileSync(`src/${file}`, "utf8")).join("\n");
  const names = all(exports, /^pub use ([^;]*);/gm).flatMap(([list]) => all(list, /(\w+)(?=[,}]|\s*$)/g).flat());
  assert.ok(names.length > 55, "the exports were not read");
  assert.deepEqual(names.filter((name) => !(texts.get(name)?.length > name.length + 20)), []);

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

test("the recipes work", async () => {
  const { page, problems } = await open("#/recipes");
  const lefts = await page.locator(".live form input").evaluateAll((fields) => fields.map((it) => it.getBoundingClientRect().x));
  assert.deepEqual(lefts, [lefts[0], lefts[0], lefts[0]]);
  await page.frameLocator("iframe").getByRole("link", { name: "Settings" }).click();
  await page.frameLocator("iframe").getByRole("tab", { name: "Billing" }).waitFor();

  await page.getByRole("button", { name: "Clean up the drafts" }).click();
  await page.getByRole("dialog", { name: "Delete Budget?" }).waitFor();
  await page.keyboard.press("Escape");
  await page.getByRole("dialog", { name: "Delete Roadmap?" }).getByRole("button", { name: "Delete" }).click();
  await page.getByRole("dialog", { name: "Delete Minutes?" }).getByRole("button", { name: "Cancel" }).click();
  await page.getByText("Drafts: Budget, Minutes").waitFor();

  await page.getByRole("button", { name: "Sunday" }).click();
  await page.getByRole("textbox", { name: "Plan" }).fill("a walk");
  await page.getByRole("button", { name: "Reverse" }).click();
  const accordion = await page.$$eval(".accordion > *", (parts) => parts.map((part) => (part.matches("h3") ? part.textContent : part.hidden)));
  assert.deepEqual(accordion, ["Sunday: a walk", false, "Saturday: free", true, "Friday: free", true]);

  for (const command of ["Duplicate", "Delete"]) {
    await page.getByRole("cell", { name: "notes.txt", exact: true }).click({ button: "right" });
    await page.getByRole("menuitem", { name: command }).click();
  }
  assert.deepEqual(await page.locator(".live td:first-child").allTextContents(), ["budget.csv", "map.png", "Copy of notes.txt"]);
  assert.deepEqual(problems, []);
});

test("a form that is validated in Rust stays open until it is valid", async () => {
  const { page } = await open("#/modal");
  await page.getByRole("button", { name: "Invite someone" }).click();
  await page.getByLabel("Email").fill("nobody");
  await page.getByRole("button", { name: "Send" }).click();
  await page.getByRole("alert").getByText("Use an address").waitFor();
  await page.getByLabel("Email").fill("team@example.com");
  await page.getByRole("button", { name: "Send" }).click();
  await page.getByRole("dialog").waitFor({ state: "hidden" });
});

test("each example shows the CSS for its classes", async () => {
  const { page } = await open("");
  let count = 0;
  for (const link of (await linksOf(page)).slice(1)) {
    await visit(page, link);
    const examples = await page.$$eval(".showcase", (found) => found.map((example) => [
      [...example.querySelectorAll(".live [class]")].flatMap((element) => [...element.classList]),
      [...example.querySelectorAll(".source code")].at(-1).textContent,
    ]));
    for (const [classes, css] of examples) assert.deepEqual(classes.filter((name) => !css.includes(`.${name}`)), [], link);
    count += examples.length;
  }
  assert.ok(count > 35);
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

test("the IDE fills the window, and its layout and documents outlast a reload", async () => {
  const { page, problems } = await open("#/ide/full-window", { viewport: { width: 1200, height: 800 } });
  const { y, width, height } = await page.locator(".ide").boundingBox();
  assert.deepEqual([width, Math.round(y + height)], [1200, 800]);
  await page.getByRole("button", { name: "README.md" }).click();
  const editor = page.getByRole("textbox", { name: "README.md" });
  await editor.fill("kept");
  await page.getByRole("tab", { name: "main.rs" }).click({ button: "middle" });
  await page.getByRole("tab", { name: "README.md" }).click({ button: "right" });
  await page.getByRole("menuitem", { name: "Split right" }).click();
  await page.getByRole("separator").first().press("ArrowRight");
  const before = await editor.boundingBox();
  assert.ok(before.x > 750);
  await page.reload();
  assert.equal(await editor.inputValue(), "kept");
  assert.deepEqual(await editor.boundingBox(), before);
  assert.deepEqual((await page.getByRole("tab").allTextContents()).toSorted(), ["Files", "README.md", "Search", "Tasks", "Terminal", "tide.rs"]);
  await page.getByRole("button", { name: "README.md" }).click();
  await page.waitForSelector(".list > [aria-current=true]:has-text('README.md')");
  assert.deepEqual(problems, []);
});

test("the IDE on a phone shows what is opened, each time, and keeps a hidden tool's text", async () => {
  const { page, problems } = await open("#/ide/full-window", { viewport: { width: 390, height: 700 } });
  const shows = (name) => page.waitForSelector(`[role=tab][aria-selected=true]:has-text('${name}')`);
  for (const file of ["main.rs", "main.rs", "README.md"]) {
    await page.getByRole("tab", { name: "Files" }).click();
    await page.getByRole("button", { name: file }).click();
    await shows(file);
  }
  await page.getByRole("button", { name: "Count the lines" }).click();
  await page.getByRole("textbox", { name: "Command" }).fill("kept");
  for (const count of [0, 1]) {
    await page.getByRole("menuitem", { name: "View" }).click();
    await page.getByRole("menuitemcheckbox", { name: "Terminal" }).click();
    assert.equal(await page.getByRole("tab", { name: "Terminal" }).count(), count);
  }
  assert.equal(await page.getByRole("textbox", { name: "Command" }).inputValue(), "kept");
  await page.reload();
  await shows("Terminal");
  assert.match(await page.locator(".status").textContent(), /README.md, 5 lines/);
  assert.deepEqual(problems, []);
});

test("the IDE and the mail client have the keys that their users would try", async () => {
  const { page, problems } = await open("#/ide/full-window", { viewport: { width: 1200, height: 800 } });
  await page.getByRole("textbox", { name: "main.rs" }).click();
  for (const [keys, tab] of [["Control+Shift+F", "Search"], ["Control+`", "Terminal"], ["Control+Shift+M", "Tasks"]]) {
    await page.keyboard.press(keys);
    await page.waitForSelector(`[data-active] > [aria-selected=true]:has-text('${tab}')`);
  }
  await page.keyboard.press("Control+Alt+W");
  await page.getByRole("tab", { name: "main.rs" }).waitFor({ state: "detached" });
  const mail = await open("#/mail/full-window", { viewport: { width: 1200, height: 800 } });
  await mail.page.getByRole("button", { name: "Compose" }).waitFor();
  await mail.page.keyboard.press("Alt+C");
  await mail.page.getByRole("dialog").waitFor();
  assert.deepEqual([...problems, ...mail.problems], []);
});

test("the mail client and the board have no layout rule and no media query", () => {
  const css = ["mail", "kanban"].map((name) => readFileSync(`demo/src/examples/css/${name}.css`, "utf8")).join("");
  const layout = /@media|@container|(?<![\w-])(display|position|float|flex|grid|gap|place-|align-|justify-|inset|(min-|max-)?(width|height))[\w-]*:/g;
  assert.ok(css.length > 1000);
  assert.deepEqual(css.match(layout), null);
});

test("the mail client on a phone: drawer, reading, overflow menu, confirmation and compose", async () => {
  const { page, problems } = await open("#/mail/full-window", { viewport: { width: 320, height: 640 }, hasTouch: true, reducedMotion: "reduce" });
  await page.evaluate(axe.source);
  const [list, reader] = [page.locator(".messages"), page.locator(".reader")];
  assert.deepEqual([(await list.boundingBox()).width, await reader.isVisible()], [320, false]);
  await list.getByRole("button", { name: "Dairy" }).tap();
  assert.deepEqual([(await reader.boundingBox()).width, await list.isVisible()], [320, false]);
  await assertAccessible(page, "reading");
  await page.getByRole("button", { name: "More" }).tap();
  await page.getByRole("menuitem", { name: "Delete" }).tap();
  await page.getByRole("dialog", { name: "Friday's delivery" }).getByRole("button", { name: "Delete" }).tap();
  await list.waitFor();
  assert.equal(await list.getByRole("button", { name: "Dairy" }).count(), 0);

  await page.getByRole("button", { name: "Compose" }).tap();
  assert.deepEqual(await page.getByRole("dialog").boundingBox(), { x: 0, y: 0, width: 320, height: 640 });
  await page.getByLabel("To", { exact: true }).fill("dairy@example.com");
  await page.getByRole("button", { name: "Send" }).tap();
  await page.getByRole("alert").getByText("Enter a subject.").waitFor();
  await assertAccessible(page, "composing");
  await page.getByLabel("Subject").fill("More milk");
  await page.getByRole("button", { name: "Send" }).tap();
  await page.getByRole("button", { name: "Folders" }).tap();
  await page.getByRole("dialog").getByRole("button", { name: "Sent" }).tap();
  await list.getByRole("button", { name: "More milk" }).tap();
  await reader.waitFor();
  assert.deepEqual(problems, []);
});

test("the mail client on a desktop: three panes, a context menu and remembered splitters", async () => {
  const { page, problems } = await open("#/mail/full-window", { viewport: { width: 1200, height: 800 } });
  const list = page.locator(".messages");
  await list.getByRole("button", { name: "Bakery" }).click({ button: "right" });
  await page.getByRole("menuitem", { name: "Archive" }).click();
  assert.equal(await list.getByRole("button", { name: "Bakery" }).count(), 0);
  await page.getByRole("separator", { name: "Width of the list" }).press("ArrowRight");
  await page.reload();
  await list.waitFor();
  const { x, width } = await list.boundingBox();
  assert.deepEqual([x, width], [191, 330]);
  assert.deepEqual(problems, []);
});

const boardOf = (page) => page.$$eval(".column", (columns) => columns.map((column) =>
  `${column.ariaLabel}: ${[...column.querySelectorAll(".task p")].map((title) => title.textContent.split(" ")[0]).join(" ")}`));

async function drag(page, from, to, share = [0.5, 0.5]) {
  await from.hover();
  await page.mouse.down();
  const { x, y, width, height } = await to.boundingBox();
  await page.mouse.move(x + width * share[0], y + height * share[1], { steps: 5 });
  await page.mouse.up();
}

test("the board on a desktop: cards, columns and tiles move, and stay after a reload", async () => {
  const { page, problems } = await open("#/board/full-window", { viewport: { width: 1200, height: 800 }, reducedMotion: "reduce" });
  const card = (name) => page.getByRole("listitem", { name });
  await drag(page, card("Explain"), page.getByRole("list", { name: "Done" }));
  await drag(page, page.getByRole("heading", { name: "Done" }), card("Show"), [0.2, 0.5]);
  await drag(page, page.locator(".counts > :first-child"), page.locator(".counts > :last-child"), [0.8, 0.5]);
  await card("Work offline").press("Shift+ArrowRight");
  await page.waitForSelector("[role=list][aria-label=Doing] > :focus");
  await page.keyboard.press("Enter");
  await page.getByRole("dialog", { name: "A card in Doing" }).getByLabel("Title").fill("Renamed");
  await page.keyboard.press("Escape");
  await card("Renamed").getByRole("button", { name: "Move to" }).press("Enter");
  await page.getByRole("menuitem", { name: "Move to Ideas" }).click();
  await page.reload();
  await card("Renamed").waitFor();
  assert.deepEqual(await boardOf(page), ["Done: List Explain", "Ideas: Renamed Show A Warn", "To do: Times Larger", "Doing: Search The"]);
  assert.deepEqual(await page.locator(".counts > *").allTextContents(), ["2 Bug", "2 Design", "2 Docs", "4 Feature"]);
  assert.deepEqual(problems, []);
});

test("the board at 320 px: a card is added, opened, moved by taps and deleted", async () => {
  const { page, problems } = await open("#/board/full-window", { viewport: { width: 320, height: 640 }, hasTouch: true, reducedMotion: "reduce" });
  await page.evaluate(axe.source);
  await page.getByLabel("Add a card to Ideas").fill("New card");
  await page.keyboard.press("Enter");
  await page.getByText("New card", { exact: true }).tap();
  await page.getByRole("dialog").getByRole("button", { name: "Move to" }).tap();
  await page.getByRole("menuitem", { name: "Move to Done" }).tap();
  await page.getByRole("dialog", { name: "A card in Done" }).waitFor();
  await assertAccessible(page, "a card");
  assert.equal((await boardOf(page))[3], "Done: New List");
  await page.getByRole("button", { name: "Delete" }).tap();
  await page.getByRole("dialog").waitFor({ state: "hidden" });
  assert.equal((await boardOf(page))[3], "Done: List");
  assert.equal(await page.$eval("main", (main) => main.scrollWidth), 320);
  assert.deepEqual(problems, []);
});
