// The IDE.
import assert from "node:assert/strict";
import { test } from "node:test";
import axe from "axe-core";
import { PHONE, answer, assertAccessible, drag, mainTop, open, openTwice } from "./helpers.mjs";

const DESKTOP = { viewport: { width: 1200, height: 800 }, reducedMotion: "reduce" };
const rowsOf = (page) => page.$$eval("[role=treeitem]", (rows) => rows.map((row) => ".".repeat(row.ariaLevel - 1) + row.textContent).join(" "));
const isAtPrompt = () => {
  const [prompt, terminal] = [".terminal input", ".terminal"].map((it) => document.querySelector(it).getBoundingClientRect());
  return prompt.height > 0 && prompt.top >= terminal.top && prompt.bottom <= terminal.bottom;
};

test("the IDE fills the window, and its layout and documents outlast a reload", async () => {
  const { page, problems } = await open("#/ide/full-window", { viewport: { width: 1200, height: 800 } });
  const { y, width, height } = await page.locator(".ide").boundingBox();
  assert.deepEqual([width, Math.round(y + height)], [1200, 800]);
  await page.getByRole("treeitem", { name: "README.md" }).dblclick();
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
  await page.getByRole("treeitem", { name: "README.md" }).dblclick();
  await page.waitForSelector("[role=treeitem][aria-selected=true]:has-text('README.md')");
  assert.deepEqual(problems, []);
});

test("the IDE on a phone shows what is opened, each time, and keeps a hidden tool's text", async () => {
  const { page, problems } = await open("#/ide/full-window", { viewport: { width: 390, height: 700 }, hasTouch: true });
  const shows = (name) => page.waitForSelector(`[role=tab][aria-selected=true]:has-text('${name}')`);
  for (const file of ["main.rs", "main.rs", "README.md"]) {
    await page.getByRole("tab", { name: "Files" }).tap();
    await page.getByRole("treeitem", { name: file }).tap();
    await shows(file);
  }
  await page.getByRole("button", { name: "Count the lines" }).click();
  await page.getByRole("textbox", { name: "Command", exact: true }).fill("kept");
  await page.keyboard.press("Control+Alt+W");
  assert.equal(await page.getByRole("tab", { name: "README.md" }).count(), 1, "a file that is out of sight stays open");
  for (const count of [0, 1]) {
    await page.getByRole("menuitem", { name: "View" }).click();
    await page.getByRole("menuitemcheckbox", { name: "Terminal" }).click();
    assert.equal(await page.getByRole("tab", { name: "Terminal" }).count(), count);
  }
  assert.equal(await page.getByRole("textbox", { name: "Command", exact: true }).inputValue(), "kept");
  await page.reload();
  await shows("Terminal");
  assert.match(await page.locator(".status").textContent(), /README.md, 5 lines/);
  assert.deepEqual(problems, []);
});

test("the IDE and the mail client have the keys that their users would try", async () => {
  const { page, problems } = await open("#/ide/full-window", { viewport: { width: 1200, height: 800 } });
  await page.getByRole("textbox", { name: "main.rs" }).click();
  await page.keyboard.press("Control+`");
  await page.getByRole("tab", { name: "Tasks" }).waitFor({ state: "detached" });
  await page.keyboard.press("Control+Shift+F");
  await page.waitForSelector("[aria-label='Search in files']:focus");
  for (const [keys, tab] of [["Control+`", "Terminal"], ["Control+Shift+M", "Tasks"]]) {
    await page.keyboard.press(keys);
    await page.waitForSelector(`[data-active] > [aria-selected=true]:has-text('${tab}')`);
  }
  await page.getByRole("textbox", { name: "main.rs" }).click();
  await page.keyboard.press("Control+Alt+W");
  await page.getByRole("tab", { name: "main.rs" }).waitFor({ state: "detached" });
  const mail = await open("#/mail/full-window", { viewport: { width: 1200, height: 800 } });
  await mail.page.getByRole("button", { name: "Compose" }).waitFor();
  await mail.page.keyboard.press("Alt+C");
  await mail.page.getByRole("dialog").waitFor();
  assert.deepEqual([...problems, ...mail.problems], []);
});

