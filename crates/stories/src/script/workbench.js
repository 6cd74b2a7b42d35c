// Forced states and measures, which the canvas asks for with attributes on <html>.
{
  const page = document.documentElement;
  const FOCUSABLE = ":is(a[href], button, input, select, textarea, summary, [tabindex]):not(:disabled)";
  /** @type {(states: string[], which?: string) => string} It weighs nothing, so each rule keeps its place in the cascade. */
  const forced = (states, which = "*") => `:where(:is(${states.map((state) => `[data-bws-force=${state}]`)}) .bws-story ${which})`;
  /** @type {Record<string, string>} */
  const STAND_INS = {
    hover: forced(["hover", "pressed"]),
    active: forced(["pressed"]),
    focus: forced(["focus"], FOCUSABLE),
    "focus-visible": forced(["focus"], FOCUSABLE),
    "focus-within": forced(["focus"], `:is(${FOCUSABLE}, :has(${FOCUSABLE}))`),
  };

  /** @param {CSSRuleList | undefined} rules */
  const rewrite = (rules) => {
    for (const rule of rules ?? []) {
      if (rule instanceof CSSStyleRule && !rule.selectorText.includes("data-bws-force")) {
        const selector = rule.selectorText.replace(/(?<!\\):(hover|active|focus-visible|focus-within|focus)(?![\w-])/g, (state, name) => `:is(${state}, ${STAND_INS[name]})`);
        if (selector !== rule.selectorText) rule.selectorText = selector;
      }
      // A device with no mouse can show the hover state too.
      if (rule instanceof CSSMediaRule && rule.media.mediaText.includes("(hover: hover)")) rule.media.mediaText = rule.media.mediaText.replaceAll("(hover: hover)", "(min-width: 0px)");
      rewrite(/** @type {CSSGroupingRule} */ (rule).cssRules);
    }
  };
  const force = () => {
    if ((page.dataset.bwsForce ?? "none") === "none") return;
    // A sheet from another site cannot be read.
    for (const sheet of document.styleSheets) if (!sheet.href || sheet.href.startsWith(location.origin)) rewrite(sheet.cssRules);
  };
  const watcher = new MutationObserver(force);
  watcher.observe(page, { attributeFilter: ["data-bws-force"] });
  watcher.observe(document.head, { childList: true, subtree: true });

  const ruler = Object.assign(document.createElement("div"), { className: "bws-ruler", popover: "manual", ariaHidden: "true" });
  /** @param {Event} event */
  const measure = ({ type, target }) => {
    const isWanted = page.dataset.bwsInspect === "measures" && type !== "pointerout" && target instanceof Element;
    const element = isWanted ? target.closest(".bws-story :not(bw-text)") : null;
    if (!element) return ruler.remove();
    const [box, style] = [element.getBoundingClientRect(), getComputedStyle(element)];
    const sides = ["Top", "Right", "Bottom", "Left"];
    /** @type {(name: string) => string} */
    const widths = (name) => sides.map((side) => Math.round(parseFloat(style[/** @type {any} */ (name + side)]))).join(" ");
    ruler.dataset.text = `${+box.width.toFixed(1)} × ${+box.height.toFixed(1)}, padding ${widths("padding")}, margin ${widths("margin")}`;
    Object.assign(ruler.style, { left: `${box.left}px`, top: `${box.top}px`, width: `${box.width}px`, height: `${box.height}px`, borderWidth: style.padding });
    page.append(ruler);
    ruler.showPopover();
  };
  for (const kind of ["pointerover", "pointerout", "focusin"]) addEventListener(kind, measure, true);
}
