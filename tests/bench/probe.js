// @ts-check
// Runs in the page. Each measure ends when the result is in the DOM, the work queued with it has
// run, and the page is laid out.

const channel = new MessageChannel();
const nextTask = () => new Promise((done) => ((channel.port1.onmessage = done), channel.port2.postMessage(0)));
// So that a measure neither pays for the paint before it nor is cut by the next.
const afterFrame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));

/**
 * @param {() => void} act
 * @param {() => boolean} isDone
 * @returns {Promise<number>}
 */
async function time(act, isDone) {
  await afterFrame();
  await afterFrame();
  const start = performance.now();
  act();
  do await nextTask();
  while (!isDone());
  document.body.getBoundingClientRect();
  return performance.now() - start;
}

/** @param {number} index */
const showsPanel = (index) => () => Boolean(document.getElementById(`content-${index}`)?.offsetHeight);
const tabs = () => /** @type {HTMLElement[]} */ ([...document.querySelectorAll("[role=tab], .pf-v6-c-tabs__link")]);

/**
 * What a browser sends for a click. Libraries act on different ones of these.
 * @param {HTMLElement} target
 */
function click(target) {
  const init = { bubbles: true, cancelable: true, composed: true, pointerId: 1, pointerType: "mouse", isPrimary: true, width: 1, height: 1, detail: 1 };
  target.dispatchEvent(new PointerEvent("pointerdown", { ...init, buttons: 1, pressure: 0.5 }));
  if (target.dispatchEvent(new MouseEvent("mousedown", { ...init, buttons: 1 }))) target.focus({ preventScroll: true });
  for (const kind of ["pointerup", "mouseup", "click"]) target.dispatchEvent(new PointerEvent(kind, init));
}

/** @param {string} key */
function press(key) {
  for (const kind of ["keydown", "keyup"]) document.activeElement?.dispatchEvent(new KeyboardEvent(kind, { key, bubbles: true, cancelable: true }));
}

/**
 * The times of up to 40 steps, after 5 that warm up. A slow page gets fewer, and at least 3.
 * @param {(step: number) => Promise<number>} measure
 * @returns {Promise<number[]>}
 */
async function repeat(measure) {
  const [times, deadline] = [/** @type {number[]} */ ([]), performance.now() + 6000];
  while (times.length < 4 || (times.length < 45 && performance.now() < deadline)) times.push(await measure(times.length));
  return times.slice(Math.ceil(times.length / 9));
}

// @ts-expect-error: each page's folder has one.
const app = await import(new URL("app.js", location.href).href);
let selected = 0;

export const wasmBytes = () => app.memory?.buffer.byteLength ?? 0;

/**
 * @param {number} count
 * @param {string} variant
 */
export const mount = (count, variant) => time(() => app.mount(count, variant), showsPanel(0));

/** Waits, without polling, until a panel shows and nothing moves any more. */
async function rest() {
  do await afterFrame();
  while (!document.getElementById(`content-${selected}`)?.checkVisibility());
  await Promise.allSettled(document.getAnimations().map((animation) => animation.finished));
  await afterFrame();
}

/** @type {HTMLElement[] | undefined} */
let allTabs;

/**
 * Switches ten times, or as often as fits in five seconds, and gives how often. Clicks are among the first ten tabs, which are in view.
 * @param {"click" | "key"} means
 * @returns {Promise<number>}
 */
export async function switches(means) {
  const [all, deadline] = [(allTabs ??= tabs()), performance.now() + 5000];
  let count = 0;
  if (means === "key") all[selected].focus();
  for (; count < 10 && performance.now() < deadline; count++) {
    selected = means === "click" ? (selected + 3) % 10 : (selected + 1) % all.length;
    if (means === "click") click(all[selected]);
    else press("ArrowRight");
    await rest();
  }
  return count;
}

/**
 * Moves the highlight down and up a list.
 * @param {number} count
 * @param {string} variant
 */
export async function highlights(count, variant) {
  await time(() => app.mount(count, variant), () => document.getElementById("control") !== null);
  document.getElementById("control")?.focus();
  const current = () => document.getElementById(document.activeElement?.getAttribute("aria-activedescendant") ?? "") ?? document.activeElement;
  while (current()?.textContent !== "Option 1") await time(() => press("ArrowDown"), () => true);
  return repeat((step) => {
    const before = current();
    return time(() => press(step % 10 < 5 ? "ArrowDown" : "ArrowUp"), () => current() !== before);
  });
}

const names = () => Array.prototype.slice.call(document.querySelectorAll("[role=rowheader], tbody th"), 0, 11).map((cell) => cell.textContent);

/**
 * @param {number} count
 * @param {string} variant
 */
export const load = (count, variant) =>
  time(() => app.mount(count, variant), () => (/Table|Grid/.test(variant) ? names().length > 10 : document.querySelector("input, [role=listbox]") !== null));

/** The first sort by name, which nothing has prepared. */
export function sort() {
  const header = /** @type {HTMLElement} */ (document.querySelector("th button, [role=columnheader]"));
  return time(() => click(header), () => names().slice(0, 3).join() === "Person 0,Person 1,Person 2");
}

/** The first letter in a combobox, until its list shows what fits. */
export async function keystroke() {
  const input = /** @type {HTMLInputElement} */ (document.querySelector("[role=combobox]"));
  input.focus();
  const options = () => Array.prototype.slice.call(document.querySelectorAll("[role=option]:not([hidden])"), 0, 5).filter((option) => option.checkVisibility());
  return time(() => document.execCommand("insertText", false, "7"), () => options().length === 5 && options().every((option) => option.textContent?.includes("7")));
}

/** Control and A in a list. */
export function selectAll() {
  const list = /** @type {HTMLElement} */ (document.querySelector("[role=listbox]"));
  list.focus();
  return time(() => list.dispatchEvent(new KeyboardEvent("keydown", { key: "a", ctrlKey: true, bubbles: true })), () => !list.querySelector("[aria-selected=false]"));
}

/** Letters typed into a form's first field. */
export function letters() {
  document.querySelector("input")?.focus();
  return repeat(() => time(() => document.execCommand("insertText", false, "a"), () => true));
}

export const elements = () => document.body.querySelectorAll("*").length;

/** Scrolls a table by 60 px in each of 300 frames, and gives the frames per second. */
export async function scroll() {
  const scroller = /** @type {HTMLElement} */ (document.querySelector(".bw-grid-frame, [role=grid]"));
  const frame = () => new Promise(requestAnimationFrame);
  const start = await frame();
  for (let step = 0; step < 299; step++) (scroller.scrollTop += 60), await frame();
  return 300_000 / ((await frame()) - start);
}
