// Runs the contenders in turns in one Chromium, and prints Markdown tables.
import { readFileSync } from "node:fs";
import { launchChromium, problemsOf, serve } from "../scripts/lib/browser.mjs";

const [WARM_UP, ROUNDS] = [3, Number(process.env.ROUNDS ?? 21)];
const site = process.argv[2];
const browser = await launchChromium(["--js-flags=--expose-gc"]);
const page = await browser.newPage();
const problems = problemsOf(page);
// Isolation gives `performance.now()` its full precision.
const isolation = { "cross-origin-embedder-policy": "require-corp", "cross-origin-opener-policy": "same-origin" };
await page.goto(await serve(site, isolation));
await page.waitForFunction("window.bench");

/** @typedef {Record<string, number>} Sample */

/** @type {(measure: string, given: unknown[]) => Promise<Sample>} */
const call = (measure, given) =>
  page.evaluate((it) => /** @type {any} */ (window).bench[it.measure](it.given), { measure, given });

/**
 * Each round runs every entry once, and starts with the next one.
 * @param {string} measure
 * @param {unknown[][]} entries
 * @returns {Promise<Sample[][]>}
 */
async function inTurns(measure, entries) {
  /** @type {Sample[][]} */
  const samples = entries.map(() => []);
  for (let round = 0; round < WARM_UP + ROUNDS; round += 1) {
    for (const turn of entries.keys()) {
      const at = (round + turn) % entries.length;
      const sample = await call(measure, entries[at]);
      if (round >= WARM_UP) samples[at].push(sample);
    }
  }
  return samples;
}

/** @type {(samples: Sample[], key: string, share?: number) => number} */
const quantile = (samples, key, share = 0.5) =>
  samples.map((it) => it[key]).toSorted((a, b) => a - b)[Math.round((samples.length - 1) * share)];

/** @type {(samples: Sample[], key: string) => string} */
function spread(samples, key) {
  const [low, median, high] = [0.25, 0.5, 0.75].map((share) => quantile(samples, key, share).toFixed(quantile(samples, key) < 2 ? 2 : 1));
  return `${median} (${low}–${high})`;
}

/** @type {(samples: Sample[], base: Sample[], key: string) => string} */
function ratio(samples, base, key) {
  // Round by round, which cancels the machine's drift.
  const ratios = samples.map((sample, round) => ({ ratio: sample[key] / base[round][key] }));
  return quantile(ratios, "ratio").toFixed(2);
}

/** @type {(head: string[], rows: unknown[][]) => void} */
function table(head, rows) {
  console.log(`\n${[head, head.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n")}`);
}

async function mounting() {
  const names = ["hand-written", "attached", "thaw", "React", "hand-written, live", "attached, live"];
  const all = await inTurns("once", names.map((name) => [name, 10_000]));
  table(["Mount 10,000", "With layout, ms", "Ratio", "Script, ms", "Ratio"], names.map((name, at) => {
    const base = all[name.endsWith("live") ? 4 : 0];
    return [name, ...["total", "script"].flatMap((key) => [spread(all[at], key), ratio(all[at], base, key)])];
  }));
}

async function stacking() {
  const names = ["hand-written flex", "stack"];
  const all = await inTurns("once", names.map((name) => [name, 10_000]));
  table(["Stack 10,000", "With layout, ms", "Ratio"], names.map((name, at) => [name, spread(all[at], "total"), ratio(all[at], all[0], "total")]));
}

async function selecting() {
  const counts = [10, 1000];
  const all = await inTurns("select", counts.map((count) => ["tabs", count]));
  table(["Select one tab of", "Script, µs", "With layout, µs"], counts.map((count, at) => [count, spread(all[at], "script"), spread(all[at], "total")]));
}

