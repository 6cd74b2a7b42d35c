// @ts-check
// One Chromium, and a server on loopback for the built pages.
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { chromium } from "playwright-core";
import { here, output } from "./build.mjs";

const LIMIT_MS = 45_000;
const LATE = Symbol();

const server = createServer((request, response) => {
  const [, page, file] = /^\/([\w-]+)\/(app\.js|app_bg\.wasm|probe\.js)?$/.exec(request.url ?? "") ?? [];
  if (!page) return void response.writeHead(404).end();
  const type = !file ? "text/html" : file.endsWith(".js") ? "text/javascript" : "application/wasm";
  // An isolated page has a clock that is precise to microseconds.
  response.writeHead(200, { "content-type": type, "cross-origin-opener-policy": "same-origin", "cross-origin-embedder-policy": "require-corp" });
  response.end(file ? readFileSync(file === "probe.js" ? join(here, file) : join(output, "pages", page, file)) : "<!doctype html><body></body>");
});
await new Promise((listening) => server.listen(0, "127.0.0.1", () => listening(null)));
const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
export const browser = await chromium.launch({ executablePath: process.env.BOWYER_CHROMIUM, args: ["--disable-gpu"] });

// A new window keeps the browser busy for a while, so pages share one.
async function openWindow() {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  await sleep(3000);
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Performance.enable", { timeDomain: "threadTicks" });
  return { page, devtools };
}

/** @type {Awaited<ReturnType<typeof openWindow>> | undefined} */
let shared;

/**
 * @typedef {object} Tab
 * @property {(name: string, ...parameters: unknown[]) => Promise<any>} call Calls the probe. It gives `undefined` past the limit.
 * @property {() => Promise<number>} megabytes The JavaScript, DOM and wasm heaps, after a collection.
 * @property {(means: "click" | "key") => Promise<number | undefined>} switchMs The main thread's work for a switch of tabs, until the page is at rest.
 * @property {import("playwright-core").CDPSession} devtools
 */

/**
 * Opens a page afresh.
 * @template T
 * @param {string} name
 * @param {(tab: Tab) => Promise<T>} use
 * @returns {Promise<T>}
 */
export async function withPage(name, use) {
  const { page, devtools } = (shared ??= await openWindow());
  await page.goto(`http://127.0.0.1:${port}/${name}/`);
  await page.evaluate('import("./probe.js").then(() => {})');
  await devtools.send("HeapProfiler.collectGarbage");
  await sleep(200);
  let isStuck = false;
  /** @type {Tab["call"]} */
  const call = (method, ...parameters) =>
    Promise.race([
      page.evaluate(`import("./probe.js").then((probe) => probe.${method}(...${JSON.stringify(parameters)}))`),
      sleep(LIMIT_MS, LATE, { ref: false }),
    ]).then((result) => ((isStuck ||= result === LATE) ? undefined : result));
  const megabytes = async () => {
    await devtools.send("HeapProfiler.collectGarbage");
    const { usedSize, embedderHeapUsedSize } = await devtools.send("Runtime.getHeapUsage");
    return (usedSize + embedderHeapUsedSize + (await call("wasmBytes"))) / 1e6;
  };
  const workMs = async () => 1000 * ((await devtools.send("Performance.getMetrics")).metrics.find(({ name }) => name === "TaskDuration")?.value ?? NaN);
  /** @type {Tab["switchMs"]} */
  const switchMs = async (means) => {
    const rounds = [];
    for (let round = 0; round < 4 && !isStuck; round++) {
      const [before, count] = [await workMs(), await call("switches", means)];
      if (count) rounds.push(((await workMs()) - before) / count);
    }
    // The first round warms up.
    return isStuck ? undefined : median(rounds.slice(1));
  };
  try {
    return await use({ call, megabytes, switchMs, devtools });
  } finally {
    if (isStuck) {
      shared = undefined;
      await page.close();
    }
  }
}

export async function close() {
  await browser.close();
  server.close();
}

/**
 * @param {number[] | undefined} values
 * @returns {number | undefined}
 */
export const median = (values) => values?.toSorted((one, other) => one - other)[values.length >> 1];
