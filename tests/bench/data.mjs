// @ts-check
// A long table and a long combobox, in Bowyer and in React Aria. Both draw only the rows in view.
import { cargoBuild, scriptPage, table, wasmPage } from "./build.mjs";

cargoBuild("-p", "bench-bowyer", "--bin", "data");
wasmPage("data", "data");
scriptPage("react-aria-data", "react-aria-data.jsx");
const { browser, close, median, withPage } = await import("./browser.mjs");

const FIGURES = {
  load: "Load a table, ms",
  sort: "Sort it, ms",
  elements: "Its elements",
  frames: "Scrolling it, frames a second",
  memory: "Its memory, MB",
  loadList: "Load a combobox, ms",
  keystroke: "Its first keystroke, ms",
};

/**
 * @param {string} page
 * @param {number} count
 * @returns {Promise<Record<string, number | undefined>[]>} The figures of each fresh page.
 */
async function measure(page, count) {
  const runs = [];
  for (let run = 0; run < 5; run++) {
    const grid = await withPage(page, async ({ call, megabytes }) => {
      const [load, sort] = [await call("load", count, "Table"), await call("sort")];
      return run ? { load, sort } : { load, sort, elements: await call("elements"), frames: await call("scroll"), memory: await megabytes() };
    });
    const list = await withPage(page, async ({ call }) => ({ loadList: await call("load", count, "Combobox"), keystroke: await call("keystroke") }));
    runs.push({ ...grid, ...list });
  }
  return runs;
}

const columns = [await measure("react-aria-data", 10_000), await measure("data", 10_000), await measure("data", 100_000)];
const cell = (/** @type {(typeof columns)[number]} */ runs, /** @type {string} */ figure) => {
  const value = median(runs.flatMap((run) => run[figure] ?? []));
  return value?.toFixed(value < 20 ? 1 : 0) ?? "timed out";
};
console.log(`Chromium ${browser.version()}.`);
table("Long tables and lists", ["Work", "React Aria, 10,000", "Bowyer, 10,000", "Bowyer, 100,000"], Object.entries(FIGURES).map(([figure, title]) => [title, ...columns.map((runs) => cell(runs, figure))]));
await close();
