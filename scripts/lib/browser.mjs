// Browsers and a file server, for the tests and the benchmark.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { chromium } from "playwright-core";
import puppeteer from "puppeteer-core";
import { launchWebKit } from "./webkit.mjs";

/** @type {Record<string, string>} */
const TYPES = {
  ".css": "text/css",
  ".html": "text/html",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/**
 * Serves a folder on a free loopback port, until the process has nothing else to do.
 * @param {string} folder
 * @param {Record<string, string>} headers More headers for every response.
 * @returns {Promise<string>} Its address.
 */
export async function serve(folder, headers = {}) {
  const server = createServer(async (request, response) => {
    const path = new URL(request.url ?? "/", "http://localhost").pathname.replace(/\/$/, "/index.html");
    const body = await readFile(join(folder, path)).catch(() => undefined);
    response.writeHead(body ? 200 : 404, {
      "content-type": TYPES[extname(path)] ?? "text/plain",
      connection: "close",
      "cache-control": "max-age=3600",
      ...headers,
    });
    response.end(body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", () => resolve(undefined)).unref());
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  return `http://127.0.0.1:${port}/`;
}

/** @param {string[]} flags */
export function launchChromium(flags = []) {
  return chromium.launch({
    executablePath: process.env.CHROMIUM,
    args: ["--disable-gpu", "--disable-quic", ...flags],
    ignoreDefaultArgs: ["--hide-scrollbars"],
  });
}

function launchFirefox() {
  return puppeteer.launch({
    browser: "firefox",
    executablePath: process.env.FIREFOX,
    // Otherwise each page compiles all of its wasm a second time, in the background.
    extraPrefsFirefox: { "javascript.options.wasm_optimizingjit": false, "general.smoothScroll": false },
    defaultViewport: { width: 1200, height: 900 },
  });
}

/** @param {string | undefined} name */
export function launch(name = process.env.BROWSER) {
  if (name === "webkit") return launchWebKit();
  return name === "firefox" ? launchFirefox() : launchChromium();
}

/**
 * The window that a click on `page` opens.
 * @param {any} page A page of any of the three browsers.
 */
export async function popupOf(page) {
  if (page.switchToPopup) return page.switchToPopup().then(() => page);
  const popup = new Promise((resolve) => page.once("popup", resolve));
  await page.mouse.click(10, 10);
  return popup;
}

/**
 * The page's warnings and errors, as they come.
 * @param {import("playwright-core").Page} page
 * @returns {string[]}
 */
export function problemsOf(page) {
  /** @type {string[]} */
  const problems = [];
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => {
    // Chromium says this of Leptos's wasm when scripts are off, or the machine is slow.
    const isOfPreload = message.text().includes("was preloaded using link preload but not used");
    if (/^(warn|error)/.test(message.type()) && !isOfPreload) problems.push(message.text());
  });
  return problems;
}
