// The measurements, as they run in the page.
// @ts-expect-error: wasm-bindgen writes this file.
import start, * as leptos from "./contenders.js";
import { mountReact } from "./react.mjs";

const { memory } = await start();
Object.assign(window, { __RESOLVED_RESOURCES: [], __SERIALIZED_ERRORS: [], __INCOMPLETE_CHUNKS: [] });

const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** Lets effects and observers run, without giving the browser a turn to render. */
async function drain(turns = 8) {
  for (let turn = 0; turn < turns; turn += 1) await undefined;
}

/**
 * The milliseconds of a whole frame that starts with `act`: script, layout, observers and paint.
 * @param {() => void} act
 * @returns {Promise<number>}
 */
async function frameWith(act) {
  await frame();
  await new Promise(requestAnimationFrame);
  const [began, channel] = [performance.now(), new MessageChannel()];
  act();
  channel.port1.postMessage(0);
  await new Promise((resolve) => {
    channel.port2.addEventListener("message", resolve);
    channel.port2.start();
  });
  return performance.now() - began;
}

/**
 * Counts the elements in `host` that `act` changes.
 * @param {HTMLElement} host
 * @param {() => Promise<unknown>} act
 * @returns {Promise<number>}
 */
async function countTouched(host, act) {
  const touched = new Set();
  const observer = new MutationObserver((records) => records.forEach((record) => touched.add(record.target)));
  observer.observe(host, { subtree: true, attributes: true, childList: true });
  await act();
  observer.disconnect();
  return touched.size;
}

/** @type {(type: string, target: Element, at: Element, offset?: number) => void} */
function sendPointer(type, target, at, offset = 0) {
  const { x, y, width, height } = at.getBoundingClientRect();
  const point = { clientX: x + width / 2 + offset, clientY: y + height / 2 };
  target.dispatchEvent(new PointerEvent(type, { ...point, bubbles: true, isPrimary: true, pointerType: "mouse" }));
}

/**
 * The milliseconds of script that `act` and its effects take, from a page that has been drawn.
 * @param {() => void} act
 * @returns {Promise<number>}
 */
async function scriptOf(act) {
  await frame();
  const began = performance.now();
  act();
  await drain(40);
  return performance.now() - began;
}

/** @type {(key: string, ctrlKey?: boolean) => void} */
function sendKey(key, ctrlKey = false) {
  document.activeElement?.dispatchEvent(new KeyboardEvent("keydown", { key, ctrlKey, bubbles: true, cancelable: true }));
}

/** @type {(target: Element) => void} */
function sendClick(target) {
  const init = { bubbles: true, cancelable: true, isPrimary: true, pointerType: "mouse", detail: 1, clientX: 300 };
  for (const type of ["pointerdown", "mousedown", "pointerup", "mouseup", "click"]) target.dispatchEvent(new PointerEvent(type, init));
}

/**
 * Mounts a contender, hydrating `html` if there is any, and times it.
 * @param {string} name
 * @param {number} count
 * @param {string} [html]
 */
async function mount(name, count, html) {
  const host = document.body.appendChild(document.createElement("div"));
  host.innerHTML = html ?? "";
  await frame();
  /** @type {any} */ (window).gc();
  await frame();
  const [heap, began] = [leptos.heap_bytes(), performance.now()];
  const unmount = name === "React" ? mountReact(host, count) : leptos[html ? "hydrate" : "mount"](host, name, count);
  await drain(40);
  const script = performance.now() - began;
  host.getBoundingClientRect();
  const total = performance.now() - began;
  const remove = async () => {
    (unmount ?? leptos.unmount)();
    host.remove();
    await frame();
  };
  return { host, remove, sample: { script, total, bytes: leptos.heap_bytes() - heap } };
}

/**
 * Proves that a contender did the work: the last cell is in the last row and column.
 * @param {HTMLElement} host
 * @param {number} count
 */
function checkPlacement(host, count) {
  const grid = /** @type {Element} */ (host.firstElementChild);
  const [whole, last] = [grid, grid.children[count - 1]].map((it) => it.getBoundingClientRect());
  const isPlaced = last.bottom === whole.bottom && Math.abs(last.left - whole.left - whole.width * 0.99) < 2;
  if (!isPlaced) throw new Error("a contender misplaced its last cell");
}

/** @type {Awaited<ReturnType<typeof mount>> | undefined} */
let kept;

