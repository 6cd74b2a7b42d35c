// Ranks the entries of search.json, and lists them in the sidebar.
{
  /** @typedef {[kind: string, title: string, within: string, href: string, keywords: string, text: string]} Entry */

  /** @type {Record<string, number>} */
  const WEIGHTS = { Component: 1, Guide: 0.9, Page: 0.9, Hook: 0.8, Part: 0.7, Section: 0.6, Story: 0.55, Token: 0.45, Name: 0.45, Prop: 0.4 };
  const MOST = 30;

  /** @type {(text: string) => string[]} */
  const wordsOf = (text) => text.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2").normalize("NFD").toLowerCase().replace(/\p{M}/gu, "").match(/[\p{L}\p{N}]+/gu) ?? [];

  /** @type {(words: string[], typed: string) => number} From 0 to 1. A plural counts as the word. */
  const fit = (words, typed) => Math.max(0, ...words.map((word) => (word === typed ? 1 : [word, typed].includes(`${typed.length < word.length ? typed : word}s`) ? 0.9 : word.startsWith(typed) ? 0.6 : 0)));

  /** @type {(entries: Entry[]) => (query: string) => Entry[]} */
  const ranker = (entries) => {
    const prepared = entries.map((entry) => {
      const [, title, within, , keywords, text] = entry;
      const [own, other] = [wordsOf(title), keywords.split(",").map(wordsOf)];
      return { entry, own, other, within: wordsOf(within), text: [...new Set(wordsOf(text))] };
    });
    return (query) => {
      const typed = wordsOf(query);
      const scored = prepared.map(({ entry, own, other, within, text }) => {
        // Without its spaces, so that “datatable” finds DataTable and “data table” does too.
        const whole = Math.max(200 * fit([own.join("")], typed.join("")), ...other.map((words, place) => (170 - place) * fit([words.join("")], typed.join(""))));
        const each = typed.map((word) => Math.max((40 + 20 / own.length) * fit(own, word), 35 * fit(other.flat(), word), 12 * fit(within, word), 6 * fit(text, word)));
        return { entry, score: (WEIGHTS[entry[0]] ?? 0.5) * (whole + (each.includes(0) ? 0 : each.reduce((sum, one) => sum + one, 0))) };
      });
      return scored.filter(({ score }) => score > 0 && typed.length).sort((one, other) => other.score - one.score).map(({ entry }) => entry);
    };
  };

  /** @type {Promise<ReturnType<typeof ranker>> | undefined} */
  let loading;
  const load = () => (loading ??= Promise.resolve(bws.index ?? fetch("search.json", { cache: "no-cache" }).then((response) => response.json())).then(ranker));
  const input = () => /** @type {HTMLInputElement | null} */ (document.getElementById("bws-search"));
  const links = () => /** @type {HTMLElement[]} */ ([...document.querySelectorAll(".bws-links a")]).filter((link) => link.offsetParent);

  /** @type {(entry: Entry) => HTMLElement} */
  const row = ([kind, title, within, href]) => {
    const [item, link, note] = ["li", "a", "small"].map((tag) => document.createElement(tag));
    note.textContent = kind === "Name" ? within : [kind, kind === "Component" ? "" : within].filter(Boolean).join(" · ");
    link.setAttribute("href", href);
    link.className = "bw-focusable";
    link.append(title, " ", note);
    item.append(link);
    return item;
  };

  const update = async () => {
    const rank = input()?.value.trim() ? await load().catch(() => (loading = undefined)) : () => [];
    const [query, sidebar] = [input()?.value.trim() ?? "", input()?.closest(".bws-sidebar")];
    const [count, results, list] = [".bws-count", ".bws-results", ".bws-links"].map((selector) => sidebar?.querySelector(selector));
    if (!count || !results || !list) return;
    const found = query ? (rank?.(query) ?? []) : [];
    count.textContent = !query ? "" : !rank ? "The search could not be loaded" : found.length === 1 ? "1 result" : found.length ? `${found.length} results` : "Nothing found";
    results.replaceChildren(...found.slice(0, MOST).map(row));
    const [current, view] = [list.querySelector("[aria-current]")?.getBoundingClientRect(), list.getBoundingClientRect()];
    if (query) list.scrollTop = 0;
    else if (current && (current.top < view.top || current.bottom > view.bottom)) list.scrollTop += current.top - view.top - view.height / 3;
  };
  addEventListener("input", ({ target }) => target === input() && update());
  addEventListener("toggle", ({ target }) => target instanceof Element && target.matches(".bws-side") && update(), true);
  for (const kind of ["bws-sidebar", "DOMContentLoaded"]) addEventListener(kind, update);

  addEventListener("keydown", async (key) => {
    const [search, isCommand] = [input(), key.ctrlKey || key.metaKey];
    if (key.defaultPrevented || key.isComposing || key.altKey || key.shiftKey || !search) return;
    if (isCommand && key.key === "k" && document.querySelector(".bws-written")) {
      key.preventDefault();
      if (!search.offsetParent) document.getElementById("bws-side")?.showPopover();
      search.focus();
      search.select();
    } else if (!isCommand && key.key === "Enter" && key.target === search && search.value) {
      await update();
      links()[0]?.click();
    } else if (!isCommand && ["ArrowDown", "ArrowUp"].includes(key.key)) {
      const stops = [search, ...links()];
      const at = stops.findIndex((stop) => stop === key.target);
      if (at >= 0) key.preventDefault(), stops[at + (key.key === "ArrowDown" ? 1 : -1)]?.focus();
    }
  });
}
