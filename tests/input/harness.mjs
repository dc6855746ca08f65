// One way to drive a fixture in the browser that BROWSER names.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import axe from "axe-core";
import { launch, problemsOf, serve } from "../../scripts/lib/browser.mjs";

export const engine = process.env.BROWSER ?? "chromium";
const inFirefox = engine === "firefox";
const address = await serve(process.env.FIXTURES ?? "target/sites/fixtures");
const browser = await launch();
const viewport = { width: 1200, height: 900 };
// A new context would double the time that a page takes to load.
const usualContext = engine === "chromium" ? await browser.newContext({ viewport }) : browser;
after(() => browser.close());

const warningsOf = async (page, problems) => [...problems, ...((await page.problems?.()) ?? [])];

function drive(page, problems) {
  const settle = () => page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done, 5))));
  const settled = (act) => async (...given) => {
    await act(...given);
    await settle();
  };
  const rect = (selector) => page.$eval(selector, (it) => it.getBoundingClientRect().toJSON());
  const centre = async (selector) => {
    const { x, y, width, height } = await rect(selector);
    return [x + width / 2, y + height / 2].map(Math.round);
  };
  const focused = () => page.evaluate(() => document.activeElement.id);
  const has = (selector) => page.evaluate((it) => document.querySelector(it) !== null, selector);
  const press = settled((key) => page.keyboard.press(key));
  return {
    page, settle, rect, centre, focused, has, press,
    run: settled((script, given) => page.evaluate(script, given)),
    click: settled(async (selector) => page.mouse.click(...(await centre(selector)))),
    rightClick: settled(async (selector) => {
      const [clientX, clientY] = await centre(selector);
      if (engine !== "webkit") return page.mouse.click(clientX, clientY, { button: "right" });
      // WebKitGTK's driver lets go of the left button in place of the right, which then stays down.
      await page.mouse.move(clientX, clientY);
      return page.evaluate((at) => void document.elementFromPoint(at.clientX, at.clientY)
        .dispatchEvent(new MouseEvent("contextmenu", { ...at, bubbles: true, cancelable: true })), { clientX, clientY });
    }),
    middleClick: settled(async (selector) => {
      if (engine !== "webkit") return page.mouse.click(...(await centre(selector)), { button: "middle" });
      // As for the right button.
      return page.$eval(selector, (it) => void it.dispatchEvent(new MouseEvent("auxclick", { button: 1, bubbles: true, cancelable: true })));
    }),
    doubleClick: settled(async (selector) => page.mouse.click(...(await centre(selector)), { clickCount: 2, count: 2 })),
    hover: settled(async (selector) => page.mouse.move(...(await centre(selector)), { steps: 2 })),
    /** Presses `key` while Shift is held. */
    shift: settled(async (key) => {
      await page.keyboard.down("Shift");
      await page.keyboard.press(key);
      await page.keyboard.up("Shift");
    }),
    wait: (milliseconds) => page.evaluate((it) => new Promise((done) => setTimeout(done, it)), milliseconds),
    until: (selector) => page.waitForSelector(selector),
    /** Adds a stylesheet after ours, as an app's would be. */
    addCss: settled((css) => page.evaluate((text) => void (document.head.appendChild(document.createElement("style")).textContent = text), css)),
    /** Puts HTML in `#slot`, for what the same test does in a bare element. */
    fill: settled((html) => page.evaluate((text) => void (document.querySelector("#slot").innerHTML = text), html)),
    async assertAccessible() {
      await page.evaluate(axe.source);
      const found = await page.evaluate(async () => {
        const { violations } = await window.axe.run({ runOnly: ["wcag2a", "wcag2aa", "wcag21aa"] });
        return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`));
      });
      assert.deepEqual(found, []);
    },
    /** The rounded x, y, width and height. */
    box: async (selector) => {
      const { x, y, width, height } = await rect(selector);
      return [x, y, width, height].map((pixels) => Math.round(pixels) + 0);
    },
    reload: settled(async () => {
      await page.goto(await page.evaluate(() => `${location.href}&again`));
      await page.waitForSelector("[data-attached]");
    }),
    warnings: () => warningsOf(page, problems),
    clickAt: settled((x, y) => page.mouse.click(x, y)),
    resize: settled((size) => (inFirefox ? page.setViewport(size) : page.setViewportSize(size))),
    log: () => page.evaluate(() => document.body.dataset.log?.trim() ?? ""),
    expect: async (selector) => assert.ok(await has(selector), `nothing matches ${selector}`),
    refute: async (selector) => assert.ok(!(await has(selector)), `something matches ${selector}`),
    /** Holds the pointer down at `from`, and moves it to `to`. */
    dragTo: settled(async (from, to) => {
      await page.mouse.move(...from);
      await page.mouse.down();
      await page.mouse.move(...to, { steps: 4 });
    }),
    release: settled(() => page.mouse.up()),
    /** A finger that comes down on the first point and lifts from the last. At a selector it waits for that. */
    touch: settled(async (...points) => {
      const session = await page.context().newCDPSession(page);
      for (const [index, point] of points.entries()) {
        const [x, y] = point;
        if (typeof point === "string") await page.waitForSelector(point);
        else await session.send("Input.dispatchTouchEvent", { type: index ? "touchMove" : "touchStart", touchPoints: [{ x, y }] });
        await settle();
      }
      await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
      await settle();
    }),
    /** The id of the focused element after each key. */
    async walk(...keys) {
      const ids = [];
      for (const key of keys) {
        await press(key);
        ids.push(await focused());
      }
      return ids;
    },
  };
}

let waiting;

/** Declares the tests of `load` all at once. Otherwise the browser would close when the first file's had ended. */
export async function declareTogether(load) {
  waiting = [];
  await load();
  for (const [name, body] of waiting) test(name, body);
}

const declare = (name, body) => (waiting ? waiting.push([name, body]) : test(name, body));

/** A page of its own, with the `options` of Playwright's context if there are any. */
async function openPage(options) {
  const page = await (options ? browser.newPage({ viewport, ...options }) : usualContext.newPage());
  return { page, problems: problemsOf(page), leave: () => page.close() };
}

let spare;

/** Chromium takes longer to start a page than to run most tests, so a test that passes hands its page on. */
async function reusePage() {
  const { page, problems } = spare ?? (await openPage());
  spare = undefined;
  async function leave(hasPassed) {
    if (!hasPassed) return page.close();
    await page.goto("about:blank");
    await page.mouse.up();
    await page.setViewportSize(viewport);
    await page.mouse.move(viewport.width - 10, viewport.height - 10);
    problems.length = 0;
    spare = { page, problems };
  }
  return { page, problems, leave };
}

async function attempt(context, query, check, getPage) {
  const { page, problems, leave } = await getPage();
  page.setDefaultTimeout?.(15_000);
  let hasPassed = false;
  try {
    await page.goto(`${address}?${query}`);
    await page.waitForSelector("[data-attached]:not(dialog), #open");
    const driver = drive(page, problems);
    await driver.settle();
    await check(driver);
    assert.deepEqual((await driver.warnings()).filter((it) => !driver.expectedWarning?.test(it)), []);
    hasPassed = true;
  } catch (error) {
    for (const warning of await warningsOf(page, problems).catch(() => [])) context.diagnostic(`The page said: ${warning}`);
    throw error;
  } finally {
    await page.evaluate(() => localStorage.clear()).catch(() => {});
    await leave(hasPassed);
  }
}

// On a busy machine, a test fails in WebKitGTK about once in 400 and then passes when repeated.
// The limit is for the whole run, so that anything more frequent still fails it.
let retriesLeft = engine === "webkit" ? 4 : 0;

function run(name, query, check, getPage) {
  declare(name, async (context) => {
    try {
      await attempt(context, query, check, getPage);
    } catch (error) {
      if (retriesLeft === 0) throw error;
      retriesLeft -= 1;
      context.diagnostic(`Run again in a new browser, after: ${error.stack}`);
      await browser.restart();
      await attempt(context, query, check, getPage);
    }
  });
}

export const scenario = (name, query, check) => run(name, query, check, engine === "chromium" ? reusePage : openPage);

/** For what needs Playwright's touch, roles or emulation. These can outlast a test, so it has its own page. */
export function chromiumScenario(name, query, check, options) {
  if (engine === "chromium") run(name, query, check, () => openPage(options));
}
