// @ts-check
// Long tables and lists, drawn only where they are in view or drawn whole, and a long form.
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

/**
 * The median of each figure over five fresh pages.
 * @param {string} variant
 * @param {number} count
 * @param {string} action
 * @returns {Promise<string[]>}
 */
async function whole(variant, count, action) {
  /** @type {Record<string, number | undefined>[]} */
  const runs = [];
  while (runs.length < 5) runs.push(await withPage("data", async ({ call }) => ({ load: await call("load", count, variant), action: median([await call(action)].flat()) })));
  return [cell(runs, "load"), cell(runs, "action")];
}

table("Parts that are all drawn, in ms", ["Page", "Load", "Sort, or a keystroke"], [
  ["A plain Yew table of 10,000 rows", ...(await whole("PlainTable", 10_000, "sort"))],
  ["The same in `Grid`'s parts", ...(await whole("Grid", 10_000, "sort"))],
  ["A `Combobox` of 10,000 `ListOption`s", ...(await whole("ListOption", 10_000, "keystroke"))],
  ["A `MultiListbox` of 1,000, selecting all", ...(await whole("MultiListbox", 1000, "selectAll"))],
  ["The same with 10,000", ...(await whole("MultiListbox", 10_000, "selectAll"))],
  ["A `Form` of 200 fields, each with a validator", ...(await whole("Form", 200, "letters"))],
]);
await close();
