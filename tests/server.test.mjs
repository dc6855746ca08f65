// The axum example, with scripts off and on, under its strict Content-Security-Policy.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { after, test } from "node:test";
import { launchChromium, problemsOf } from "../scripts/lib/browser.mjs";

const UNLISTED = /leptos-attached: a container in an island cannot list.*/g;
const server = spawn(process.env.SERVER_BINARY ?? "target/sites/server-binary", { env: { ...process.env, PORT: "0" } });
let serverWarnings = "";
server.stderr.on("data", (text) => (serverWarnings += text));
const [address] = `${await once(server.stdout, "data")}`.match(/http:\S+/);
const browser = await launchChromium();
after(async () => {
  server.kill();
  await browser.close();
  assert.equal(serverWarnings.replaceAll(UNLISTED, "").trim(), "");
});

async function open(path, javaScriptEnabled, width = 1000) {
  const page = await browser.newPage({ javaScriptEnabled, viewport: { width, height: 700 } });
  const problems = problemsOf(page);
  const response = await page.goto(address + path);
  assert.match(response.headers()["content-security-policy"], /style-src 'nonce-/);
  if (javaScriptEnabled) await page.waitForSelector("[data-hydrated]");
  return { page, problems };
}

async function boxes(page) {
  const all = await page.locator("main :visible").all();
  return Promise.all(all.map((it) => it.boundingBox()));
}

test("the layout with scripts off is the layout after hydration", async () => {
  for (const [off, on] of [["in-order", "in-order"], ["in-order", ""], ["depot", "depot"]]) {
    const [still, live] = [await open(off, false), await open(on, true)];
    assert.deepEqual(await boxes(live.page), await boxes(still.page));
    assert.deepEqual([...still.problems, ...live.problems], []);
  }
});

test("the server's HTML is right at every width, with its shut pane hidden", async () => {
  for (const [width, left, isRow] of [[400, 22, true], [640, 222, false]]) {
    const [still, live] = [await open("stock", false, width), await open("stock", true, width)];
    const [tea, cocoa, tins] = await Promise.all(["#tea", "#cocoa", "#tins"].map((id) => still.page.locator(id).boundingBox()));
    assert.deepEqual([tins.x, tea.y === cocoa.y, tea.y > tins.y], [left, isRow, isRow]);
    assert.equal(await still.page.getByRole("button", { name: "Filter" }).count(), 0);
    assert.deepEqual(await boxes(live.page), await boxes(still.page));
    await live.page.getByRole("separator").press("Enter");
    assert.equal((await live.page.getByRole("button", { name: "Filter" }).boundingBox()).width, 150);
    assert.deepEqual([...still.problems, ...live.problems], []);
  }
});

test("with scripts off, streamed children are placed, listed and outlined", async () => {
  const { page } = await open("in-order", false);
  const [list, tabs] = [await page.locator("ul").boundingBox(), await page.getByRole("tablist").boundingBox()];
  assert.deepEqual([list.x, list.width, tabs.x, tabs.width], [16, 200, 222, 762]);
  assert.deepEqual(await page.getByRole("tab").allTextContents(), ["Tea", "Coffee", "Cocoa"]);
  assert.deepEqual(await page.locator("[data-attached-highlight]").allTextContents(), ["Coffee"]);
  await page.getByRole("button", { name: "Account" }).click();
  assert.ok(await page.getByRole("button", { name: "Sign out" }).isVisible());
  assert.equal((await (await open("", false)).page.getByText("Loading").boundingBox()).x, 222);
});

test("where the policy blocks style attributes, hydration places the children", async () => {
  const page = await browser.newPage();
  await page.route("**/depot", async (route) => {
    const response = await route.fetch();
    const policy = response.headers()["content-security-policy"].replace(/style-src-attr.*/, "");
    await route.fulfill({ response, headers: { ...response.headers(), "content-security-policy": policy } });
  });
  const problems = problemsOf(page);
  await page.goto(`${address}depot`);
  await page.waitForSelector("[data-hydrated]");
  assert.ok(problems.some((it) => it.includes("Content Security Policy")));
  assert.equal((await page.locator("#gate").boundingBox()).x, 46);
});

for (const path of ["", "in-order", "depot"]) {
  test(`hydrated at /${path}, every container works across routes with no warning`, async () => {
    const { page, problems } = await open(path, true);
    await page.getByRole("button", { name: "Account" }).click();
    await page.getByRole("button", { name: "Sign out" }).click();
    await page.getByRole("dialog", { name: "Sign out?" }).getByRole("button", { name: "Stay" }).click();
    for (const link of ["In order", "Out of order"]) {
      await page.getByRole("link", { name: "Depot" }).click();
      assert.equal((await page.locator("#gate").boundingBox()).x, 46);
      await page.getByRole("link", { name: link }).click();
      await page.getByRole("tab", { name: "Cocoa" }).click();
      assert.equal(await page.getByRole("tabpanel").textContent(), "All about Cocoa");
      await page.getByRole("separator").press("Home");
      assert.equal((await page.locator("ul").boundingBox()).width, 120);
    }
    assert.equal(await page.title(), "Orders");
    assert.equal(await page.locator("[id^=attached-css-]").count(), 9);
    assert.deepEqual(problems, []);
  });
}

test("a returning user's Workbench is right in the first paint, at any width and with scripts off", async () => {
  const { page, problems } = await open("console", true);
  const seen = (it) => it.locator("[role=tab], [role=tabpanel], [data-attached-placeholder], [data-attached-part=actions] button").filter({ visible: true })
    .evaluateAll((all) => all.map((element) => [element.textContent, ...Object.values(element.getBoundingClientRect().toJSON()).slice(0, 4).map(Math.round)]).toSorted());
  const choose = async (...names) => {
    await page.getByRole("tab", { name: "Query" }).click({ button: "right" });
    for (const name of names) await page.getByRole("menuitem", { name }).click();
  };
  const steps = [
    () => page.getByRole("separator", { name: "Resize Tables Query" }).press("ArrowRight"),
    () => page.getByRole("button", { name: "Run" }).click(),
    () => choose("Move to group", "Results"),
    () => page.getByRole("button", { name: "Hide the tables" }).click(),
  ];
  for (const step of steps) {
    await step();
    for (const width of [390, 1300, 1000]) {
      await page.setViewportSize({ width, height: 700 });
      await page.waitForSelector(`[data-attached=workbench]${width < 600 ? "[data-compact]" : ":not([data-compact])"}`);
      const expected = await seen(page);
      assert.ok(expected.length >= 4);
      for (const javaScriptEnabled of [false, true]) {
        const context = await browser.newContext({ javaScriptEnabled, viewport: { width, height: 700 }, storageState: await page.context().storageState() });
        const again = await context.newPage();
        const later = problemsOf(again);
        await again.goto(`${address}console`);
        if (javaScriptEnabled) await again.waitForSelector("[data-hydrated]");
        assert.deepEqual([await seen(again), later], [expected, []], `${step} at ${width}, scripts ${javaScriptEnabled}`);
        await context.close();
      }
    }
  }
  assert.deepEqual(problems, []);
});

test("an Outlet keeps its cell through navigation", async () => {
  const { page, problems } = await open("help", true);
  assert.equal((await page.getByText("Pick a topic.").boundingBox()).x, 216);
  await page.getByRole("link", { name: "Returns" }).click();
  assert.equal((await page.getByText("Send it back.").boundingBox()).x, 216);
  assert.deepEqual(problems, []);
});

test("islands are placed, and an island keeps the children that the server gave it", async () => {
  const page = await browser.newPage();
  const problems = problemsOf(page);
  const box = async (child, parent) => {
    const [inner, outer] = [await page.locator(child).boundingBox(), await page.locator(parent).boundingBox()];
    return [inner.x - outer.x, inner.y - outer.y, inner.width, inner.height];
  };
  await page.goto(`${address}islands`);
  await page.getByRole("tab", { name: "Island" }).waitFor();
  // The last island is hydrated last.
  for (let tries = 0; !(await page.getByText("A page that is an island").isVisible()); tries += 1) {
    assert.ok(tries < 200, "the islands did not hydrate");
    await page.getByRole("tab", { name: "Island" }).click();
  }
  await page.locator("#grid button").click();
  assert.equal(await page.locator("#grid button").textContent(), "1");
  assert.deepEqual(await box("#grid button", "#grid"), [200, 40, 100, 40]);
  assert.deepEqual(await box("#dock > :nth-child(1 of leptos-island) > *", "#dock"), [250, 0, 50, 80]);
  assert.deepEqual(await box("#dock > :nth-child(2 of leptos-island) > *", "#dock"), [0, 0, 250, 80]);
  assert.deepEqual((await box("#canvas button", "#canvas")).slice(0, 2), [70, 20]);
  assert.equal((await box("#given", "#grid"))[0], 100);
  assert.deepEqual(await page.getByRole("tab").allTextContents(), ["Own", "Island"]);
  assert.ok(await page.getByText("A page from the server").isVisible());
  assert.deepEqual(problems.map((it) => it.replace(UNLISTED, "unlisted")), ["unlisted"]);
});

for (const start of ["billing", "depot"]) {
  test(`a component that starts with no element keeps its setters, from /${start}`, async () => {
    const { page, problems } = await open(start, true);
    await page.getByRole("link", { name: "Billing" }).click();
    await page.getByRole("tab", { name: "Billing" }).click();
    assert.equal(await page.getByRole("tabpanel").textContent(), "You owe 42");
    await page.getByRole("button", { name: "Notify" }).click();
    assert.equal((await page.locator("#cards output").boundingBox()).width, 200);
    assert.deepEqual(problems, []);
  });
}

test("300 overlapping requests each get their own nonce, text, stylesheets and ids", async () => {
  const check = async (customer) => {
    const response = await fetch(`${address}receipt?${customer}`);
    const [html, nonce] = [await response.text(), response.headers.get("content-security-policy").match(/nonce-([^']+)/)[1]];
    const all = (pattern) => [...html.matchAll(pattern)].map((match) => match[1]);
    assert.deepEqual(new Set(all(/nonce="([^"]*)"/g)), new Set([nonce]));
    assert.deepEqual(all(/(customer-\d+-\d+)/g), [customer]);
    assert.deepEqual(all(/<style[^>]* id="attached-css-([^"]*)"/g).toSorted(), ["dropdown", "grid", "menu", "tabs"]);
    assert.equal(all(/(<style[^>]* nonce=)/g).length, 4);
    assert.equal(new Set(all(/ id="([^"]*)"/g)).size, all(/ id="([^"]*)"/g).length);
  };
  await Promise.all(Array.from({ length: 50 }, async (_, client) => {
    for (let round = 0; round < 6; round += 1) await check(`customer-${client}-${round}`);
  }));
});

test("the Workbench's code comes only with its route, by a link and by a direct visit", { skip: !process.env.SPLIT }, async () => {
  for (const path of ["depot", "console"]) {
    const { page, problems } = await open(path, true);
    // The word is in its stylesheet, its attributes and the paths of its source.
    const filesWithWorkbench = () => page.evaluate(async () => {
      const files = new Set(performance.getEntriesByType("resource").map(({ name }) => name).filter((name) => name.endsWith(".wasm")));
      const texts = await Promise.all([...files].map(async (file) => (await fetch(file)).text()));
      return texts.map((text) => text.includes("workbench")).toSorted();
    });
    if (path === "depot") {
      assert.deepEqual(await filesWithWorkbench(), [false]);
      await page.getByRole("link", { name: "Console" }).click();
    }
    await page.getByRole("button", { name: "Hide the tables" }).click();
    await page.getByRole("tab", { name: "Tables" }).waitFor({ state: "hidden" });
    assert.deepEqual([await filesWithWorkbench(), await page.getByRole("tab").allTextContents(), problems], [[false, true], ["Query", "Results"], []]);
  }
});
