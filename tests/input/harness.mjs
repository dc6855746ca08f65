// Declares tests of a fixture, and runs each in a page of the browser that BROWSER names.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { launch, popupOf, problemsOf, serve } from "../../scripts/lib/browser.mjs";
import { drive, engine } from "./driver.mjs";

export { engine };
/** Milliseconds after which a resting finger has both picked up an item and opened its menu. */
export const LONG_PRESS = 500;

const address = await serve(process.env.FIXTURES ?? "target/sites/fixtures");
const browser = await launch();
const viewport = { width: 1200, height: 900 };
// A new context would double the time that a page takes to load.
const usualContext = engine === "chromium" ? await browser.newContext({ viewport }) : browser;
after(() => browser.close());

let waiting;

/** Declares the tests of `load` all at once. Otherwise the browser would close when the first file's had ended. */
export async function declareTogether(load) {
  waiting = [];
  await load();
  for (const [name, body] of waiting) test(name, body);
}

const declare = (name, body) => (waiting ? waiting.push([name, body]) : test(name, body));

// Only Chromium reports the browser's own messages, such as that a field cannot be focused.
const consoleOf = (page) => (engine === "chromium" ? problemsOf(page) : undefined);

/** A page of its own, with the `options` of Playwright's context. */
async function openPage(options) {
  const page = await browser.newPage({ viewport, ...options });
  return { page, problems: consoleOf(page), leave: () => page.close() };
}

/** A window that gets the compiled wasm from its opener, which makes each load five times as fast. */
async function openWindow() {
  const opener = await usualContext.newPage();
  await opener.goto(`${address}opener.html`);
  const page = await popupOf(opener);
  const problems = consoleOf(page);
  await page.goto(`${address}?desk`);
  const driver = drive(page, problems);
  await driver.resize(viewport);
  await driver.resetInput(viewport);
  return { page, problems, close: () => Promise.all([page.close(), opener.close()]) };
}

let spare;

/** Each test loads a new document. One that passes hands its window on. */
async function reuseWindow() {
  const window = spare ?? (await openWindow());
  spare = undefined;
  async function leave(driver) {
    // After Tab has left the page, Firefox keeps the focus in its toolbar, and `:focus` matches nothing.
    if (!driver || !(await window.page.evaluate(() => document.hasFocus()))) return window.close();
    await driver.resetInput(viewport);
    window.problems?.splice(0);
    spare = window;
  }
  return { ...window, leave };
}

/** Runs in the page. */
function stateOfPage() {
  const name = (element) => element.cloneNode().outerHTML.slice(0, 120);
  const overlays = [...document.querySelectorAll(":modal, :popover-open")].map(name);
  return JSON.stringify({ hasFocus: document.hasFocus(), focused: name(document.activeElement), overlays, log: document.body.dataset.log });
}

function run(name, query, check, getPage) {
  declare(name, async (context) => {
    const { page, problems, leave } = await getPage();
    const driver = drive(page, problems);
    let hasPassed = false;
    try {
      await driver.load(`${address}?${query}`);
      await check(driver);
      assert.deepEqual((await driver.warnings()).filter((it) => !driver.expectedWarning?.test(it)), []);
      hasPassed = true;
    } catch (error) {
      for (const warning of await driver.warnings().catch(() => [])) context.diagnostic(`The page said: ${warning}`);
      context.diagnostic(`The page had: ${await page.evaluate(stateOfPage).catch(String)}`);
      throw error;
    } finally {
      await page.evaluate(() => localStorage.clear()).catch(() => {});
      await leave(hasPassed && driver);
    }
  });
}

export const scenario = (name, query, check) => run(name, query, check, reuseWindow);

/** For what needs Playwright's touch, roles or emulation. These can outlast a test, so it has its own page. */
export function chromiumScenario(name, query, check, options) {
  if (engine === "chromium") run(name, query, check, () => openPage(options));
}
