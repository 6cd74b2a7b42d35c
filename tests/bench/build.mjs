// @ts-check
// Builds pages for production. Each is a folder with an `app.js` that exports `mount(count, variant)`.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

export const here = fileURLToPath(new URL(".", import.meta.url));
export const output = join(here, "../../target/bench");
const compiled = join(output, "cargo/wasm32-unknown-unknown/release");

/**
 * @param {string} program
 * @param {string[]} parameters
 */
const run = (program, ...parameters) => execFileSync(program, parameters, { cwd: join(here, "apps"), stdio: ["ignore", 2, 2] });

/**
 * @param {string} name
 * @returns {string}
 */
function emptyFolder(name) {
  const folder = join(output, "pages", name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  return folder;
}

/**
 * @param {string} source
 * @param {string} folder
 */
function bundle(source, folder) {
  const define = { "process.env.NODE_ENV": '"production"' };
  buildSync({ entryPoints: [source], outfile: join(folder, "app.js"), bundle: true, minify: true, format: "esm", jsx: "automatic", define, logLevel: "error" });
}

/** @param {string[]} parameters */
export const cargoBuild = (...parameters) =>
  run("cargo", "build", "--quiet", "--release", "--target", "wasm32-unknown-unknown", "--target-dir", join(output, "cargo"), ...parameters);

/**
 * Makes a page of what `cargoBuild` last built.
 * @param {string} name
 * @param {string} binary
 * @param {string[]} flags For wasm-opt.
 */
export function wasmPage(name, binary, ...flags) {
  const [folder, glue] = [emptyFolder(name), emptyFolder("glue")];
  run("wasm-bindgen", "--target", "web", "--no-typescript", "--out-name", "app", "--out-dir", glue, join(compiled, `${binary}.wasm`));
  run(join(here, "node_modules/.bin/wasm-opt"), "-Oz", ...flags, join(glue, "app_bg.wasm"), "-o", join(folder, "app_bg.wasm"));
  writeFileSync(join(glue, "start.js"), 'import init from "./app.js"; export * from "./app.js"; export const { memory } = await init();');
  bundle(join(glue, "start.js"), folder);
}

/**
 * @param {string} name
 * @param {string} file
 */
export const scriptPage = (name, file) => bundle(join(here, "pages", file), emptyFolder(name));

/**
 * @param {string[]} files
 * @returns {number}
 */
export const gzippedKb = (...files) => files.reduce((sum, file) => sum + gzipSync(readFileSync(file), { level: 9 }).length, 0) / 1000;

/**
 * @param {string} name
 * @returns {number}
 */
export function pageKb(name) {
  const folder = join(output, "pages", name);
  return gzippedKb(...readdirSync(folder).map((file) => join(folder, file)));
}

/**
 * Prints a Markdown table.
 * @param {string} title
 * @param {string[]} head
 * @param {string[][]} rows
 */
export function table(title, head, rows) {
  const line = (/** @type {string[]} */ cells) => `| ${cells.join(" | ")} |`;
  console.log([`\n### ${title}\n`, line(head), `|${"---|".repeat(head.length)}`, ...rows.map(line)].join("\n"));
}
