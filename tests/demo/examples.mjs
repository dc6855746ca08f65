// The small examples and the recipes.
import assert from "node:assert/strict";
import { test } from "node:test";
import { PHONE, address, browser, focusedText, linksOf, open, visit } from "./helpers.mjs";

test("the playground shows a parse error and keeps the last good tracks", async () => {
  const page = await browser.newPage();
  await page.goto(`${address}#/grid`);
  await page.getByLabel("columns").fill("100, 50");
  await page.getByLabel("columns").fill("100, 2x");
  await page.locator("output").getByText('"2x" (track 2').waitFor();
  assert.equal((await page.locator(".board > .tile").boundingBox()).width, 50);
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

test("a double-click answers one question, and each question starts on Cancel", async () => {
  const { page } = await open("#/recipes");
  await page.getByRole("button", { name: "Clean up the drafts" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Delete" }).dblclick({ delay: 60 });
  await page.getByRole("dialog", { name: "Delete Roadmap?" }).waitFor();
  assert.equal(await focusedText(page), "Cancel");
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await page.getByRole("dialog", { name: "Delete Minutes?" }).waitFor();
  assert.equal(await focusedText(page), "Cancel");
  await page.keyboard.press("Enter");
  await page.getByText("Drafts: Minutes").waitFor();
});

test("the confirmation recipe does not focus its hidden button, which would force a layout", async () => {
  const { page } = await open("#/recipes");
  await page.addInitScript(() => {
    const { focus } = HTMLElement.prototype;
    window.hiddenTargets = [];
    HTMLElement.prototype.focus = function (...given) {
      if (this.closest("dialog:not([open])")) window.hiddenTargets.push(this.textContent);
      focus.apply(this, given);
    };
  });
  await page.reload();
  await page.getByRole("button", { name: "Clean up the drafts" }).waitFor();
  assert.deepEqual(await page.evaluate(() => window.hiddenTargets), []);
});

test("the router recipe shows its address, follows the theme, and adds no step to Back", async () => {
  const { page } = await open("#/recipes", { colorScheme: "light" });
  const [frame, steps] = [page.frameLocator("iframe"), await page.evaluate(() => history.length)];
  await frame.getByRole("link", { name: "Settings" }).click();
  await frame.getByRole("tab", { name: "Billing" }).click();
  await frame.getByText("/settings?tab=billing").waitFor();
  assert.equal(await page.evaluate(() => history.length), steps);
  await page.getByRole("button", { name: "Dark theme" }).click();
  await frame.locator("html[data-theme=dark]").waitFor();
});

test("the form takes real addresses only, the terms close, and a new tab is selected and in sight", async () => {
  const { page } = await open("#/modal", { viewport: PHONE });
  for (const [email, isValid] of [["@example.com", false], ["a b@example.com", false], ["a@@example.com", false], [" Ann@Example.com", true]]) {
    await page.getByRole("button", { name: "Invite someone" }).click();
    await page.getByLabel("Email").fill(email);
    await page.keyboard.press("Enter");
    await page.getByText(isValid ? "Invited Ann@Example.com" : "Use an address such").first().waitFor();
    await page.keyboard.press("Escape");
  }
  for (const names of [["Accept"], ["Decline", "Yes, decline"]]) {
    for (const name of ["Read the terms", ...names]) await page.getByRole("button", { name, exact: true }).click();
    await page.waitForFunction(() => !document.querySelector(":modal"));
  }
  await visit(page, "#/tabs");
  for (const number of [4, 5, 6]) {
    await page.getByRole("button", { name: "Add" }).click();
    await page.getByRole("tab", { name: `Note ${number}`, selected: true }).waitFor();
    await page.waitForFunction(() => {
      const tab = document.querySelector(".live [aria-selected=true]");
      return tab.getBoundingClientRect().right <= tab.parentElement.getBoundingClientRect().right + 1;
    });
  }
});

test("at 360 px, every label of the DockPanel example has room, and a card can cross its breakpoint", async () => {
  const { page } = await open("#/dock-panel", { viewport: PHONE });
  for (const bar of [0, 2, 1, 1, 3, 3, 0, 2]) {
    await page.locator(".live .tile").nth(bar).click();
    const cut = await page.$$eval(".live :is(.tile, .cell)", (all) => all.filter((it) => it.scrollWidth > it.clientWidth || it.scrollHeight > it.clientHeight).map((it) => it.textContent));
    assert.deepEqual(cut, []);
  }
  await visit(page, "#/by-width");
  const isSideBySide = async () => (await page.getByText("Total", { exact: true }).first().boundingBox()).y === (await page.getByText("Trend", { exact: true }).first().boundingBox()).y;
  assert.equal(await isSideBySide(), false);
  await page.getByRole("separator", { name: "Width of the cards" }).press("End");
  assert.equal(await isSideBySide(), true);
});

test("at 360 px, no example clips its readout", async () => {
  const { page } = await open("#/splitter", { viewport: PHONE });
  await page.getByRole("separator", { name: "Second" }).press("ArrowLeft");
  for (const link of ["#/splitter", "#/sortable", "#/selectable", "#/tree", "#/grid"]) {
    await visit(page, link);
    assert.deepEqual(await page.$$eval(".live.small", (all) => all.filter((it) => it.scrollWidth > it.clientWidth).map((it) => it.textContent)), []);
  }
});

test("the examples of Selectable, Tree and CommandPalette work", async () => {
  const { page, problems } = await open("#/selectable", { viewport: PHONE, reducedMotion: "reduce" });
  const shows = (text) => page.locator(".live output").getByText(text, { exact: true }).waitFor();
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await page.getByRole("option", { name: "Beach" }).click();
  await press("Shift+ArrowRight");
  await shows("Selected: Beach, Boats");
  await page.getByRole("row", { name: "Bakery" }).click();
  await press("r", "Enter");
  await shows("Opened 104");
  await page.getByRole("option", { name: "Ebb" }).click();
  await press("Shift+ArrowDown", "Alt+ArrowDown");
  await shows("Neap, Ebb, Flood, Slack, Spring");
  await visit(page, "#/tree");
  await page.getByRole("button", { name: "Find Bergen" }).click();
  await page.getByRole("treeitem", { name: "Bergen", selected: true }).waitFor();
  await visit(page, "#/command-palette");
  await page.getByRole("button", { name: "Find a command" }).click();
  await page.getByRole("combobox").fill("title sort");
  await press("Enter");
  await shows("You ran Title.");
  assert.deepEqual(problems, []);
});
