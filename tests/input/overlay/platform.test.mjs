// Whatever works in a bare <dialog> or popover works in ours. `both` proves each expectation on the
// bare element first.
import assert from "node:assert/strict";
import { engine, scenario } from "../harness.mjs";

function both(name, fixture, check, kinds = ["bare", "ours"]) {
  for (const which of kinds) scenario(`${name}: ${which}`, `${fixture}&${which}`, check);
}

const defineField = (mode) => void customElements.define("x-field", class extends HTMLElement {
  constructor() {
    super();
    window.field = this.attachShadow({ mode }).appendChild(document.createElement("input"));
  }
});
const scrolled = (it) => it.page.evaluate(() => Math.round(scrollY));

for (const mode of ["open", "closed"]) {
  both(`Tab reaches a field in a shadow root that is ${mode}`, "dialog", async (it) => {
    await it.run(defineField, mode);
    await it.fill("<button id=first>First</button><x-field id=last></x-field>");
    await it.click("#open");
    await it.expectWalk(["Tab", "a"], ["last", "last"]);
    await it.equal(() => it.page.evaluate(() => window.field.value), "a");
  });

  both(`a popover's field in a shadow root that is ${mode} gets what is typed`, "popover&commands", async (it) => {
    await it.run(defineField, mode);
    await it.fill("<x-field id=field></x-field>");
    await it.click("#open");
    await it.click("#field");
    await it.walk("n", " ", "o");
    await it.equal(() => it.page.evaluate(() => window.field.value), "n o");
  });
}

scenario("the focus wraps onto a web component at either end", "dialog", async (it) => {
  await it.run(defineField, "open");
  await it.fill("<x-field id=first></x-field><button id=middle>Middle</button><x-field id=last></x-field>");
  await it.click("#open");
  await it.expectWalk(["Tab", "Tab", "Tab"], ["middle", "last", "first"]);
  await it.shift("Tab");
  await it.equal(it.focused, "last");
});

const WANTS_ESCAPE = {
  "a popover": ["<button id=inner popovertarget=pop>Pop</button><div id=pop popover>Popped</div>"],
  "a search field": ["<input id=inner type=search value=text aria-label=Search>", ["chromium"]],
  "a select": [`<style>select, ::picker(select) { appearance: base-select }</style>
    <select id=inner aria-label=Pick><option>a<option>b</select>`, ["chromium"]],
  "a CloseWatcher": [`<button id=inner onclick="new CloseWatcher()">Watch</button>`, ["chromium"]],
};
// WebKit's own dialog closes along with a popover in it, so there only ours is held to this.
for (const [name, [html, engines = [engine]]] of Object.entries(WANTS_ESCAPE)) {
  for (const [fixture, open] of engines.includes(engine) ? [["dialog", ":modal"], ["popover", ":popover-open:has(#slot)"]] : []) {
    both(`in a ${fixture}, Escape goes first to ${name}`, fixture, async (it) => {
      await it.fill(html);
      await it.click("#open");
      await it.click("#inner");
      await it.press("Escape");
      await it.expect(open);
      await it.press("Escape");
      await it.refute(open);
    }, engine === "webkit" && fixture === "dialog" ? ["ours"] : undefined);
  }
}

scenario("a refusal holds when a field stops the key", "dialog&refuse", async (it) => {
  await it.fill(`<button>First</button><input id=field aria-label=Field onkeydown="event.stopPropagation()">`);
  await it.click("#open");
  await it.click("#field");
  for (let press = 0; press < 6; press += 1) {
    await it.press("Escape");
    await it.expect(":modal:not([closedby]) #field:focus");
  }
  await it.equal(it.log, "");
});

for (const fixture of ["dialog", "popover"]) {
  both(`autofill's keydown with no key passes through a ${fixture}`, fixture, async (it) => {
    await it.fill("<input id=field aria-label=Field><button id=row>Row</button>");
    await it.click("#open");
    await it.run(() => document.querySelectorAll("#slot > *").forEach((each) => each.dispatchEvent(new Event("keydown", { bubbles: true }))));
    await it.expect(":is(:modal, :popover-open) #field");
  });

  both(`closing a ${fixture} leaves the page where it is`, fixture, async (it) => {
    await it.fill("<button>Row</button>");
    await it.click("#open");
    await it.run(() => scrollTo(0, 2000));
    await (fixture === "dialog" ? it.press("Escape") : it.clickAt(1000, 800));
    await it.refute(":modal, :popover-open");
    // WebKit's own dialog scrolls back to its opener.
    if (engine !== "webkit" || (await it.has("[data-attached]"))) await it.equal(() => scrolled(it), 2000);
  });
}

