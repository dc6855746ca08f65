#!/usr/bin/env node
// Cargo's runner for wasm tests: wasm-bindgen-test serves them, and each browser that BROWSER names
// opens the page in turn. Preparing the wasm is slow, so they share one server.
import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { launch } from "./browser.mjs";

const STALL_MILLISECONDS = Number(process.env.STALL_SECONDS ?? 120) * 1000;

const server = spawn("wasm-bindgen-test-runner", process.argv.slice(2), {
  env: { ...process.env, NO_HEADLESS: "1", WASM_BINDGEN_TEST_ADDRESS: "127.0.0.1:0" },
  stdio: ["ignore", "pipe", "inherit"],
});
process.on("exit", () => server.kill());

/** @returns {Promise<string>} */
async function address() {
  for await (const line of createInterface(server.stdout)) {
    const found = line.match(/http:\S+/);
    if (found) return found[0];
  }
  throw new Error("wasm-bindgen-test-runner served no tests");
}

/**
 * @param {string} name
 * @param {string} url
 * @returns {Promise<boolean>} Whether the tests passed.
 */
async function runIn(name, url) {
  console.log(`In ${name}:`);
  const browser = await launch(name);
  const page = /** @type {import("playwright-core").Page} */ (await browser.newPage());
  await page.setViewportSize?.({ width: 1200, height: 900 });
  // A panic in an effect stops every task, so its test never reports it.
  let firstError = "";
  page.on("pageerror", (error) => (firstError ||= `${error.stack}`));
  await page.goto(url);
  await page.evaluate(() => {
    Error.stackTraceLimit = 60;
    // Laying out and painting the growing report would slow the tests down.
    document.head.appendChild(document.createElement("style")).textContent = "body > pre { display: none }";
  });

  let shown = "";
  let changedAt = Date.now();
  while (!shown.includes("test result:") && Date.now() - changedAt < STALL_MILLISECONDS) {
    const output = page.evaluate(() => document.querySelector("#output")?.textContent ?? "");
    const text = await Promise.race([output, sleep(STALL_MILLISECONDS, shown)]);
    if (text !== shown) {
      process.stdout.write(text.startsWith(shown) ? text.slice(shown.length) : text);
      [shown, changedAt] = [text, Date.now()];
    }
    await sleep(1000);
  }
  const hasPassed = shown.includes("test result: ok.");
  if (!shown.includes("test result:")) console.error("\nerror: the next test hangs");
  if (!hasPassed) console.error(`The page's first uncaught error: ${firstError || "none"}`);
  await browser.close();
  return hasPassed;
}

const url = await address();
const results = [];
for (const name of (process.env.BROWSER ?? "chromium").split(" ")) results.push(await runIn(name, url));
process.exit(results.every(Boolean) ? 0 : 1);
