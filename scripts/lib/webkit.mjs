// WebKitGTK, Safari's engine, over W3C WebDriver. A page has the few methods of Playwright's that
// the tests use.
import { spawn } from "node:child_process";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";

/** A page that hangs never answers. */
const REQUEST_MILLISECONDS = 60_000;

/** @type {Record<string, string>} */
const KEYS = {
  Backspace: "\uE003", Tab: "\uE004", Enter: "\uE006", Shift: "\uE008", Control: "\uE009", Alt: "\uE00A", Escape: "\uE00C", PageDown: "\uE00F", End: "\uE010",
  Home: "\uE011", ArrowLeft: "\uE012", ArrowUp: "\uE013", ArrowRight: "\uE014", ArrowDown: "\uE015", Delete: "\uE017",
  PageUp: "\uE00E", F2: "\uE032", F4: "\uE034", F6: "\uE036", F10: "\uE03A",
};

/** @returns {Promise<number>} */
function freePort() {
  return new Promise((resolve) => {
    const server = createServer().listen(0, "127.0.0.1", () => {
      const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
      server.close(() => resolve(port));
    });
  });
}

/** @typedef {(path: string, body?: object, method?: string) => Promise<any>} Send */

/** @type {(address: string) => Send} */
const sender = (address) => async (path, body = {}, method = "POST") => {
  const signal = AbortSignal.timeout(REQUEST_MILLISECONDS);
  const response = await fetch(address + path, { method, signal, body: method === "POST" ? JSON.stringify(body) : undefined });
  const { value } = /** @type {{ value: any }} */ (await response.json());
  if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
  return value;
};

/** @param {Send} send */
function pageOf(send) {
  /** @type {(script: Function | string, ...given: unknown[]) => Promise<any>} */
  const evaluate = (script, ...given) => send("/execute/sync", {
    script: typeof script === "string" ? `(0, eval)(${JSON.stringify(script)});` : `return (${script})(...arguments);`,
    args: given.map((it) => it ?? null),
  });
  /** @type {(type: string, ...actions: object[]) => Promise<void>} */
  const act = (type, ...actions) => send("/actions", { actions: [{ type, id: type, actions }] });
  /** @type {(type: string, key: string) => object} */
  const key = (type, name) => ({ type, value: KEYS[name] ?? name });
  let at = [0, 0];
  /** @type {(x: number, y: number, options?: { steps?: number }) => Promise<void>} */
  const move = async (x, y, { steps = 1 } = {}) => {
    const [fromX, fromY] = at;
    at = [x, y];
    for (let step = 1; step <= steps; step += 1) {
      const [toX, toY] = [fromX + ((x - fromX) * step) / steps, fromY + ((y - fromY) * step) / steps].map(Math.round);
      await act("pointer", { type: "pointerMove", x: toX, y: toY, duration: 0 });
    }
  };
  /** @type {(type: string) => Promise<void>} */
  const button = (type) => act("pointer", { type, button: 0 });
  /** @type {(name: string) => Promise<void>} */
  const press = (name) => act("key", key("keyDown", name), key("keyUp", name));

  const page = {
    evaluate,
    /** @type {(selector: string, script: Function) => Promise<any>} */
    $eval: (selector, script) => send("/execute/sync", { script: `return (${script})(document.querySelector(arguments[0]));`, args: [selector] }),
    /** @param {string} url */
    async goto(url) {
      await send("/url", { url });
      // On a busy machine, the driver can answer before the page's modules have run.
      await evaluate(() => document.readyState === "complete" || new Promise((resolve) => addEventListener("load", () => resolve(true))));
    },
    /** @param {{ width: number, height: number }} size */
    async setViewportSize({ width, height }) {
      const [frameX, frameY] = await evaluate(() => [outerWidth - innerWidth, outerHeight - innerHeight]);
      await send("/window/rect", { width: width + frameX, height: height + frameY });
    },
    /** @param {string} selector */
    focus: (selector) => page.$eval(selector, (/** @type {HTMLElement} */ it) => it.focus()),
    /** @type {(selector: string, text: string) => Promise<void>} */
    async type(selector, text) {
      await page.focus(selector);
      for (const letter of text) await press(letter);
    },
    keyboard: {
      press,
      down: (/** @type {string} */ name) => act("key", key("keyDown", name)),
      up: (/** @type {string} */ name) => act("key", key("keyUp", name)),
    },
    mouse: {
      move,
      down: () => button("pointerDown"),
      up: () => button("pointerUp"),
      /** @type {(x: number, y: number, options?: { count?: number }) => Promise<void>} */
      async click(x, y, { count = 1 } = {}) {
        await move(x, y);
        // In one request, so that the clicks of a double-click are close together.
        await act("pointer", ...Array(count).fill(["pointerDown", "pointerUp"]).flat().map((type) => ({ type, button: 0 })));
      },
    },
    on() {},
    /** Clicks the page, and waits for the window that it opens, which this object stands for from then on. */
    async switchToPopup() {
      const own = await send("/window", {}, "GET");
      await page.mouse.click(10, 10);
      /** @type {string[]} */
      let handles = [];
      for (let tries = 0; handles.length < 2 && tries < 600; tries += 1) {
        await sleep(25);
        handles = await send("/window/handles", {}, "GET");
      }
      await send("/window", { handle: handles.find((handle) => handle !== own) });
    },
  };
  return page;
}

async function startSession() {
  const port = await freePort();
  const command = ["-a", "-s", "-screen 0 1400x1100x24", "WebKitWebDriver", "--host=127.0.0.1", `--port=${port}`];
  // In WebKitGTK 2.50, the new wasm interpreter (IPInt) now and then crashes the page's process. And with the optimizing
  // compiler (OMG), hot code now and then gives a wrong result, or calls a null table entry. To see that, run the suite's
  // `workbench::panels` many times on a busy machine, with JSC_useOMGJIT=true and JSC_thresholdForOMGOptimizeAfterWarmUp=3000.
  const env = { JSC_useWasmIPInt: "false", JSC_useOMGJIT: "false", ...process.env };
  // In a group of its own, so that the display and a page that hangs end with it.
  const driver = spawn("xvfb-run", command, { env, detached: true, stdio: "ignore" });
  let isStopped = false;
  const stop = () => {
    if (!isStopped && driver.pid) process.kill(-driver.pid, "SIGTERM");
    isStopped = true;
    process.off("exit", stop);
  };
  process.on("exit", stop);
  driver.unref();

  const send = sender(`http://127.0.0.1:${port}`);
  for (let tries = 0; !(await send("/status", {}, "GET").catch(() => false)); tries += 1) {
    if (tries > 300) throw new Error("WebKitWebDriver did not start");
    await sleep(100);
  }
  const { sessionId } = await send("/session", { capabilities: {} });
  const page = pageOf(sender(`http://127.0.0.1:${port}/session/${sessionId}`));
  return { page, stop };
}

/** Each page is a browser of its own, so closing it ends a page that hangs too. */
export async function launchWebKit() {
  /** @type {(() => void)[]} */
  const stops = [];
  return {
    async newPage() {
      const { page, stop } = await startSession();
      stops.push(stop);
      await page.setViewportSize({ width: 1200, height: 900 });
      await page.mouse.move(1190, 890);
      return { ...page, close: async () => stop() };
    },
    close: async () => stops.forEach((stop) => stop()),
  };
}
