// The measurements, as they run in the page.
// @ts-expect-error: wasm-bindgen writes this file.
import start, * as leptos from "./contenders.js";
import { mountReact } from "./react.mjs";

const { memory } = await start();
Object.assign(window, { __RESOLVED_RESOURCES: [], __SERIALIZED_ERRORS: [], __INCOMPLETE_CHUNKS: [] });

const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** Lets effects and observers run, without giving the browser a turn to render. */
async function drain() {
  for (let turn = 0; turn < 8; turn += 1) await undefined;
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
  await drain();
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
    if (!["walk", "collect", "stack", "hand-written flex"].includes(name)) checkPlacement(host, count);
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
    const touched = new Set();
    const observer = new MutationObserver((records) => records.forEach((it) => touched.add(it.target)));
    observer.observe(host, { subtree: true, attributes: true, childList: true });
    for (const row of [2, 1]) {
      leptos.move_to(row);
      await drain();
    }
    observer.disconnect();
    await remove();
    return { microseconds, touched: touched.size };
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
