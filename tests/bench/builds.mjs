// @ts-check
// How long a developer waits for a build, and what a visitor to the built site downloads.
import { execFileSync, spawn } from "node:child_process";
import { readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzippedKb, here, output, table } from "./build.mjs";

const root = join(here, "../..");
const PORT = "8087";
const chosen = process.argv.length > 2 ? process.argv.slice(2) : ["apps", "saving", "downloads"];

/**
 * Runs some work while a file can be edited, and then puts the file back.
 * @template T
 * @param {string} file
 * @param {(replace: (from: string, to: string) => void) => Promise<T>} work
 * @returns {Promise<T>}
 */
async function editing(file, work) {
  const text = readFileSync(file, "utf8");
  try {
    return await work((from, to) => writeFileSync(file, text.replace(from, to)));
  } finally {
    writeFileSync(file, text);
  }
}

/** @type {(work: () => unknown) => Promise<number>} */
async function seconds(work) {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

/** @type {(edit: (round: number) => unknown) => Promise<string>} The median of three, after one that warms up. */
async function repeated(edit) {
  const times = [];
  for (let round = 0; round < 4; round++) times.push(await seconds(() => edit(round)));
  return times.slice(1).sort((one, other) => one - other)[1].toFixed(1);
}

if (chosen.includes("apps")) {
  const rows = [];
  for (const [title, name, binary, file] of [["Bowyer", "bench-bowyer", "tabs", "bowyer/src/bin/tabs.rs"], ["patternfly-yew", "bench-patternfly", "bench-patternfly", "patternfly/src/main.rs"]]) {
    const target = join(output, "debug");
    const build = () => execFileSync("cargo", ["build", "--quiet", "--target", "wasm32-unknown-unknown", "--target-dir", target, "-p", name, "--bin", binary], { cwd: join(here, "apps"), stdio: "inherit" });
    rmSync(target, { recursive: true, force: true });
    const clean = await seconds(build);
    rows.push([title, clean.toFixed(0), await editing(join(here, "apps", file), (replace) => repeated((round) => (replace("Panel {", `Panel ${round} {`), build())))]);
  }
  table("An app's debug build, in seconds", ["Library", "Clean", "After an edit"], rows);
}

if (chosen.includes("saving")) {
  const server = spawn("./make", ["gallery", "--port", PORT], { cwd: root, detached: true, stdio: ["ignore", "pipe", "ignore"] });
  await new Promise((serving, failed) => (server.stdout.on("data", (text) => `${text}`.includes("listening at") && serving(null)), server.on("exit", failed)));
  const { browser, close } = await import("./browser.mjs");
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${PORT}/?story=button--sizes`);
  const shows = (/** @type {string} */ name) => page.frameLocator("iframe").getByRole("button", { name }).waitFor({ timeout: 120_000 });
  await shows("Medium");
  const time = await editing(join(root, "gallery/src/stories/button.rs"), (replace) => repeated((round) => (replace('"Medium"', `"Edit ${round}"`), shows(`Edit ${round}`))));
  process.kill(-(server.pid ?? NaN));
  await close();
  table("The gallery, in seconds", ["Work", "Time"], [["Saving a story, until it shows", time]]);
}

if (chosen.includes("downloads")) {
  execFileSync("./make", ["build"], { cwd: root, stdio: ["ignore", 2, 2] });
  /** @type {(folder: string, names: RegExp) => string} */
  const kb = (folder, names) => gzippedKb(...readdirSync(join(root, "gallery/dist", folder)).filter((name) => names.test(name)).map((name) => join(root, "gallery/dist", folder, name))).toFixed(0);
  table("The built site, in kB gzipped", ["Download", "Size"], [
    ["The gallery before its first story", kb("", /^(gallery-|index\.html|site\.|bowyer\.css)/)],
    ["Its wasm alone", kb("", /^gallery-.*\.wasm$/)],
    ["The theme editor's compiler, later", kb("", /^theme-compiler/)],
    ["The example console", kb("console", /\.(wasm|js|html|css)$/)],
  ]);
}
