// @ts-check
// Where Bowyer's time goes: `./make bench-profile 1000 click`, or `key` or `mount`, and then `controlled` if you like.
import { cargoBuild, table, wasmPage } from "./build.mjs";

const [count = "1000", measure = "click", variant = ""] = process.argv.slice(2);
cargoBuild("-p", "bench-bowyer", "--bin", "tabs");
wasmPage("profile", "tabs", "--debuginfo");
const { close, withPage } = await import("./browser.mjs");

await withPage("profile", async ({ call, devtools }) => {
  if (measure !== "mount") await call("mount", Number(count), variant);
  await devtools.send("Profiler.enable");
  await devtools.send("Profiler.setSamplingInterval", { interval: 200 });
  await devtools.send("Profiler.start");
  let times = 0;
  if (measure === "mount") times += Number((await call("mount", Number(count), variant)) > 0);
  else while (times < 40) times += await call("switches", measure);
  const { nodes, startTime, endTime, samples = [] } = (await devtools.send("Profiler.stop")).profile;
  /** @type {Map<string, number>} */
  const own = new Map();
  for (const { callFrame, hitCount = 0 } of nodes) own.set(callFrame.functionName, (own.get(callFrame.functionName) ?? 0) + hitCount);
  const msPerSample = (endTime - startTime) / 1000 / samples.length / times;
  const rows = [...own].sort((one, other) => other[1] - one[1]).slice(0, 30);
  table(measure === "mount" ? "A mount" : "A switch", ["Own ms", "Function"], rows.map(([name, hits]) => [(hits * msPerSample).toFixed(2), name]));
});
await close();
