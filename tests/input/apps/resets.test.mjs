// The containers under the real files of the CSS resets that apps have.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { chromiumScenario, scenario } from "../harness.mjs";

const read = (path) => readFileSync(`node_modules/${path}`, "utf8");
const UTILITIES = ".grid { display: grid } .mb-8 { margin-bottom: 32px } .px-2 { padding-inline: 8px }";
const RESETS = {
  "Tailwind 3": read("tailwindcss3/lib/css/preflight.css") + UTILITIES,
  "Tailwind 4": `@layer theme, base, components, utilities; @layer base { ${read("tailwindcss/preflight.css")} } @layer utilities { ${UTILITIES} }`,
  Bootstrap: `${read("bootstrap/dist/css/bootstrap.css")} ${UTILITIES} :root { scroll-behavior: auto !important }`,
  "normalize.css": read("normalize.css/normalize.css") + UTILITIES,
  "sanitize.css": read("sanitize.css/sanitize.css") + UTILITIES,
};

const look = (it, selector) => it.page.$eval(selector, (element) => {
  const style = getComputedStyle(element);
  return ["backgroundColor", "boxShadow", "opacity", "filter", "outline", "outlineOffset"].map((name) => style[name]).join();
});
async function assertAllDiffer(it, ...selectors) {
  const looks = [];
  for (const selector of selectors) looks.push(await look(it, selector));
  assert.equal(new Set(looks).size, selectors.length, looks.join("\n"));
}

for (const [name, css] of Object.entries(RESETS)) {
  for (const flag of ["classless", "classed"]) {
    scenario(`under ${name}, ${flag}`, `styled&${flag}`, async (it) => {
      // Older browsers ignore `place-self` on a dialog.
      await it.addCss(`${css} dialog { display: grid; place-self: auto !important }`);
      await it.equal(async () => [(await it.rect("dialog")).height, (await it.rect("[popover]")).height], [0, 0]);
      await assertAllDiffer(it, ...[1, 2, 3].map((at) => `[role=tab]:nth-of-type(${at})`));

      const [spaced, utility, rest] = [await it.rect("#spaced"), await it.rect("#utility"), await it.rect("#rest")];
      const above = await it.page.$eval("#utility", (heading) => parseFloat(getComputedStyle(heading).marginTop));
      assert.deepEqual([utility.top - spaced.bottom - above, rest.top - utility.bottom].map(Math.round), [8, 32]);

      const unfocused = await look(it, "#highlighted");
      await it.click("#highlighted");
      assert.match(await look(it, "#highlighted"), /rgb\(255, 0, 0\) solid 4px|4px solid rgb\(255, 0, 0\)/);
      await it.focus("#open");
      await it.expectWalk(["Tab"], ["highlighted"]);
      assert.notEqual(await look(it, "#highlighted"), unfocused);

      await it.click("#drop");
      await it.hover("#hovered");
      await assertAllDiffer(it, "#plain", "#hovered", "#disabled");
      await it.press("Escape");

      await it.run(() => {
        scrollTo(0, 1500);
        document.querySelector("#open").click();
      });
      const centre = await it.centre("dialog");
      const [width, height, top] = await it.page.evaluate(() => [innerWidth, innerHeight, scrollY]);
      assert.ok(Math.abs(centre[0] - width / 2) <= 9 && Math.abs(centre[1] - height / 2) <= 1, `${centre}`);
      await it.ok(async () => (await it.rect("dialog")).height < 200);
      assert.equal(top, 1500);
    });
  }
}

/** The parts that the stylesheets of Tabs and the Workbench name. Each must be among those that are compared. */
const PARTS = new Set(["tabs", "workbench"].flatMap((name) => [...readFileSync(`style/${name}.css`, "utf8").matchAll(/data-attached-part="(\w+)"/g)].map((match) => match[1])));

/** For each part and splitter, and each of their pseudo-elements: what it takes to be seen, and to be in place. */
const drawing = (it) => it.page.evaluate(() => [...document.querySelectorAll("[data-attached-part], [data-attached=splitter]")].flatMap((element) =>
  ["", "::before", "::after"].map((pseudo) => [getComputedStyle(element, pseudo), pseudo]).filter(([style, pseudo]) => !pseudo || style.content !== "none").map(([style, pseudo]) =>
    [`${element.dataset.attachedPart ?? "splitter"}${pseudo}`, ...["borderWidth", "marginTop", "marginRight", "padding", "translate"].map((name) => style[name]),
      style.outlineStyle === "solid", style.backgroundColor].join(" "))));