async function moving() {
  const entries = ["hand-written", "attached"].flatMap((name) => [[name, 100], [name, 10_000]]);
  const all = await inTurns("move", entries);
  table(["Move one child", "Children", "Script, µs", "Elements touched"],
    entries.map((entry, at) => [...entry, spread(all[at], "microseconds"), quantile(all[at], "touched", 1)]));
}

async function serving() {
  /** @type {number[][]} */
  const times = JSON.parse(readFileSync(`${site}/render.json`, "utf8"));
  const rendered = times.map((list) => list.map((script) => ({ script })));
  /** @type {(names: string[]) => Promise<Sample[][]>} */
  const hydrated = (names) => inTurns("once", names.map((name) => [name, 10_000, readFileSync(`${site}/${name}.html`, "utf8")]));
  table(["Work", "Hand-written, ms", "Attached, ms", "Ratio"], Object.entries({
    "Render the mail client": rendered.slice(3),
    "Hydrate the mail client": await hydrated(["hand-written mail", "mail"]),
    "Render 10,000 with `cell`": rendered,
    "Render 10,000 with `row` and `column`": [rendered[0], rendered[2]],
    "Hydrate 10,000": await hydrated(["hand-written", "attached"]),
  }).map(([work, [base, ours]]) => [work, spread(base, "script"), spread(ours, "script"), ratio(ours, base, "script")]));
}

async function changingTabs() {
  const [counts, keys] = [[100, 1000], ["mount", "add", "close", "move"]];
  const all = await inTurns("changeTabs", counts.map((count) => ["changing tabs", count]));
  table(["Tabs", ...keys.map((key) => `${key}, ms`)], counts.map((count, at) => [count, ...keys.map((key) => spread(all[at], key))]));
}

async function splitting() {
  const counts = [300, 3000];
  const all = await inTurns("splitterKey", counts.map((count) => ["collapsed pane", count]));
  table(["A splitter key beside a collapsed pane", "Script, ms", "Whole frame, ms"],
    counts.map((count, at) => [count, spread(all[at], "script"), spread(all[at], "total")]));
}

async function docking() {
  const [samples] = await inTurns("dock", [["Workbench", 200]]);
  table(["Workbench", "Splitter drag, ms", "Drop, ms", "Elements that selecting touches"],
    [["200 panels in 20 groups", spread(samples, "drag"), spread(samples, "drop"), quantile(samples, "touched", 1)]]);
  const [few, many] = await inTurns("open", [["opening panels", 300], ["opening panels", 3000]]);
  table(["Opening panels at once", "300", "3,000", "Ratio"],
    ["bytes", "total"].map((key) => [key, spread(few, key), spread(many, key), ratio(many, few, key)]));
}

async function typing() {
  const [samples] = await inTurns("type", [["shortcuts", 10_000]]);
  table(["Shortcuts", "A key that matches none, ms"], [["10,000", quantile(samples, "script").toFixed(3)]]);
}

async function sorting() {
  const [few, many] = await inTurns("sort", [["Sortable", 1000], ["Sortable", 10_000]]);
  table(["A drag in a Sortable", "1,000 items", "10,000 items", "Ratio"], [
    ...["begin", "step"].map((key) => [`${key}, ms`, spread(few, key), spread(many, key), ratio(many, few, key)]),
    ["Items that a step touches", quantile(few, "touched", 1), quantile(many, "touched", 1), ""],
  ]);
}

async function picking() {
  const rows = [];
  for (const name of ["Selectable", "Tree"]) {
    const [few, many] = await inTurns("pick", [[name, 1000], [name, 10_000]]);
    const keys = ["click", "arrow", "all", ...(name === "Tree" ? ["close"] : [])];
    rows.push(...keys.map((key) => [`${name}, ${key}`, spread(few, key), spread(many, key), ratio(many, few, key)]));
  }
  table(["Script, ms", "1,000 rows", "10,000 rows", "Ratio"], rows);
  const [plain, ours] = await inTurns("once", [["hand-written tree", 10_000], ["Tree", 10_000]]);
  table(["Mount 10,000 rows", "By hand, ms", "Tree, ms", "Ratio"],
    ["script", "total"].map((key) => [key, spread(plain, key), spread(ours, key), ratio(ours, plain, key)]));
}

