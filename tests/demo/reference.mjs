// The reference that is made from the rustdoc.
import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { test } from "node:test";
import { linksOf, open, visit } from "./helpers.mjs";

const filesIn = (folder) => readdirSync(folder, { recursive: true }).filter((it) => /\.\w+$/.test(it)).map((it) => readFileSync(`${folder}/${it}`, "utf8"));
const all = (text, pattern) => [...text.matchAll(pattern)].map((it) => it.slice(1));

// This reads the source in its own way, so that it does not share the generator's mistakes.
test("the reference has every item, prop, setter, part and CSS hook, and no broken link", async () => {
  const { page } = await open("");
  const [rows, texts] = [new Map(), new Map()];
  const [anchors, targets] = [new Set(), new Set()];
  for (const link of await linksOf(page)) {
    await visit(page, link);
    const ids = await page.$$eval("main [id]", (found) => found.map((element) => element.id));
    for (const anchor of [link, ...ids.flatMap((id) => [`${link}/${id}`, `#/api/${id}`])]) anchors.add(anchor);
    for (const target of await page.$$eval("main a[href^='#']", (found) => found.map((anchor) => anchor.hash))) targets.add(target);
    const sections = await page.$$eval(".reference", (found) => found.map((section) => [
      section.dataset.of,
      section.textContent,
      [...section.querySelectorAll(".rows > div")].map((row) => [".name", ".type", ".default", "dd"].map((it) => row.querySelector(it)?.textContent)),
    ]));
    for (const [owner, text, list] of sections) {
      texts.set(owner, text);
      for (const [name, ...rest] of list) rows.set(`${owner} ${name}`, rest);
    }
  }
  assert.ok(targets.has("#/api/Live") && targets.has("#/api/Tabs.header"), "names are not links");
  assert.deepEqual([...targets].filter((target) => !anchors.has(target) && !target.endsWith("/full-window")), []);
  const exports = ["lib.rs", "attached/mod.rs", "attached/css/mod.rs"].map((file) => readFileSync(`src/${file}`, "utf8")).join("\n");
  const names = all(exports, /^pub use ([^;]*);/gm).flatMap(([list]) => all(list, /(\w+)(?=[,}]|\s*$)/g).flat());
  assert.ok(names.length > 55, "the exports were not read");
  assert.deepEqual(names.filter((name) => !(texts.get(name)?.length > name.length + 20)), []);

  const code = filesIn("src").join("\n").replaceAll(/^\s*\/\/.*\n/gm, "");
  const props = all(code, /#\[component\]\npub fn (\w+)\(([^]*?)\) -> impl/g)
    .flatMap(([owner, list]) => all(list, /([a-z]\w*): /g).map(([name]) => `${owner} ${name}`))
    .filter((it) => !it.endsWith(" children"));
  const setters = all(code, /^impl (\w+) \{([^]*?)^\}/gm)
    .filter(([owner]) => new RegExp(`\\b${owner}\\b`).test(readFileSync("src/lib.rs", "utf8")))
    .flatMap(([owner, body]) => all(body, /pub fn (\w+)[^{]*-> Setter/g).map(([name]) => `${owner} ${owner}::${name}`));
  const parts = all(code, /pub enum (\w+Part) \{([^}]*)/g).flatMap(([owner, list]) => all(list, /(\w+),/g).map(([name]) => `${owner} ${owner}::${name}`));
  assert.ok(props.length > 50 && setters.length > 30 && parts.length > 4, "the source was not read");
  assert.deepEqual(props.filter((it) => !rows.get(it)?.every(Boolean)), []);
  assert.deepEqual([...setters, ...parts].filter((it) => !rows.get(it)?.[2]), []);
  assert.deepEqual(["Modal open", "GridSplitter step", "Tabs manual", "StackPanel orientation"].map((it) => rows.get(it).slice(0, 2)),
    [["Binding<bool>", "required"], ["Live<f64>", "default: 10.0"], ["Live<bool>", "default: false"], ["Live<Orientation>", "default: Vertical"]]);

  assert.deepEqual(["Tree on_move", "Tree expanded"].map((it) => rows.get(it).slice(0, 2)), [["Callback<TreeMove>", "default: none"], ["Binding<Vec<String>>", "default: none"]]);

  // Other modules have private types with these names.
  assert.deepEqual([...rows.keys()].filter((it) => /^(Binding|Length) /.test(it) && !rows.get(it)[2]), []);
  for (const [name, file] of [["Binding", "props/binding.rs"], ["Length", "css/length.rs"]]) {
    const [, sentence] = readFileSync(`src/${file}`, "utf8").match(new RegExp(`\\n\\n/// ([\\w ]+).*\\n(?:(?:///|#).*\\n)*pub \\w+ ${name}\\b`));
    assert.ok(texts.get(name).startsWith(name + sentence), texts.get(name));
  }

  // A variable is the app's to set if our CSS has a fallback for it, and nothing of ours sets it.
  const css = filesIn("style").join("\n");
  const isOurs = (name) => code.includes(`"${name}"`) || new RegExp(`${name}(:| \\{)`).test(css);
  const variables = all(css, /var\((--attached-[\w-]+),/g).flat().filter((it) => !isOurs(it));
  const hooks = new Set([...variables, ...all(css, /(data-attached(?:-part)?="[\w-]+")/g).flat()]);
  assert.ok(hooks.size > 25, "the stylesheets were not read");
  const manual = [...texts.values()].join("\n");
  assert.deepEqual([...hooks].filter((it) => !manual.includes(it)), []);
});

test("a guide shows each file that it sends its readers to", async () => {
  const { page } = await open("");
  const guides = readdirSync("docs").filter((name) => name.endsWith(".md") && name !== "architecture.md");
  const files = guides.flatMap((name) => all(readFileSync(`docs/${name}`, "utf8"), /`(examples\/[^`]*)`/g).map(([path]) => [name, path]));
  assert.ok(files.length > 2);
  for (const [name, path] of files) {
    await visit(page, `#/${name.replace(".md", "")}`);
    await page.getByRole("link", { name: path }).click();
    assert.equal(await page.locator(".heading:focus + .source code").textContent(), readFileSync(path, "utf8"));
  }
});
