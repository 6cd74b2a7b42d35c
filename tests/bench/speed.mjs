// @ts-check
// The same Tabs page in Bowyer and its peers, and the highlight in Bowyer's lists.
import { join } from "node:path";
import { cargoBuild, gzippedKb, here, pageKb, scriptPage, table, wasmPage } from "./build.mjs";

const COUNTS = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [10, 1000];

/** @type {{ title: string, page: string, variant?: string }[]} */
const SUBJECTS = [
  { title: "Bowyer", page: "bowyer" },
  { title: "Bowyer, controlled", page: "bowyer", variant: "controlled" },
  { title: "Bowyer, unstyled, no indicator", page: "unstyled", variant: "bare" },
  { title: "Hand-written", page: "hand-written" },
  { title: "patternfly-yew", page: "patternfly" },
  { title: "Radix", page: "radix" },
  { title: "Base UI", page: "base-ui" },
  { title: "Base UI, with its indicator", page: "base-ui", variant: "indicator" },
  { title: "React Aria", page: "react-aria" },
];

cargoBuild("-p", "bench-bowyer", "--no-default-features", "--bin", "tabs");
wasmPage("unstyled", "tabs");
cargoBuild("-p", "bench-bowyer", "--bin", "tabs", "--bin", "lists");
wasmPage("bowyer", "tabs");
wasmPage("lists", "lists");
cargoBuild("-p", "bench-patternfly");
wasmPage("patternfly", "bench-patternfly");
scriptPage("hand-written", "hand-written.js");
for (const peer of ["radix", "base-ui", "react-aria"]) scriptPage(peer, `${peer}.jsx`);
const { browser, close, median, withPage } = await import("./browser.mjs");

/**
 * @param {(typeof SUBJECTS)[number]} subject
 * @param {number} count
 * @returns {Promise<Record<string, number | null | undefined>>} `null` where it does not apply.
 */
async function measure({ page, variant = "" }, count) {
  const first = await withPage(page, async ({ call, megabytes, switchMs }) => {
    const mount = await call("mount", count, variant);
    const memory = mount && (await megabytes());
    const click = mount && (await switchMs("click"));
    // Its tabs take no arrow keys.
    return { mount, memory, click, key: page === "patternfly" ? null : click && (await switchMs("key")) };
  });
  const mounts = [first.mount];
  while (mounts.length < (first.mount < 2000 ? 5 : 1)) mounts.push(await withPage(page, ({ call }) => call("mount", count, variant)));
  return { ...first, mount: median(mounts) };
}

/** @param {number} value */
const rounded = (value) => value.toFixed(value < 1 ? 2 : value < 100 ? 1 : 0);

/** @type {Awaited<ReturnType<typeof measure>>[][]} */
const results = SUBJECTS.map(() => []);
for (const count of COUNTS) {
  for (const [index, subject] of SUBJECTS.entries()) results[index].push(await measure(subject, count));
}

console.log(`Chromium ${browser.version()}. In brackets, the ratio to Bowyer.`);
for (const [figure, title] of Object.entries({ click: "Switch by click, in ms", key: "Switch by key, in ms", mount: "Mount, in ms", memory: "Memory, in MB" })) {
  const cell = (/** @type {number} */ subject, /** @type {number} */ count) => {
    const [value, ours] = [results[subject][count][figure], results[0][count][figure]];
    return value === null ? "no keys" : value && ours ? rounded(value) + (subject ? ` (${(value / ours).toFixed(1)})` : "") : "timed out";
  };
  const head = ["Tabs", ...COUNTS.map((count) => count.toLocaleString("en"))];
  table(title, head, SUBJECTS.map(({ title }, subject) => [title, ...COUNTS.map((_, count) => cell(subject, count))]));
}

const sheets = ["patternfly-base.css", "components/Tabs/tabs.css"].map((file) => join(here, "node_modules/@patternfly/patternfly", file));
const download = (/** @type {string} */ page) => pageKb(page) + (page === "patternfly" ? gzippedKb(...sheets) : 0);
table("Download, in kB gzipped", ["Page", "Size"], SUBJECTS.filter(({ variant }) => !variant).map(({ title, page }) => [title, rounded(download(page))]));

const rows = [];
for (const list of ["Listbox", "Menu", "Combobox"]) {
  const time = async (/** @type {number} */ count) => median(await withPage("lists", ({ call }) => call("highlights", count, list))) ?? NaN;
  const [few, many] = [await time(10), await time(1000)];
  rows.push([list, rounded(few), rounded(many), (many / few).toFixed(1)]);
}
table("A highlight move, in ms", ["Options", "10", "1,000", "Ratio"], rows);
await close();