async function searching() {
  const [samples] = await inTurns("search", [["CommandPalette", 5000]]);
  table(["Commands", "The slowest letter's whole frame, ms"], [["5,000", spread(samples, "slowest")]]);
}

async function scaling() {
  const rows = [];
  for (const name of ["attached", "walk", "collect"]) {
    const [few, many] = await inTurns("once", [[name, 1000], [name, 10_000]]);
    const each = Math.round(quantile(many, "bytes") / 10_000);
    rows.push([name, spread(few, "script"), spread(many, "script"), ratio(many, few, "script"), ratio(many, few, "bytes"), each]);
  }
  table(["Scaling", "1,000, ms", "10,000, ms", "Time ratio", "Memory ratio", "Bytes a child"], rows);
}

async function leaking() {
  const session = await page.context().newCDPSession(page);
  /** @type {(name: string, rounds: number, measure?: string) => Promise<number[]>} */
  const after = async (name, rounds, measure = "churn") => {
    const { heap, memory } = await call(measure, [name, rounds]);
    for (let pass = 0; pass < 3; pass += 1) await session.send("HeapProfiler.collectGarbage");
    const { nodes, jsEventListeners } = await session.send("Memory.getDOMCounters");
    return [heap, memory, nodes, jsEventListeners];
  };
  const rows = [];
  for (const name of ["attached", "DockPanel", "StackPanel", "WrapPanel", "Layers", "Highlighter", "Canvas", "Viewbox3D", "Modal", "DropdownButton", "Menu", "tooltips and menus", "shortcuts", "Sortable", "Selectable", "Tree", "CommandPalette", "Tabs", "Workbench", "setters in views", "GridSplitter", "walk", "collect"]) {
    const [first, last] = [await after(name, 20), await after(name, 200)];
    rows.push([name, ...last.map((value, at) => value - first[at])]);
  }
  table(["Growth over 200 rounds", "Heap bytes", "Wasm memory", "DOM nodes", "Listeners"], rows);

  const [first, last] = [await after("root swaps", 100, "swap"), await after("root swaps", 1000, "swap")];
  await call("keep", ["", 0]);
  table(["Growth over", "Heap bytes", "Wasm memory", "DOM nodes", "Listeners"],
    [["1,000 root swaps", ...last.map((value, at) => value - first[at])]]);
}

async function rowSetters() {
  const session = await page.context().newCDPSession(page);
  const rows = [];
  for (const [name, count] of [["plain rows", 10_000], ["tooltips and menus", 1], ["tooltips and menus", 10_000]]) {
    const { elements } = await call("keep", [name, count]);
    await session.send("HeapProfiler.collectGarbage");
    const { jsEventListeners } = await session.send("Memory.getDOMCounters");
    rows.push([name, count, elements, jsEventListeners]);
  }
  await call("keep", ["", 0]);
  table(["Rows", "Count", "Elements", "Listeners"], rows);
  const [plain, ours] = await inTurns("once", [["plain rows", 10_000], ["tooltips and menus", 10_000]]);
  table(["Mount 10,000 rows", "Plain, ms", "With a tooltip and a menu, ms", "Ratio"],
    ["script", "total"].map((key) => [key, spread(plain, key), spread(ours, key), ratio(ours, plain, key)]));
}

console.log(`Chromium ${browser.version()}, ${ROUNDS} rounds: median (quartiles)`);
const only = process.env.ONLY?.split(",");
for (const part of [mounting, stacking, moving, selecting, changingTabs, splitting, docking, typing, sorting, picking, searching, serving, scaling, leaking, rowSetters]) {
  if (only?.includes(part.name) ?? true) await part();
}
await browser.close();
if (problems.length > 0) throw new Error(problems.join("\n"));
