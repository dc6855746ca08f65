// The mail client.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import axe from "axe-core";
import { answer, assertAccessible, isInSight, open } from "./helpers.mjs";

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
  await list.getByRole("option", { name: "Dairy" }).tap();
  assert.deepEqual([(await reader.boundingBox()).width, await list.isVisible()], [320, false]);
  await assertAccessible(page, "reading");
  await page.getByRole("button", { name: "More" }).tap();
  await page.getByRole("menuitem", { name: "Delete" }).tap();
  await page.getByRole("dialog", { name: "Friday's delivery" }).getByRole("button", { name: "Delete" }).tap();
  await list.waitFor();
  assert.equal(await list.getByRole("option", { name: "Dairy" }).count(), 0);

  await page.getByRole("button", { name: "Compose" }).tap();
  assert.deepEqual(await page.getByRole("dialog").boundingBox(), { x: 0, y: 0, width: 320, height: 640 });
  await page.getByLabel("To", { exact: true }).fill("dairy@example.com");
  await page.getByRole("button", { name: "Send" }).tap();
  await page.waitForSelector("#compose-subject:invalid:focus");
  await assertAccessible(page, "composing");
  await page.getByLabel("Subject").fill("More milk");
  await page.getByRole("button", { name: "Send" }).tap();
  await page.getByRole("button", { name: "Folders" }).tap();
  await page.getByRole("dialog").getByRole("button", { name: "Sent" }).tap();
  await list.getByRole("option", { name: "More milk" }).tap();
  await reader.waitFor();
  assert.deepEqual(problems, []);
});

test("the mail client on a desktop: three panes, a context menu and remembered splitters", async () => {
  const { page, problems } = await open("#/mail/full-window", { viewport: { width: 1200, height: 800 } });
  const list = page.locator(".messages");
  await list.getByRole("option", { name: "Bakery" }).click({ button: "right" });
  await page.getByRole("menuitem", { name: "Archive" }).click();
  assert.equal(await list.getByRole("option", { name: "Bakery" }).count(), 0);
  await page.getByRole("separator", { name: "Width of the list" }).press("ArrowRight");
  await page.reload();
  await list.waitFor();
  const { x, width } = await list.boundingBox();
  assert.deepEqual([x, width], [191, 330]);
  assert.deepEqual(problems, []);
});

