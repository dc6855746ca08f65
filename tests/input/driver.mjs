// What a test can do to a fixture's page, and ask of it.
//
// Each action returns once the page has come to rest, so a check that nothing has happened follows all
// that the action set off. Each check waits until it holds. The page's clock moves only by `elapse`.
// `fixtures/probe.js` is the page's half of this.
import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import axe from "axe-core";

export const engine = process.env.BROWSER ?? "chromium";
const PATIENCE_MILLISECONDS = 15_000;

/** Waits until `check` stops throwing. */
async function eventually(check) {
  const deadline = Date.now() + PATIENCE_MILLISECONDS;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(25);
    }
  }
}

/** `problems` is the console's list, if the browser reports one. Otherwise the page's own list is used. */
export function drive(page, problems) {
  const settle = () => page.evaluate(() => window.probe.rest());
  const action = (act) => async (...given) => {
    await act(...given);
    await settle();
  };
  const equal = (read, expected, message) => eventually(async () => assert.deepEqual(await read(), expected, message));
  const ok = (read, message) => eventually(async () => assert.ok(await read(), message ?? `never true: ${read}`));
  const rect = (selector) => page.$eval(selector, (it) => it.getBoundingClientRect().toJSON());
  const centre = async (selector) => {
    const { x, y, width, height } = await rect(selector);
    return [x + width / 2, y + height / 2].map(Math.round);
  };
  const focused = () => page.evaluate(() => document.activeElement.id);
  const has = (selector) => page.evaluate((it) => document.querySelector(it) !== null, selector);
  const expect = (selector) => ok(() => has(selector), `nothing matches ${selector}`);
  const elapse = action((milliseconds) => page.evaluate((it) => window.probe.elapse(it), milliseconds));
  const press = action(async (chord) => {
    const modifiers = chord.split(/\+(?=.)/);
    const key = modifiers.pop();
    for (const modifier of modifiers) await page.keyboard.down(modifier);
    await page.keyboard.press(key);
    for (const modifier of modifiers) await page.keyboard.up(modifier);
  });
  const load = action(async (url) => {
    await page.goto(url);
    await page.evaluate(() => window.started.then(() => {}));
    await expect("[data-attached]:not(dialog), #open");
  });

  let isButtonDown = false;
  let isResized = false;
  async function resize(size) {
    isResized = true;
    await (engine === "firefox" ? page.setViewport(size) : page.setViewportSize(size));
    await equal(() => page.evaluate(() => innerHeight), size.height);
    if (engine !== "webkit") await equal(() => page.evaluate(() => innerWidth), size.width);
  }

  async function touch(...steps) {
    const session = await page.context().newCDPSession(page);
    const send = (type, ...points) => session.send("Input.dispatchTouchEvent", { type, touchPoints: points.map(([x, y]) => ({ x, y })) });
    const count = (types) => page.evaluate((all) => all.reduce((sum, type) => sum + window.probe.seen[type], 0), types);
    const points = steps.filter(Array.isArray);
    const isStill = points.every((point) => `${point}` === `${points[0]}`);
    // A finger that has not moved ends in a tap or in the browser's own long press, after its `touchend`.
    const endings = [["touchend", "touchcancel", "pointerup"], ...(isStill ? [["mousedown", "click", "contextmenu"]] : [])];
    const before = await Promise.all(endings.map(count));
    // The next event follows at once, or else a slow machine would make each touch a long press.
    const start = send("touchStart", steps[0]);
    for (const step of steps.slice(1)) {
      if (Array.isArray(step)) await send("touchMove", step);
      await start;
      await settle();
      if (typeof step === "number") await elapse(step);
      if (typeof step === "string") await expect(step);
    }
    await Promise.all([start, send("touchEnd")]);
    for (const [index, types] of endings.entries()) await ok(async () => (await count(types)) > before[index], `no ${types}`);
  }

  return {
    page, settle, load,
    reload: async () => load(await page.evaluate(() => `${location.href}&again`)),
    /** Leaves the page ready for another test. */
    async resetInput(viewport) {
      if (isButtonDown) await page.mouse.up();
      if (isResized) await resize(viewport);
      await page.mouse.move(viewport.width - 10, viewport.height - 10);
    },

    // Readings
    rect, centre, focused, has,
    /** The rounded x, y, width and height. */
    box: async (selector) => {
      const { x, y, width, height } = await rect(selector);
      return [x, y, width, height].map((pixels) => Math.round(pixels) + 0);
    },
    log: () => page.evaluate(() => document.body.dataset.log?.trim() ?? ""),
    warnings: async () => problems?.slice() ?? page.evaluate(() => window.probe.problems),

    // Checks
    equal, ok, expect,
    refute: (selector) => ok(async () => !(await has(selector)), `something matches ${selector}`),
    /** After each of `keys`, the focus is on the next of `ids`. */
    async expectWalk(keys, ids) {
      assert.equal(keys.length, ids.length);
      for (const [index, key] of keys.entries()) {
        await press(key);
        await equal(async () => [index, key, await focused()], [index, key, ids[index]]);
      }
    },
    async assertAccessible() {
      await page.evaluate(axe.source);
      const found = await page.evaluate(async () => {
        const { violations } = await window.axe.run({ runOnly: ["wcag2a", "wcag2aa", "wcag21aa"], iframes: false, preload: false });
        return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`));
      });
      assert.deepEqual(found, []);
    },

    // Actions
    elapse,
    /** Presses a key, or a chord such as "Control+s". */
    press,
    /** Like `press`, with the key down until it has repeated twice. */
    hold: action(async (chord) => {
      const keys = chord.split(/\+(?=.)/);
      await page.evaluate(() => addEventListener("keydown", (event) => (window.lastKey = event), true));
      for (const key of keys) await page.keyboard.down(key);
      for (let repeats = 0; repeats < 2; repeats += 1) {
        await settle();
        if (engine !== "webkit") await page.keyboard.down(keys.at(-1));
        // WebKitGTK's driver ignores a key that is already down.
        else await page.evaluate(() => {
          const { key, code, altKey, ctrlKey, shiftKey } = window.lastKey;
          document.activeElement.dispatchEvent(new KeyboardEvent("keydown", { key, code, altKey, ctrlKey, shiftKey, repeat: true, bubbles: true, cancelable: true }));
        });
      }
      for (const key of keys.toReversed()) await page.keyboard.up(key);
    }),
    shift: (key) => press(`Shift+${key}`),
    async walk(...keys) {
      for (const key of keys) await press(key);
    },
    focus: action((selector) => page.$eval(selector, (it) => it.focus())),
    type: action((selector, text) => page.type(selector, text)),
    run: action((script, given) => page.evaluate(script, given)),
    click: action(async (selector) => page.mouse.click(...(await centre(selector)))),
    clickAt: action((x, y) => page.mouse.click(x, y)),
    doubleClick: action(async (selector) => {
      await page.evaluate(() => window.probe.beginDoubleClick());
      await page.mouse.click(...(await centre(selector)), { clickCount: 2, count: 2 });
    }),
    rightClick: action(async (selector) => {
      const [clientX, clientY] = await centre(selector);
      if (engine !== "webkit") return page.mouse.click(clientX, clientY, { button: "right" });
      // WebKitGTK's driver lets go of the left button in place of the right, which then stays down.
      await page.mouse.move(clientX, clientY);
      return page.evaluate((at) => void document.elementFromPoint(at.clientX, at.clientY)
        .dispatchEvent(new MouseEvent("contextmenu", { ...at, bubbles: true, cancelable: true })), { clientX, clientY });
    }),
    middleClick: action(async (selector) => {
      if (engine !== "webkit") return page.mouse.click(...(await centre(selector)), { button: "middle" });
      // As for the right button.
      return page.$eval(selector, (it) => void it.dispatchEvent(new MouseEvent("auxclick", { button: 1, bubbles: true, cancelable: true })));
    }),
    hover: action(async (selector) => page.mouse.move(...(await centre(selector)), { steps: 2 })),
    moveTo: action((...given) => page.mouse.move(...given)),
    /** Holds the pointer down at `from`, and moves it to `to`. */
    dragTo: action(async (from, to) => {
      await page.mouse.move(...from);
      isButtonDown = true;
      await page.mouse.down();
      await page.mouse.move(...to, { steps: 4 });
    }),
    release: action(() => ((isButtonDown = false), page.mouse.up())),
    /**
     * A finger that comes down on the first point and lifts from the last. At a number it rests for so many
     * milliseconds, and at a selector that must match.
     */
    touch: action(touch),
    resize: action(resize),
    /** Adds a stylesheet after ours, as an app's would be. */
    addCss: action((css) => page.evaluate((text) => void (document.head.appendChild(document.createElement("style")).textContent = text), css)),
    /** Puts HTML in `#slot`, for what the same test does in a bare element. */
    fill: action((html) => page.evaluate((text) => void (document.querySelector("#slot").innerHTML = text), html)),
  };
}
