// What every page needs before the wasm has loaded, or without it.
var bws = { errors: /** @type {string[]} */ ([]) };

{
  const page = document.documentElement;
  const parameters = () => new URLSearchParams(location.search);
  const isWritten = () => document.querySelector(".bws-written") !== null;
  const MODES = ["light", "dark", "high-contrast", "dark-high-contrast"];
  const mode = () => ["mode", "theme"].map((name) => parameters().get(name) ?? "").find((value) => MODES.includes(value)) ?? "system";

  // The front page is not what these ask for, so it stays hidden until the wasm shows what is.
  if (!document.querySelector("base[href='../../']") && ["story", "docs", "page", "view"].some((name) => parameters().has(name))) page.dataset.bwsWaiting = "";
  page.dataset.bwsView = parameters().get("view") ?? "";
  Object.assign(page.dataset, { bwMode: mode(), bwPage: "" });

  // For the test runner, which cannot read every browser's console.
  for (const level of /** @type {const} */ (["error", "warn"])) {
    const original = console[level];
    console[level] = (...values) => (bws.errors.push(values.join(" ")), bws.errors.splice(100), original(...values));
  }

  /** @param {Event | { reason: unknown }} event */
  const fail = (event) => {
    const { message, reason, target } = /** @type {any} */ (event);
    if (message || reason) bws.errors.push(String(message ?? reason));
    const isOurs = message || reason || target?.matches?.("script[type=module]");
    if (!isOurs || "bwsStarted" in page.dataset || document.querySelector(".bws-failure")) return;
    const note = Object.assign(document.createElement("p"), { className: "bws-failure", role: "alert" });
    note.textContent = "The live examples could not be loaded. Check your connection, and reload the page.";
    document.body.append(note);
  };
  addEventListener("error", fail, true);
  addEventListener("unhandledrejection", fail);
  // WebKit tells the page nothing when a module's own `await` fails.
  /** @type {(load: (options: unknown) => Promise<unknown>) => typeof load} */
  bws.watched = (load) => (options) => load(options).catch((reason) => (fail({ reason }), Promise.reject(reason)));

  const showSwitches = () => {
    for (const scope of [page, ...document.querySelectorAll(".bws-written, [data-story]:not([data-state=live]) .bw-theme:is(.bws-story, .bws-grid)")]) scope.setAttribute("data-bw-mode", mode());
    for (const select of /** @type {NodeListOf<HTMLSelectElement>} */ (document.querySelectorAll(".bws-select"))) {
      select.value = select.dataset.parameter === "mode" ? mode() : (parameters().get("theme") ?? "");
      select.selectedIndex = Math.max(select.selectedIndex, 0);
    }
  };
  addEventListener("change", ({ target: select }) => {
    if (!(select instanceof HTMLSelectElement && select.matches(".bws-select"))) return;
    const [url, name] = [new URL(location.href), select.dataset.parameter ?? ""];
    if (select.selectedIndex) url.searchParams.set(name, select.value);
    else url.searchParams.delete(name);
    history.replaceState(null, "", url);
    showSwitches();
    dispatchEvent(new Event("bws-address"));
  });

  // A link that loads another page of the site takes the switches along.
  for (const kind of ["click", "auxclick", "contextmenu"]) {
    addEventListener(kind, ({ target }) => {
      const link = target instanceof Element ? target.closest("a[href]") : null;
      const href = link?.getAttribute("href") ?? "";
      if (!(link instanceof HTMLAnchorElement)) return;
      // The page's base would lead an example's own anchor to the front page.
      if (href.startsWith("#") && isWritten()) return void (link.href = location.pathname + location.search + href);
      if (!(href.startsWith("docs/") || (isWritten() && /^(\?|\.\/)/.test(href)))) return;
      const url = new URL(link.href);
      for (const [name, value] of parameters()) {
        if (url.pathname === location.pathname || (["mode", "theme", "dir"].includes(name) && !url.searchParams.has(name))) url.searchParams.set(name, value);
      }
      // Kept for this one use, since the switches may change again.
      link.href = url.href;
      setTimeout(() => link.setAttribute("href", href), kind === "contextmenu" ? 30_000 : 0);
    }, true);
  }

  /** @param {Element} place */
  const want = (place) => {
    place.setAttribute("data-state", "wanted");
    for (const held of document.querySelectorAll("script[type=bws-later]")) {
      const script = document.createElement("script");
      for (const { name, value } of held.attributes) script.setAttribute(name, value);
      held.replaceWith(Object.assign(script, { type: "module", textContent: held.textContent }));
    }
    dispatchEvent(new Event("bws-wanted"));
  };
  addEventListener("DOMContentLoaded", () => {
    if (!isWritten()) return;
    showSwitches();
    const nearing = new IntersectionObserver((entries) => entries.filter((entry) => entry.isIntersecting).forEach(({ target }) => (nearing.unobserve(target), want(target))), { rootMargin: "300px" });
    document.querySelectorAll("[data-story]").forEach((place) => nearing.observe(place));
  });
}
