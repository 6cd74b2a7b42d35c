// Carries out the actions of a play. Under the test runner, it hands them over so that they are real.
{
  /** @typedef {{ kind: string, words: string, real: boolean, query?: object, absent?: boolean, key?: string, text?: string }} Action */

  const PATIENCE_MS = 5000;
  /** So that someone who watches can follow. */
  const WATCHING_MS = 250;
  /** @type {(ms: number) => Promise<void>} */
  const sleep = (ms) => new Promise((done) => setTimeout(done, ms));
  let [taken, step, target] = [0, "", /** @type {Element | null} */ (null)];

  /** @type {{ request: object, done?: (reply: string | null) => void }[]} What the runner has yet to fetch. */
  const requests = [];
  let [wake, answer] = [() => {}, (/** @type {string | null} */ _) => {}];
  /** @type {(request: object) => Promise<string | null>} */
  const ask = (request) => new Promise((done) => (requests.push({ request, done }), wake()));

  /** @param {Element | null} element */
  const mark = (element) => {
    target?.removeAttribute("data-bws-target");
    target = element;
    if (frameElement) target?.setAttribute("data-bws-target", "");
  };

  /** Until nothing has changed for a frame. An action that came sooner might meet a page that is half drawn. */
  const settle = async () => {
    let isChanging = true;
    const watcher = new MutationObserver(() => (isChanging = true));
    watcher.observe(document.body, { subtree: true, childList: true, attributes: true });
    for (let turn = 0; isChanging && turn < 20; turn++) (isChanging = false), await sleep(17);
    watcher.disconnect();
  };

  bws.play = {
    taken: () => taken,
    /** @param {string} title */
    name: (title) => void (step = title),

    /** @type {(json: string) => Promise<string | null>} Waits for the target, and marks it. */
    async prepare(json) {
      const /** @type {Action} */ { kind, query, absent } = JSON.parse(json);
      if (kind !== "hear") await settle();
      for (const deadline = performance.now() + PATIENCE_MS; query; await sleep(25)) {
        const found = bws.find(query);
        const isThere = typeof found !== "string";
        if (isThere !== Boolean(absent)) return mark(isThere ? found : null), null;
        if (performance.now() > deadline) return isThere ? `${bws.describe(found)} is still there.` : found;
      }
      return mark(document.activeElement === document.body ? null : document.activeElement), null;
    },

    /** @type {(json: string) => Promise<string | null>} */
    async perform(json) {
      const /** @type {Action} */ action = JSON.parse(json);
      taken++;
      // A play is written for left-to-right text.
      if (document.dir === "rtl") action.key &&= action.key.replace(/Arrow(Left|Right)/, (_, side) => (side === "Left" ? "ArrowRight" : "ArrowLeft"));
      if (action.kind === "expect") return null;
      if (action.real) return ask({ ...action, element: action.kind === "click" ? target : null });
      if (frameElement && action.kind !== "hear") await sleep(WATCHING_MS);
      if (action.kind === "click") await bws.click(target);
      for (const key of action.key ? [action.key] : (action.text ?? "")) await bws.press(key);
      return null;
    },

    /** @type {(run: string, failure?: string) => void} */
    finish(run, failure) {
      mark(null);
      if (run) requests.push({ request: { kind: "finished", run, failure: failure && step ? `${step}. ${failure}` : failure } }), wake();
    },

    settle,
    /** A play that was left halfway has not finished. */
    start: () => void ([taken, step] = [0, ""]),

    /** @type {(reply: string | null) => Promise<object | null>} For the runner: answers the last request, and gives the next within a second. */
    async next(reply) {
      answer(reply);
      if (!requests.length) await Promise.race([new Promise((done) => (wake = () => done(null))), sleep(1000)]);
      const next = requests.shift();
      answer = next?.done ?? (() => {});
      return next?.request ?? null;
    },
  };
}