test("Compose asks before it drops a draft, and shows the field that is wrong", async () => {
  const { page, problems } = await open("#/mail/full-window", { viewport: { width: 800, height: 400 } });
  const [compose, to] = [page.getByRole("dialog", { name: "New message" }), page.getByLabel("To", { exact: true })];
  await page.getByRole("button", { name: "Compose" }).click();
  await page.keyboard.press("Escape");
  await compose.waitFor({ state: "hidden" });
  await page.getByRole("button", { name: "Compose" }).click();
  await page.getByLabel("Subject").fill("Hello");
  for (let time = 0; time < 3; time += 1) {
    await page.keyboard.press("Escape");
    await page.getByRole("dialog", { name: "Delete this draft?" }).waitFor();
    await page.keyboard.press("Escape");
    await page.getByRole("dialog", { name: "Delete this draft?" }).waitFor({ state: "hidden" });
  }
  for (const address of ["a@.", "a@@b.c", "a@b.c d@e.f", "a b@c.d", "Ann <ann@example.com", "a@b..c", "", "Ann <a@b.com>, Carl <c@d.com>"]) {
    await to.fill(address);
    await page.getByLabel("Message", { exact: true }).fill("\n".repeat(9));
    await page.getByRole("button", { name: "Send" }).click();
    await page.waitForSelector("#compose-to:invalid:focus");
    assert.ok(await to.evaluate(isInSight), address);
  }
  await to.fill("");
  await page.keyboard.type("ann@example.com, carl@example.com");
  await page.getByRole("button", { name: "Send" }).click();
  await page.getByRole("button", { name: "Folders" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Sent" }).click();
  assert.equal(await page.locator(".messages b").first().textContent(), "ann, carl");
  await page.getByRole("button", { name: "Compose" }).click();
  assert.equal(await to.inputValue(), "");
  assert.deepEqual(problems, []);
});

test("the reader wraps long text at 360 px, and starts each message at its top", async () => {
  const { page } = await open("#/mail/full-window", { viewport: { width: 360, height: 300 }, reducedMotion: "reduce" });
  const [list, reader] = [page.locator(".messages"), page.locator(".reader")];
  await page.getByRole("button", { name: "Compose" }).click();
  await page.getByLabel("To", { exact: true }).fill(`${"a".repeat(70)}@example.com`);
  await page.getByLabel("Subject").fill("b".repeat(90));
  await page.getByRole("button", { name: "Send" }).click();
  await page.getByRole("button", { name: "Folders" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Sent" }).click();
  await list.getByRole("option").first().dblclick();
  assert.equal(await reader.evaluate((it) => it.scrollWidth - it.clientWidth), 0);
  await page.setViewportSize({ width: 800, height: 240 });
  assert.ok(await reader.evaluate((it) => (it.scrollTo(0, 50), it.scrollTop)));
  await list.getByRole("option").last().click();
  await page.waitForFunction(() => document.querySelector(".reader").scrollTop === 0);
  assert.ok(await reader.evaluate((it) => it.scrollHeight > it.clientHeight));
});

test("the mailbox outlasts its page, a message comes back from Archive, and the toolbar keeps the focus", async () => {
  const { page, problems } = await open("#/mail", { viewport: { width: 1400, height: 900 } });
  const row = page.getByRole("option", { name: "Roastery" });
  await page.locator(".toolbar").getByRole("button", { name: "Archive" }).press("Enter");
  await row.waitFor({ state: "detached" });
  assert.equal(await page.evaluate(() => document.activeElement.ariaLabel), "Archive");
  await page.getByRole("link", { name: "Fill the window" }).click();
  await page.getByRole("link", { name: "Back to its source" }).waitFor();
  await page.locator(".folders:visible").getByRole("button", { name: "Archive" }).click();
  await row.click();
  await page.getByRole("button", { name: "Unarchive" }).click();
  await page.getByRole("button", { name: "Inbox" }).click();
  await row.click();
  await page.getByRole("button", { name: "Delete" }).press("Enter");
  await page.getByRole("dialog").getByRole("button", { name: "Delete" }).press("Enter");
  await row.waitFor({ state: "detached" });
  await page.waitForSelector(".toolbar [aria-label=Delete][aria-disabled=true]:focus");
  assert.deepEqual(problems, []);
});

test("several messages are archived and deleted at once, and the focus stays in the app", async () => {
  const { page, problems } = await open("#/mail/full-window", { viewport: { width: 1200, height: 800 }, reducedMotion: "reduce" });
  const senders = () => page.locator(".messages b").allTextContents();
  await page.getByRole("option").first().click();
  const all = await senders();
  await page.keyboard.press("Shift+ArrowDown");
  await page.getByText("2 messages are selected").waitFor();
  await page.keyboard.press("Alt+A");
  await page.waitForSelector(`[role=option]:has-text('${all[2]}'):focus`);
  assert.deepEqual(await senders(), all.slice(2));
  await page.keyboard.press("Control+a");
  await page.getByLabel("Search the folder").fill(all[2]);
  await page.getByRole("button", { name: "Archive" }).first().click();
  await page.getByLabel("Search the folder").fill("");
  assert.deepEqual(await senders(), all.slice(3), "what a search hides is left alone");
  await page.getByRole("option").first().press("Control+a");
  await page.keyboard.press("Delete");
  await answer(page, `Delete ${all.length - 3} messages?`, "Delete");
  await page.getByText("No messages").waitFor();
  await page.waitForSelector("[type=search]:focus");
  assert.deepEqual(problems, []);
});

test("a draft outlasts Back, and the example's keys work only inside it", async () => {
  const { page, problems } = await open("#/start", { viewport: { width: 1400, height: 900 }, reducedMotion: "reduce" });
  await page.getByRole("navigation").getByRole("link", { name: "A mail client" }).click();
  await page.getByRole("heading", { name: "A mail client" }).click();
  await page.keyboard.press("Delete");
  await page.keyboard.press("Control+k");
  await page.getByRole("dialog", { name: "Search" }).waitFor();
  await page.keyboard.press("Escape");
  await page.getByRole("option").first().click();
  await page.keyboard.press("Control+k");
  await page.waitForSelector("[type=search]:focus");
  await page.getByRole("button", { name: "Compose" }).click();
  await page.keyboard.type("ann@example.com");
  await page.getByLabel("Subject").fill("Hello");
  await page.goBack();
  await page.getByRole("heading", { name: "Start", exact: true }).click();
  await page.goForward();
  await page.getByRole("dialog", { name: "New message" }).waitFor();
  assert.deepEqual(await page.$$eval("#compose input", (all) => all.map((it) => it.value)), ["ann@example.com", "Hello"]);
  const warnings = [];
  page.on("dialog", (dialog) => (warnings.push(dialog.type()), dialog.accept()));
  await page.reload();
  assert.deepEqual(warnings, ["beforeunload"]);
  assert.deepEqual(problems, []);
});
