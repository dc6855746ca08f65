// The IDE.
import assert from "node:assert/strict";
import { test } from "node:test";
import { PHONE, mainTop, open } from "./helpers.mjs";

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
  await page.keyboard.press("Control+`");
  await page.getByRole("tab", { name: "Tasks" }).waitFor({ state: "detached" });
  await page.keyboard.press("Control+Shift+F");
  await page.waitForSelector("[aria-label='Search in files']:focus");
  for (const [keys, tab] of [["Control+`", "Terminal"], ["Control+Shift+M", "Tasks"]]) {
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

test("the IDE's terminal wraps, keeps its history, and leaves the page still", async () => {
  const { page } = await open("#/ide", { viewport: PHONE });
  await page.getByRole("tab", { name: "Terminal" }).click();
  const [command, terminal] = [page.getByRole("textbox", { name: "Command" }), page.locator(".terminal")];
  await command.focus();
  await page.$eval(".ide", (ide) => ide.scrollIntoView({ block: "center" }));
  const top = await mainTop(page);
  for (const line of ["cat tide.rs", "cat main.rs", "x".repeat(80)]) {
    await page.keyboard.type(`${line}\n`);
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
  }
  const left = await terminal.evaluate((it) => [it.scrollWidth - it.clientWidth, it.scrollHeight - it.clientHeight - Math.round(it.scrollTop)]);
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
  await page.getByLabel("Search in files").fill("zebra");
  await page.getByRole("status").getByText("No line has “zebra”.").waitFor();
  await page.keyboard.press("Tab");
  const colors = await page.locator(".status button").evaluate((it) => (it.focus(), [getComputedStyle(it).outlineColor, getComputedStyle(it.parentElement).backgroundColor]));
  assert.deepEqual(colors, ["rgb(255, 255, 255)", "rgb(91, 63, 212)"]);
  assert.deepEqual(problems, []);
});
