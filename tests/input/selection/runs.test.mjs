// The runs of clicks and keys from Qt and React Aria.
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { scenario } from "../harness.mjs";
import { app } from "./helpers.mjs";

const FILE = "../shared/selection/runs.json";
assert.ok(existsSync(FILE) || !process.env.CI, `there is no ${FILE}`);
const cases = existsSync(FILE) ? JSON.parse(readFileSync(FILE, "utf8")) : {};

/** Runs in the page. The rows' own attributes must agree with the app's signals. */
function read() {
  const keys = (selector) => [...document.querySelectorAll(selector)].map((row) => row.id.slice(1)).join("");
  const { selected, expanded } = document.querySelector("main").dataset;
  return [`${keys("[aria-selected=true]")}@${keys(".row[tabindex='0']")}/${keys(".row[aria-expanded=true]")}`,
    `${selected.replaceAll(",", "")}@${document.activeElement.id.slice(1)}/${expanded.split(",").toSorted().join("")}`];
}

for (const [kind, { rows, open, runs }] of Object.entries(cases)) {
  const query = `${kind === "tree" ? "outline" : "pick"}&open=${open}&rows=${rows.map(([key, level]) => ".".repeat(level - 1) + key)}`;
  scenario(`each run on a ${kind} gives its states`, query, async (it) => {
    const { keyboard, mouse } = it.page;
    let clicks = 0;
    for (const run of runs) {
      await app(it, "restart");
      for (const [step, expected] of run) {
        const [key, held] = step.split("+").toReversed();
        if (held) await keyboard.down(held);
        if (/^\d$/.test(key)) {
          // Each is at another place, so that no two are a double-click.
          const [x, y] = await it.centre(`#r${key}`);
          await mouse.click(x + ((clicks += 1) % 5) * 20, y);
        } else await keyboard.press(key === "Space" ? " " : key);
        if (held) await keyboard.up(held);
        await it.equal(() => it.page.evaluate(read), [expected, expected], `${step} in ${JSON.stringify(run)}`);
      }
    }
  });
}