for (const name of ["Tailwind 3", "Tailwind 4"]) {
  scenario(`${name} takes nothing from the parts of a Workbench`, "console", async (it) => {
    await it.addCss("html { font: 16px sans-serif !important }");
    const compare = async () => {
      const before = await drawing(it);
      await it.addCss(RESETS[name]);
      await it.equal(() => drawing(it), before);
      await it.run(() => document.head.lastChild.remove());
      return before.map((line) => line.split(/[ :]/)[0]);
    };
    await it.dragTo([380, 20], [30, 25]);
    await it.expect("[data-attached-drop]");
    const seen = await compare();
    await it.release();
    await it.doubleClick("#a-tab");
    seen.push(...(await compare()));
    assert.deepEqual([...PARTS].filter((part) => !seen.includes(part)), []);
  });

  chromiumScenario(`under ${name} and in forced colors, the selected tab and the drop preview show`, "console", async (it) => {
    await it.addCss(RESETS[name]);
    await it.dragTo([380, 20], [950, 250]);
    const widths = await it.page.evaluate(() => [getComputedStyle(document.querySelector("#a-tab"), "::before").borderTopWidth,
      getComputedStyle(document.querySelector("[data-attached-part=preview]")).outlineWidth]);
    assert.deepEqual(widths, ["3px", "2px"]);
  }, { forcedColors: "active" });
}

for (const [name, css] of Object.entries(RESETS)) {
  for (const [declare, colors] of [[scenario, "none"], [chromiumScenario, "active"]]) {
    declare(`under ${name}, with forced colors ${colors}, a Sortable has room in an empty list and shows its line`, "sort-board", async (it) => {
      await it.addCss(css);
      const list = await it.rect("#doing ul");
      assert.ok(list.height >= 40);
      await it.dragTo(await it.centre("#a"), await it.centre("#doing ul"));
      const line = await it.page.$eval("[data-attached=drop-line]", (element) => {
        const { borderTopWidth, borderTopColor } = getComputedStyle(element);
        return [element.offsetWidth, element.offsetHeight, borderTopWidth, borderTopColor.startsWith("rgb(")];
      });
      assert.deepEqual(line, [list.width, 2, "1px", true]);
      await it.release();
      await it.equal(it.log, "a:todo0>doing0");
    }, { forcedColors: colors });
  }
}

for (const [name, css] of Object.entries(RESETS)) {
  for (const [declare, colors] of [[scenario, "none"], [chromiumScenario, "active"]]) {
    declare(`under ${name}, with forced colors ${colors}, a Tree has its indentation, its selection and its focus`, "outline&open=src", async (it) => {
      await it.addCss(css.replaceAll(".row", ".their-row"));
      await it.click("#rmain");
      await it.press("Control+ArrowDown");
      await assertAllDiffer(it, "#rmain", "#rutil", "#rnotes");
      const selected = await look(it, "#rmain");
      await it.press("Control+ArrowUp");
      assert.notEqual(await look(it, "#rmain"), selected);
      assert.deepEqual([(await it.box("#rsrc span"))[0], (await it.box("#rmain span"))[0]], [20, 40]);
      await it.press("F2");
      assert.match(await it.page.$eval("#rmain input", (field) => getComputedStyle(field).backgroundColor), /^rgb\(/);
    }, { forcedColors: colors });

    declare(`under ${name}, with forced colors ${colors}, a palette is in place and shows its current row`, "palette", async (it) => {
      await it.addCss(css);
      await it.focus("#open");
      await it.press("Control+k");
      await assertAllDiffer(it, "#palette [aria-selected=true]", "#palette [aria-selected=false]");
      const [dialog, field, text] = await Promise.all(["", "input", "[data-attached-part=name]"].map((part) => it.box(`#palette ${part}`)));
      assert.deepEqual([dialog[1], dialog[2], field[2], field[3]], [108, 576, 576, 48]);
      assert.ok(text[0] > dialog[0] + 16);
    }, { forcedColors: colors });
  }
}
