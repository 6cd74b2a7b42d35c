// @ts-check
// Times `bowyer tokens build` and Style Dictionary on the same files. Run with `./make bench`.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { here, table } from "./build.mjs";

const RUNS = 5;
const LIMIT_SECONDS = 60;
const folder = mkdtempSync(join(tmpdir(), "bowyer-bench-"));
const [input, output, config] = ["tokens.json", "tokens.css", "config.json"].map((name) => join(folder, name));

/**
 * In groups of 100: 40 colours, 20 dimensions, 20 aliases, and 20 aliases of those.
 * @param {number} count
 * @returns {string}
 */
function tokenFile(count) {
  /** @type {Record<string, Record<string, object>>} */
  const groups = {};
  for (let index = 0; index < count; index++) {
    const [group, step] = [`group${Math.floor(index / 100)}`, index % 100];
    const colour = `#${((index * 7919) % 0xffffff).toString(16).padStart(6, "0")}`;
    const alias = `{${group}.token${step < 80 ? step - 60 : step - 20}}`;
    const isDimension = step >= 40 && step < 60;
    (groups[group] ??= {})[`token${step}`] = isDimension
      ? { $type: "dimension", $value: `${step}px` }
      : { $type: "color", $value: step < 40 ? colour : alias };
  }
  return JSON.stringify(groups, null, 2);
}

/**
 * The median time and peak memory of a whole process, unless it runs past the limit.
 * @param {string[]} command
 * @param {number} count
 * @returns {{ ms: number, mb: number } | undefined}
 */
function measure(command, count) {
  const runs = [];
  for (let run = 0; run < RUNS; run++) {
    rmSync(output, { force: true });
    const start = performance.now();
    const { status, stderr } = spawnSync("/usr/bin/time", ["-f", "%M", "timeout", `${LIMIT_SECONDS}`, ...command], { encoding: "utf8" });
    const ms = performance.now() - start;
    if (status === 124) return undefined;
    if (status !== 0) throw new Error(`${command[0]} failed: ${stderr}`);
    const written = readFileSync(output, "utf8").match(/^\s*--/gm)?.length;
    if (written !== count) throw new Error(`${command[0]} wrote ${written} of ${count} tokens`);
    runs.push({ ms, mb: Number(stderr.trim().split("\n").at(-1)) / 1024 });
  }
  return runs.sort((one, other) => one.ms - other.ms)[RUNS >> 1];
}

/** @param {{ ms: number, mb: number } | undefined} result */
const cell = (result) => (result ? `${result.ms.toFixed(0)} ms, ${result.mb.toFixed(0)} MB` : `over ${LIMIT_SECONDS} s`);

const files = [{ destination: output, format: "css/variables", options: { outputReferences: true } }];
writeFileSync(config, JSON.stringify({ source: [input], platforms: { css: { transformGroup: "css", files } } }));
const peer = join(here, "node_modules/style-dictionary/bin/style-dictionary.js");

const rows = [];
for (const count of [1000, 10_000, 100_000]) {
  writeFileSync(input, tokenFile(count));
  const ours = measure([process.argv[2], "tokens", "build", input, "-o", output], count);
  const theirs = measure([process.execPath, peer, "build", "--config", config], count);
  const ratio = ours && theirs ? (theirs.ms / ours.ms).toFixed(0) : "";
  rows.push([count.toLocaleString("en"), cell(ours), cell(theirs), ratio]);
}
table("The token compiler", ["Tokens", "Bowyer", "Style Dictionary", "Ratio"], rows);
rmSync(folder, { recursive: true });