scenario("a Modal that cannot be seen never blocks the page", "hidden", async (it) => {
  await it.click("#open");
  await it.click("#page");
  await it.click("[role=tab] + [role=tab]");
  await it.expect(":modal #leave:focus");
  await it.click("#leave");
  await it.click("#page");
  await it.click("[role=tab] + [role=tab]");
  await it.expect(":modal");
  await it.addCss("#around { display: none }");
  await it.click("#page");
  await it.equal(it.log, "page page page");
  await it.refute("[data-attached-lock]");
});

scenario("at 400% zoom the text can be read and each button reached, whatever the cell says", "crowded", async (it) => {
  await it.resize({ width: 320, height: 256 });
  const [dialog, text] = [await it.rect("dialog"), await it.rect("#text")];
  await it.ok(async () => text.height > 60 && (await it.page.$eval("#text", (p) => p.scrollWidth <= p.clientWidth)));
  await it.run(() => document.querySelector("#text").scrollIntoView());
  const isText = (y) => it.page.evaluate((at) => document.elementFromPoint(...at).id === "text", [dialog.x + 60, dialog.y + y]);
  await it.equal(async () => [await isText(30), await isText(Math.min(text.height, 150) - 10)], [true, true]);
  await it.focus("dialog button:last-of-type");
  for (let button = 0; button < 3; button += 1) {
    await it.press("Tab");
    const { top, bottom } = await it.page.evaluate(() => document.activeElement.closest("button").getBoundingClientRect().toJSON());
    assert.ok(top >= dialog.top - 1 && bottom <= dialog.bottom + 1, `${top} to ${bottom}`);
  }
});

scenario("a footer inside a form warns, with what to write", "stray", async (it) => {
  it.expectedWarning = /^leptos-attached: a <button> with Modal::is_footer\(\).*<button form=/;
  await it.click("#open");
  await it.equal(async () => (await it.warnings()).filter((text) => it.expectedWarning.test(text)).length, 1);
  await it.ok(async () => (await it.rect("#send")).height > 0);
});

scenario("a router's link closes what it says to", "links", async (it) => {
  const steps = [["#open", "#stays", "/stays", true], [null, "#refuses", "/stays", true], [null, "#closes", "/closes", false],
    ["#drop", "#dropped", "/dropped", false], ["#menu", "#chosen", "/chosen", false]];
  await it.run(() => void (window.isSamePage = true));
  for (const [opener, link, path, isOpen] of steps) {
    if (opener) await it.click(opener);
    await it.click(link);
    const found = await it.page.evaluate(() => [location.pathname, !!document.querySelector(":modal, :popover-open"), window.isSamePage]);
    assert.deepEqual(found, [path, isOpen, true]);
  }
});

scenario("a click in an iframe closes a dropdown", "popover", async (it) => {
  await it.click("#open");
  await it.click("iframe");
  await it.expect("[aria-expanded=false]");
  await it.equal(it.log, "Outside");
});

scenario("a space within typed letters is a letter", "popover&commands", async (it) => {
  await it.click("#open");
  await it.walk(..."new w");
  await it.equal(async () => [await it.page.$eval(":focus", (row) => row.textContent), await it.log()], ["New window", ""]);
  await it.elapse(600);
  await it.press(" ");
  await it.equal(it.log, "New window Click");
});

scenario("the arrows pass a closed details, and choose no radio", "popover&radios", async (it) => {
  await it.fill("<details><summary id=summary>More</summary><button>Hidden</button></details>");
  await it.click("#open");
  await it.expectWalk(["ArrowDown", "ArrowDown", "ArrowDown", "ArrowLeft", "ArrowRight"], ["summary", "small", "large", "small", "large"]);
  await it.equal(it.log, "");
  await it.press(" ");
  await it.equal(async () => (await it.log()).split(" ").toSorted(), ["Click", "large"]);
});
