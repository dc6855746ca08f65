// WebKitGTK, Safari's engine, over W3C WebDriver. A page has the few methods of Playwright's that
// the tests use.
import { spawn } from "node:child_process";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";

/** A page that hangs never answers. */
const REQUEST_MILLISECONDS = 60_000;

/** One process loads every page of a session, and grows with each copy of the wasm. */
const PAGES_PER_SESSION = 25;

/** @type {Record<string, string>} */
const KEYS = {
  Tab: "\uE004", Enter: "\uE006", Shift: "\uE008", Control: "\uE009", Alt: "\uE00A", Escape: "\uE00C", PageDown: "\uE00F", End: "\uE010",
  Home: "\uE011", ArrowLeft: "\uE012", ArrowUp: "\uE013", ArrowRight: "\uE014", ArrowDown: "\uE015", Delete: "\uE017",
  F4: "\uE034", F6: "\uE036", F10: "\uE03A",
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

/** Runs in the page: WebDriver has no console. */
function recordProblems() {
  /** @type {string[]} */
  const problems = [];
  Object.assign(window, { problems });
  addEventListener("error", (event) => problems.push(event.message));
  addEventListener("unhandledrejection", (event) => problems.push(String(event.reason)));
  for (const level of /** @type {const} */ (["warn", "error"])) {
    const print = console[level];
    console[level] = (...given) => (problems.push(given.join(" ")), print(...given));
  }
}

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
      await evaluate(recordProblems);
    },
    /** @param {string} selector */
    async waitForSelector(selector) {
      for (let tries = 0; !(await evaluate((/** @type {string} */ it) => !!document.querySelector(it), selector)); tries += 1) {
        if (tries > 600) throw new Error(`nothing matches ${selector}`);
        await sleep(25);
      }
    },
    /** @param {{ width: number, height: number }} size */
    async setViewportSize({ width, height }) {
      const [frameX, frameY] = await evaluate(() => [outerWidth - innerWidth, outerHeight - innerHeight]);
      await send("/window/rect", { width: width + frameX, height: height + frameY });
      await sleep(100);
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
        for (let click = 0; click < count; click += 1) {
          for (const type of ["pointerDown", "pointerUp"]) await button(type);
        }
      },
    },
    /** @returns {Promise<string[]>} */
    problems: () => evaluate(() => /** @type {any} */ (window).problems),
    on() {},
    close: () => send("/actions", {}, "DELETE"),
  };
  return page;
}

async function startSession() {
  const port = await freePort();
  const command = ["-a", "-s", "-screen 0 1400x1100x24", "WebKitWebDriver", "--host=127.0.0.1", `--port=${port}`];
  // In WebKitGTK 2.50, the new wasm interpreter now and then crashes the page's process. This picks the old one.
  const env = { JSC_useWasmIPInt: "false", ...process.env };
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

export async function launchWebKit() {
  let session = await startSession();
  let pageCount = 0;
  const restart = async () => {
    session.stop();
    session = await startSession();
    pageCount = 0;
  };
  const reset = async () => {
    await session.page.goto("about:blank");
    await session.page.setViewportSize({ width: 1200, height: 900 });
    await session.page.mouse.move(1190, 890);
  };
  return {
    /** There is one window, which each caller loads anew. If it has crashed or hangs, another takes its place. */
    async newPage() {
      if (pageCount === PAGES_PER_SESSION) await restart();
      try {
        await reset();
      } catch (error) {
        console.warn(`Starting WebKit again after: ${error}`);
        await restart();
        await reset();
      }
      pageCount += 1;
      return session.page;
    },
    restart,
    close: async () => session.stop(),
  };
}
