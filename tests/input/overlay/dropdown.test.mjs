import assert from "node:assert/strict";
import { chromiumScenario, scenario } from "../harness.mjs";

const BUTTON = "#menu > button";
const PANEL = "#menu > [popover]";
const OPEN = `${BUTTON}[aria-expanded=true] + :popover-open`;
const INNER_OPEN = "#more > :popover-open";

async function assertClosed(it, log) {
  await it.expect(`${BUTTON}[aria-expanded=false]`);
  await it.refute(":popover-open");
  await it.equal(it.log, log);
}

function assertNear(found, expected) {
  assert.ok(found.every((it, at) => Math.abs(it - expected[at]) <= 1), `${found} is not ${expected}`);
}

async function assertInView(it) {
  const [panel, button] = [await it.rect(PANEL), await it.rect(BUTTON)];
  const [width, height] = await it.page.evaluate(() => [document.documentElement.clientWidth, innerHeight]);
  const where = JSON.stringify({ panel, button });
  assert.ok(panel.left >= 0 && panel.top >= 0 && panel.right <= width + 1 && panel.bottom <= height + 1, where);
  const across = Math.max(panel.left - button.right, button.left - panel.right);
  const down = Math.max(panel.top - button.bottom, button.top - panel.bottom);
  assertNear([Math.max(across, down)], [4]);
  const painted = await it.page.evaluate(([x, y]) => document.elementFromPoint(x, y).id, await it.centre(PANEL));
  assert.equal(painted, "content");
}

scenario("each way of closing says why, and it stays closed", "menu", async (it) => {
  const ways = [
    ["Button", () => it.click(BUTTON)],
    ["Escape", () => it.press("Escape")],
    ["Click", () => it.click("#banana")],
    ["Programmatic", () => it.click("#disables")],
  ];
  const log = ["Outside"];
  await it.click(BUTTON);
  await it.clickAt(900, 600);
  for (const [reason, close] of ways) {
    await it.expect(log.length > 1 ? `${BUTTON}:focus` : BUTTON);
    await it.click(BUTTON);
    await it.expect(OPEN);
    await close();
    log.push(reason);
    await assertClosed(it, log.join(" "));
  }
});

scenario("tabbing away closes it", "menu", async (it) => {
  await it.focus(BUTTON);
  await it.expectWalk(["ArrowUp", "Tab"], ["blueberry", "after"]);
  await assertClosed(it, "FocusLeft");
});

scenario("other clicks keep it open, also on a row that removes itself", "menu", async (it) => {
  for (const selector of [BUTTON, "#blueberry", "#text", "#removes"]) {
    await it.click(selector);
    await it.expect(OPEN);
  }
  await it.expectWalk(["ArrowDown"], ["apple"]);
});

scenario("keys move among the items, past disabled ones", "menu", async (it) => {
  await it.focus(BUTTON);
  const keys = ["ArrowDown", "ArrowDown", "End", "ArrowDown", "ArrowUp", "Home", "b", "b", "b"];
  const ids = ["apple", "banana", "blueberry", "apple", "blueberry", "apple", "banana", "blueberry", "banana"];
  await it.expectWalk(keys, ids);
  await it.press("Enter");
  await assertClosed(it, "Click");
  await it.expect(`${BUTTON}:focus`);
});

scenario("an input keeps its focus and all its keys", "menu", async (it) => {
  await it.click(BUTTON);
  await it.click("#text");
  await it.expectWalk(["b", "Home", "a", "End", " ", "ArrowDown"], Array(6).fill("text"));
  await it.equal(() => it.page.$eval("#text", (input) => input.value), "ab ");
});

scenario("nested: a choice or a click in the parent closes the child, and one outside both", "menu", async (it) => {
  await it.click(BUTTON);
  for (const close of [() => it.click("#inner"), () => it.click("#blueberry"), () => it.press("Escape")]) {
    await it.click("#more > button");
    await it.expect(INNER_OPEN);
    await close();
    await it.refute(INNER_OPEN);
    await it.expect(OPEN);
  }
  await it.expectWalk(["ArrowRight"], ["inner"]);
  await it.press("ArrowLeft");
  await it.expect("#more > button:focus[aria-expanded=false]");
  await it.click("#more > button");
  await it.clickAt(900, 600);
  await assertClosed(it, "Outside");
});