test("the IDE's terminal wraps, keeps its history, and leaves the page still", async () => {
  const { page } = await open("#/ide", { viewport: PHONE });
  await page.getByRole("tab", { name: "Terminal" }).click();
  const [command, terminal] = [page.getByRole("textbox", { name: "Command", exact: true }), page.locator(".terminal")];
  await command.focus();
  await page.$eval(".ide", (ide) => ide.scrollIntoView({ block: "center" }));
  const top = await mainTop(page);
  for (const line of ["cat tide.rs", "cat main.rs", "x".repeat(80)]) {
    await page.keyboard.type(`${line}\n`);
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
  }
  const left = await terminal.evaluate((it) => [it.scrollWidth - it.clientWidth, Math.abs(Math.round(it.scrollTop))]);
  assert.deepEqual([await mainTop(page), left], [top, [0, 0]]);
  for (const state of ["hidden", "visible"]) {
    await page.keyboard.press("Control+`");
    await terminal.waitFor({ state });
  }
  await page.getByRole("link", { name: "Fill the window" }).click();
  await page.getByRole("link", { name: "Back to its source" }).waitFor();
  assert.match(await terminal.textContent(), /\$ cat tide\.rs/);
});

test("the IDE's search goes to its line or says that it has none, and the status bar shows the focus", async () => {
  const { page, problems } = await open("#/ide/full-window", { viewport: { width: 390, height: 320 }, colorScheme: "light" });
  for (const result of ["last", "first", "last"]) {
    await page.getByRole("tab", { name: "Search" }).click();
    const row = page.locator(".list:visible button")[result]();
    const expected = await row.locator("span").textContent();
    await row.click();
    await page.waitForSelector("textarea:focus");
    const [selected, isVisible] = await page.$eval("textarea:focus", (field) => {
      const [editor, line] = [field.closest(".editor"), field.value.slice(0, field.selectionStart).split("\n").length];
      const y = line * parseFloat(getComputedStyle(field).lineHeight) - editor.scrollTop;
      return [field.value.slice(field.selectionStart, field.selectionEnd).trim(), y > 0 && y < editor.clientHeight];
    });
    assert.deepEqual([selected, isVisible], [expected, true]);
  }
  await page.getByRole("tab", { name: "Search" }).click();
  await page.getByLabel("Search in files").fill("period).COS");
  assert.deepEqual(await page.locator(".list:visible span").evaluateAll((all) => all.map((it) => it.scrollWidth <= it.clientWidth && it.getBoundingClientRect().right <= 390)), [true]);
  await page.getByLabel("Search in files").fill("zebra");
  await page.getByRole("status").getByText("No line has “zebra”.").waitFor();
  await page.keyboard.press("Tab");
  const colors = await page.locator(".status button").evaluate((it) => (it.focus(), [getComputedStyle(it).outlineColor, getComputedStyle(it.parentElement).backgroundColor]));
  assert.deepEqual(colors, ["rgb(255, 255, 255)", "rgb(91, 63, 212)"]);
  assert.deepEqual(problems, []);
});

