// A new app outside the checkout runs the README's first example.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { launchChromium, problemsOf, serve } from "../scripts/lib/browser.mjs";

const work = mkdtempSync(`${tmpdir()}/leptos-attached-`);
const browser = await launchChromium();
after(async () => {
  await browser.close();
  rmSync(work, { recursive: true });
});

function run(cwd, command, ...given) {
  return execFileSync(command, given, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
}

// Debian's cargo cannot clone.
const fetchingCargo = spawnSync("rustup", ["which", "cargo"], { encoding: "utf8" }).stdout?.trim() || "cargo";

const readme = readFileSync("README.md", "utf8");
const block = (language) => readme.match(new RegExp(`\`\`\`${language}.*\n([^\`]*)`))[1];

async function assertExampleRuns(name, source, leptos = "0.8") {
  const app = `${work}/${name}`;
  mkdirSync(`${app}/src`, { recursive: true });
  const dependencies = block("toml").replace(/path = "[^"]*"/, source).replace('"0.8"', `"${leptos}"`);
  writeFileSync(`${app}/Cargo.toml`, `[package]\nname = "${name}"\nedition = "2024"\n[profile.dev]\ndebug = false\n${dependencies}`);
  writeFileSync(`${app}/src/main.rs`, block("rust"));
  writeFileSync(`${app}/index.html`, block("html").replace("<head>", `<head><link rel="icon" href="data:,">`));
  // The versions that the installed wasm-bindgen matches.
  cpSync(leptos === "0.8" ? "Cargo.lock" : "next/Cargo.lock", `${app}/Cargo.lock`);
  run(app, fetchingCargo, "fetch", "--quiet");
  run(app, "trunk", "build", "--quiet", "--offline", "--no-sri");

  const page = await browser.newPage({ viewport: { width: 800, height: 600 } });
  const problems = problemsOf(page);
  await page.goto(await serve(`${app}/dist`));
  const [toolbar, editor] = [await page.getByText("Toolbar").boundingBox(), await page.getByText("Editor").boundingBox()];
  assert.deepEqual([toolbar.width, editor.x, editor.y, editor.width], [800, 200, toolbar.height, 600]);
  assert.deepEqual(problems, []);
}

test("from the package, which holds only what users need", async () => {
  // Building the app verifies it.
  run(".", "cargo", "package", "--quiet", "--allow-dirty", "--no-verify", "--target-dir", work);
  const folder = `leptos-attached-${readFileSync("Cargo.toml", "utf8").match(/^version = "(.*)"/m)[1]}`;
  const files = run(work, "tar", "xvzf", `package/${folder}.crate`).trim().split("\n");
  assert.deepEqual(files.filter((it) => !/^[^/]+\/(src\/.*\.rs|style\/.*\.css|docs\/.*\.md|Cargo\..*|README.md|CHANGELOG.md|\.cargo_vcs_info.json)$/.test(it)), []);
  await assertExampleRuns("from-package", `path = "../${folder}"`);
});

test("from a git URL, on Leptos 0.8 and 0.9", async () => {
  // A repository of the files as they are now, committed or not.
  const repository = `${work}/repository`;
  const git = (...given) => run(".", "git", `--git-dir=${repository}`, "--work-tree=.", ...given);
  run(work, "git", "init", "--quiet", "--bare", repository);
  git("add", "--all");
  git("-c", "user.name=test", "-c", "user.email=test@localhost", "commit", "--quiet", "--no-gpg-sign", "--message=Snapshot");
  const source = `git = "${pathToFileURL(repository)}"`;
  await assertExampleRuns("from-git", source);
  await assertExampleRuns("on-leptos-next", `package = "leptos-attached-next", ${source}`, "0.9.0-rc1");
});