scenario("open or closed, it leaves its parent's layout alone", "menu", async (it) => {
  const layout = () => Promise.all(["#menu", "#after", "#row"].map(it.rect));
  const before = await layout();
  assertNear([before[1].left], [(await it.rect(BUTTON)).right + 10]);
  await it.click(BUTTON);
  await it.equal(layout, before);
});

chromiumScenario("its button has the right role and state", "menu", async (it) => {
  await it.page.getByRole("button", { name: "Menu", expanded: false }).click();
  await it.equal(() => it.page.getByRole("dialog", { name: "Menu" }).count(), 1);
  await it.equal(() => it.page.getAttribute(BUTTON, "aria-controls"), await it.page.getAttribute(PANEL, "id"));
});

chromiumScenario("a tap opens it, and a swipe does not", "menu", async (it) => {
  const [x, y] = await it.centre(BUTTON);
  await it.touch([x, y], [x, y + 40], [x, y + 90]);
  await assertClosed(it, "");
  await it.touch([x, y]);
  await it.expect(OPEN);
}, { hasTouch: true });

const withoutAnchors = () => {
  CSS.supports = () => false;
  document.head.appendChild(document.createElement("style")).textContent = "* { anchor-name: none !important }";
};

for (const [browser, prepare] of [["with anchors", () => {}], ["with no anchor positioning", withoutAnchors]]) {
  for (const flag of ["bottom-start", "top-end", "end-top", "tall"]) {
    scenario(`it is in view and unclipped at each corner: ${flag}, ${browser}`, `placed&${flag}`, async (it) => {
      await it.run(prepare);
      for (const inset of ["0 auto auto 0", "0 0 auto auto", "auto 0 0 auto", "auto auto 0 0"]) {
        await it.run((value) => (document.querySelector("#box").style.inset = value), inset);
        await it.click(BUTTON);
        await assertInView(it);
        await it.press("Escape");
      }
    });
  }

  scenario(`it follows the button through scroll and resize, ${browser}`, "placed", async (it) => {
    await it.run(prepare);
    await it.run(() => (document.querySelector("#box").style.left = "40%"));
    await it.click(BUTTON);
    for (const change of [() => it.run(() => scrollTo(0, 120)), () => it.resize({ width: 700, height: 260 })]) {
      await change();
      await assertInView(it);
    }
  });

  scenario(`placement is logical, ${browser}`, "placed", async (it) => {
    await it.run(prepare);
    for (const [direction, edge] of [["ltr", "left"], ["rtl", "right"]]) {
      await it.run((value) => (document.querySelector("#box").dir = value), direction);
      await it.click(BUTTON);
      const [panel, button] = [await it.rect(PANEL), await it.rect(BUTTON)];
      assertNear([panel[edge], panel.top], [button[edge], button.bottom + 4]);
      await it.press("Escape");
    }
  });
}

scenario("inside a Modal it is on top, and closes alone", "in-modal", async (it) => {
  for (const close of [() => it.click("#last"), () => it.press("Escape"), () => it.clickAt(20, 20)]) {
    await it.click(BUTTON);
    await it.expect(OPEN);
    await close();
    await assertClosed(it, "");
    await it.expect("dialog:modal");
  }
});

scenario("inside a Modal, an Escape that the page is slow to handle closes it alone", "in-modal", async (it) => {
  await it.run(() => addEventListener("keydown", () => {
    const end = performance.now() + 300;
    while (performance.now() < end) continue;
    void window.probe.elapse(300);
  }));
  await it.click(BUTTON);
  await it.press("Escape");
  await assertClosed(it, "");
  await it.expect("dialog:modal");
  await it.press("Escape");
  await it.refute("dialog[open]");
});

for (const flag of ["inside", "outside", "stays"]) {
  scenario(`a Modal that an item opens is usable, and gives the focus back: ${flag}`, `holds-modal&${flag}`, async (it) => {
    for (const selector of [BUTTON, "#open", "#text"]) await it.click(selector);
    await it.walk("o", "k");
    await it.equal(() => it.page.$eval("#text", (input) => input.value), "ok");
    await it.click("#done");
    await it.refute("dialog[open]");
    await it.expect(`${BUTTON}:focus, :popover-open > #open:focus`);
  });
}