test("the IDE's tree reveals the active file, and renames, moves and deletes files", async () => {
  const { page, problems } = await open("#/ide/full-window", DESKTOP);
  const row = (name) => page.getByRole("treeitem", { name });
  await page.getByRole("tab", { name: "tide.rs" }).click();
  await page.getByRole("treeitem", { name: "tide.rs", selected: true }).waitFor();
  await row("tide.rs").click();
  await page.keyboard.press("F2");
  await page.getByRole("textbox", { name: "Name" }).fill("sea.rs");
  await page.keyboard.press("Enter");
  await page.getByRole("tab", { name: "sea.rs" }).waitFor();
  await page.waitForSelector("[role=treeitem]:has-text('sea.rs'):focus");
  await page.keyboard.press("Alt+ArrowUp");
  await row("Cargo.toml").click();
  await row("README.md").click({ modifiers: ["Shift"] });
  await drag(page, row("README.md"), row("data"));
  assert.equal(await rowsOf(page), "data .harbors.csv .sources.md .Cargo.toml .README.md src .sea.rs .main.rs");
  await row("main.rs").click({ button: "right" });
  await page.getByRole("menuitem", { name: "Move to" }).click();
  await page.getByRole("menuitem", { name: "The top level" }).click();
  await row("src").click({ button: "right" });
  await page.getByRole("menuitem", { name: "Delete" }).click();
  await answer(page, "Delete src?", "Delete");
  await page.waitForSelector("[role=treeitem]:has-text('main.rs'):focus");
  await page.reload();
  await row("data").waitFor();
  assert.equal(await page.getByRole("tab", { name: "sea.rs" }).count(), 0);
  for (const [button, rows] of [["Cancel", "data .harbors.csv .sources.md .Cargo.toml .README.md main.rs"], ["Revert", "data .harbors.csv .sources.md src .main.rs .tide.rs Cargo.toml README.md"]]) {
    await page.getByRole("menuitem", { name: "File" }).click();
    await page.getByRole("menuitem", { name: "Revert all files" }).click();
    await answer(page, "Revert all files?", button);
    assert.equal(await rowsOf(page), rows);
  }
  assert.deepEqual(problems, []);
});

test("the IDE's palette has its menus' commands and its files", async () => {
  const { page, problems } = await open("#/ide", DESKTOP);
  await page.evaluate(axe.source);
  await page.getByRole("textbox", { name: "main.rs" }).click();
  await page.keyboard.press("Control+p");
  await page.getByRole("option").first().waitFor();
  assert.deepEqual(await page.locator("[role=option] [data-attached-part=name]").allTextContents(), [
    "Close", "Close all files", "Revert all files", "Files", "Search", "Terminal", "Tasks", "Reset the layout",
    "main.rs", "tide.rs", "harbors.csv", "sources.md", "Cargo.toml", "README.md",
  ]);
  await assertAccessible(page, "the palette", ":modal");
  await page.keyboard.type("harb\n");
  await page.getByRole("textbox", { name: "harbors.csv" }).waitFor();
  await page.getByRole("treeitem", { name: "harbors.csv", selected: true }).waitFor();
  assert.deepEqual(problems, []);
});

test("the IDE in two tabs keeps what was typed in each", async () => {
  const [first, second] = await openTwice("#/ide/full-window");
  for (const [page, other, text] of [[first, second, "one"], [second, first, "two"]]) {
    await page.getByRole("textbox", { name: "main.rs" }).press("Control+End");
    await page.keyboard.type(text);
    await other.waitForFunction((end) => document.querySelector("textarea[aria-label='main.rs']").value.endsWith(end), text);
  }
  await first.reload();
  assert.match(await first.getByRole("textbox", { name: "main.rs" }).inputValue(), /onetwo$/);
});

test("the terminal stays at its prompt when it is resized, moved or shown, and a click goes to the prompt", async () => {
  const { page } = await open("#/ide/full-window", DESKTOP);
  const tab = (name) => page.getByRole("tab", { name });
  await page.locator(".terminal").click();
  await page.keyboard.type("cat tide.rs\ncat main.rs\ncat main.rs\n");
  await page.locator(".terminal").getByText("$ cat main.rs").waitFor();
  for (const act of [
    () => page.locator("[role=separator][aria-orientation=horizontal]").press("ArrowDown"),
    () => drag(page, tab("Terminal"), page.getByRole("tree")),
    async () => (await tab("Search").click(), page.getByRole("button", { name: "Count the lines" }).click()),
  ]) {
    await act();
    await page.waitForFunction(isAtPrompt);
  }
});