export const bench = {
  /** @param {[name: string, count: number, html?: string]} given */
  async once([name, count, html]) {
    const { host, remove, sample } = await mount(name, count, html);
    if (/^(hand-written|attached|thaw|React)(, live)?$/.test(name)) checkPlacement(host, count);
    await remove();
    return sample;
  },

  /** @param {[name: string, count: number]} given */
  async move([name, count]) {
    const MOVES = 2000;
    const { host, remove } = await mount(name, count);
    const began = performance.now();
    for (let move = 0; move < MOVES; move += 1) {
      leptos.move_to(2 - (move % 2));
      await drain();
    }
    const microseconds = ((performance.now() - began) / MOVES) * 1000;
    const touched = await countTouched(host, async () => {
      leptos.move_to(2);
      await drain();
    });
    await remove();
    return { microseconds, touched };
  },

  /** @param {[name: string, count: number]} given */
  async changeTabs([name, count]) {
    const { host, remove, sample } = await mount(name, count);
    const texts = () => [...host.querySelectorAll("[role=tab]")].map((tab) => tab.textContent).join();
    /** @type {Record<string, number>} */
    const times = { mount: sample.script };
    const before = texts();
    for (const [index, change] of ["add", "close", "move"].entries()) {
      await frame();
      const began = performance.now();
      leptos.move_to(index + 2);
      await drain(40);
      times[change] = performance.now() - began;
      if (texts() === before) throw new Error(`the tabs did not ${change} in the time that was counted`);
      leptos.move_to(1);
    }
    await frame();
    await remove();
    return times;
  },

  /** @param {[name: string, count: number]} given */
  async splitterKey([name, count]) {
    const { host, remove } = await mount(name, count);
    const splitter = /** @type {Element} */ (host.querySelector("[role=separator]"));
    const left = splitter.getBoundingClientRect().x;
    let script = 0;
    const total = await frameWith(() => {
      const began = performance.now();
      splitter.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight", bubbles: true, cancelable: true }));
      drain(40).then(() => (script = performance.now() - began));
    });
    if (splitter.getBoundingClientRect().x !== left + 10) throw new Error("the splitter did not move");
    await remove();
    return { script, total };
  },

  /** @param {[name: string, count: number]} given */
  async dock([name, count]) {
    const { host, remove } = await mount(name, count);
    const [tabs, lists] = ["[role=tab]", "[role=tablist]"].map((selector) => [...host.querySelectorAll(selector)]);
    const separator = /** @type {Element} */ (host.querySelector("[role=separator][aria-orientation=vertical]"));
    const left = separator.getBoundingClientRect().x;
    await frame();
    sendPointer("pointerdown", separator, separator);
    const drag = await frameWith(() => sendPointer("pointermove", separator, separator, 30));
    sendPointer("pointerup", separator, separator);

    const [tab, target] = [tabs[0], /** @type {Element} */ (host.querySelectorAll("[data-attached-panel=shown]")[9])];
    sendPointer("pointerdown", tab, tab);
    sendPointer("pointermove", tab, target);
    const drop = await frameWith(() => sendPointer("pointerup", tab, target));
    const hasMoved = separator.getBoundingClientRect().x > left && lists[0].children.length === count / 20 - 1;
    if (!hasMoved) throw new Error("the Workbench ignored a drag");

    await frame();
    const touched = await countTouched(host, () => frameWith(() => /** @type {HTMLElement} */ (tabs[2]).click()));
    await remove();
    return { drag, drop, touched };
  },

  /** @param {[name: string, count: number]} given */
  async sort([name, count]) {
    const { host, remove } = await mount(name, count);
    const items = host.querySelectorAll("[data-attached-draggable]");
    await frame();
    sendPointer("pointerdown", items[0], items[0]);
    const begin = await frameWith(() => sendPointer("pointermove", items[0], items[5]));
    const lineTop = () => document.querySelector("[data-attached=drop-line]")?.getBoundingClientRect().y ?? 0;
    const before = lineTop();
    let step = 0;
    const touched = await countTouched(host, async () => (step = await frameWith(() => sendPointer("pointermove", items[0], items[10]))));
    if (lineTop() <= before) throw new Error("the Sortable ignored a drag");
    sendPointer("pointercancel", items[0], items[0]);
    await remove();
    return { begin, step, touched };
  },

  /** @param {[name: string, count: number]} given */
  async pick([name, count]) {
    const { host, remove } = await mount(name, count);
    const rows = host.querySelectorAll("[data-attached-selectable-item]");
    /** @type {(act: () => void, selector: string, expected: number) => Promise<number>} */
    const timed = async (act, selector, expected) => {
      const time = await scriptOf(act);
      if (host.querySelectorAll(selector).length !== expected) throw new Error(`${name}: not ${expected} of ${selector} in the time that was counted`);
      return time;
    };
    await scriptOf(() => sendClick(rows[2]));
    const click = await timed(() => sendClick(rows[4]), "[aria-selected=true]:focus", 1);
    const arrow = await timed(() => sendKey("ArrowDown"), "[aria-selected=true]:focus", 1);
    if (document.activeElement !== rows[5]) throw new Error(`${name} ignored an arrow`);
    const all = await timed(() => sendKey("a", true), "[aria-selected=true]", count);
    await scriptOf(() => sendKey("Home"));
    const close = name === "Tree" ? await timed(() => sendKey("ArrowLeft"), "[data-attached-folded]", count - 1) : 0;
    await remove();
    return { click, arrow, all, close };
  },

  /** @param {[name: string, count: number]} given */
  async search([name, count]) {
    const { host, remove } = await mount(name, count);
    await frame();
    const field = /** @type {HTMLInputElement} */ (host.querySelector("input"));
    let slowest = 0;
    for (const letter of "file 4321") {
      field.value += letter;
      slowest = Math.max(slowest, await frameWith(() => field.dispatchEvent(new InputEvent("input", { bubbles: true }))));
    }
    if (host.querySelectorAll("[role=option]").length !== 1) throw new Error("the palette did not find its one command");
    await remove();
    return { slowest };
  },

  /** @param {[name: string, count: number]} given */
  async open([name, count]) {
    const { host, remove } = await mount(name, count);
    const before = leptos.allocated_bytes();
    const total = await frameWith(() => leptos.move_to(2));
    // The counter has 32 bits, and wraps.
    const bytes = (leptos.allocated_bytes() - before) >>> 0;
    if (host.querySelectorAll("[role=tab]").length !== count + 1) throw new Error("the panels did not open");
    await remove();
    return { bytes, total };
  },

  /** @param {[name: string, count: number]} given */
  async type([name, count]) {
    const KEYS = 100;
    const { host, remove } = await mount(name, count);
    const began = performance.now();
    for (let key = 0; key < KEYS; key += 1) host.dispatchEvent(new KeyboardEvent("keydown", { key: "d", code: "KeyD", bubbles: true }));
    const script = (performance.now() - began) / KEYS;
    await remove();
    return { script };
  },

  /** @param {[name: string, count: number]} given */
  async select([name, count]) {
    const CLICKS = 40;
    const { host, remove } = await mount(name, count);
    const tabs = /** @type {NodeListOf<HTMLElement>} */ (host.querySelectorAll("[role=tab]"));
    let [script, total] = [0, 0];
    for (let click = 0; click < CLICKS; click += 1) {
      const [tab, began] = [tabs[2 + (click % 2)], performance.now()];
      tab.click();
      await drain();
      script += performance.now() - began;
      host.getBoundingClientRect();
      total += performance.now() - began;
      if (tab.ariaSelected !== "true") throw new Error("a tab was not selected in the time that was counted");
    }
    await remove();
    return { script: (script / CLICKS) * 1000, total: (total / CLICKS) * 1000 };
  },

  /**
   * Leaves a contender mounted, in place of the last one.
   * @param {[name: string, count: number]} given
   */
  async keep([name, count]) {
    await kept?.remove();
    kept = count > 0 ? await mount(name, count) : undefined;
    return { ...kept?.sample, elements: document.body.querySelectorAll("*").length };
  },

  /**
   * The app stays mounted from call to call, until `keep` takes it away.
   * @param {[name: string, swaps: number]} given
   */
  async swap([name, swaps]) {
    kept ??= await mount(name, 1);
    for (let swap = 0; swap < swaps; swap += 1) {
      leptos.move_to(2 - (swap % 2));
      await new Promise((resolve) => setTimeout(resolve));
    }
    if (!kept.host.querySelector("[data-attached-page=shown]")) throw new Error("a page lost its tab");
    return { heap: leptos.heap_bytes(), memory: memory.buffer.byteLength };
  },

  /** @param {[name: string, rounds: number]} given */
  async churn([name, rounds]) {
    const pause = () => new Promise((resolve) => setTimeout(resolve));
    const host = document.body.appendChild(document.createElement("div"));
    for (let round = 0; round < rounds; round += 1) {
      leptos.mount(host, name, 20);
      await pause();
      leptos.unmount();
      await pause();
    }
    host.remove();
    await frame();
    return { heap: leptos.heap_bytes(), memory: memory.buffer.byteLength };
  },
};
Object.assign(window, { bench });
