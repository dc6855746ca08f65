// Every test file in one process, so that they share one browser.
import { readdirSync } from "node:fs";
import { declareTogether } from "./harness.mjs";

const files = readdirSync(new URL(".", import.meta.url), { recursive: true }).filter((file) => file.endsWith(".test.mjs"));
await declareTogether(() => Promise.all(files.toSorted().map((file) => import(`./${file}`))));
