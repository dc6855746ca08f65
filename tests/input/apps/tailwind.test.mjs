// A page under the stylesheet that Tailwind 4's own command builds for it.
import { execFileSync } from "node:child_process";
import { scenario } from "../harness.mjs";

const css = execFileSync("node_modules/@tailwindcss/cli/dist/index.mjs", ["--input", "tests/input/fixtures/tailwind.css"], { encoding: "utf8", stdio: "pipe" });

scenario("utilities beat our rules, and the preflight breaks none", "tailwind", async (it) => {
  await it.addCss(css);
  const box = async (selector, ...names) => {
    const rect = await it.rect(selector);
    return names.map((name) => Math.round(rect[name]));
  };
  await it.equal(() => box("#moved", "x", "width"), [277, 123]);
  await it.equal(() => box("#turned", "x", "y"), [20, 40]);
  await it.equal(async () => [await box("#gap", "y"), await box("#margin", "y"), await box("#rest", "y")].flat(), [60, 88, 140]);
  await it.equal(async () => [await box("#gone", "height"), await box("#title", "x"), await box("[popover]", "height")].flat(), [0, 24, 0]);

  await it.click("#drop button");
  await it.equal(async () => [await box("[popover]", "width"), await box("#row", "width")].flat(), [256, 216]);
  await it.press("Escape");
  await it.click("#open");
  await it.equal(() => box("dialog", "x", "width"), [440, 320]);

  await it.resize({ width: 600, height: 700 });
  await it.equal(() => box("#moved", "x", "width"), [0, 50]);
});
