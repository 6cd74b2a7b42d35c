// Finds elements as a user knows them: by role and name, by label, or by text.
{
  /** @typedef {{ role?: string, name?: string, label?: string, text?: string, states?: Record<string, boolean | string> }} Query */

  /** The roles that elements have by themselves. The first that fits counts. */
  const IMPLIED = Object.entries({
    link: "a[href]", button: "button, summary, input:is([type=button], [type=submit], [type=reset], [type=file])",
    checkbox: "[type=checkbox]", radio: "[type=radio]", slider: "[type=range]", spinbutton: "[type=number]", searchbox: "[type=search]",
    textbox: "input:not([type=hidden]), textarea", listbox: "select[multiple]", combobox: "select", option: "option",
    heading: "h1, h2, h3, h4, h5, h6", dialog: "dialog", article: "article", navigation: "nav", main: "main", complementary: "aside", form: "form", group: "fieldset, details",
    list: "ul, ol", listitem: "li", table: "table", row: "tr", rowheader: "th[scope=row]", columnheader: "th", gridcell: "[role=grid] td", cell: "td",
    img: "img", progressbar: "progress", meter: "meter", separator: "hr", status: "output",
  });
  const NAMED_BY_CONTENT = /^(button|link|tab|option|menuitem.*|treeitem|heading|.*cell|.*header|tooltip|checkbox|radio|switch|row)$/;

  /** @type {(text: string | null | undefined) => string} */
  const tidy = (text) => (text ?? "").replace(/\s+/g, " ").trim();
  /** @type {(element: Element) => string} */
  const roleOf = (element) => element.getAttribute("role") ?? IMPLIED.find(([, selector]) => element.matches(selector))?.[0] ?? "";
  /** @type {(element: Element, attribute: string) => Element[]} */
  const linked = (element, attribute) => (element.getAttribute(attribute) ?? "").split(" ").flatMap((id) => document.getElementById(id) ?? []);

  /** @type {(node: Node) => string} */
  const contentOf = (node) => [...node.childNodes].map((child) => {
    if (!(child instanceof Element)) return child.nodeType === Node.TEXT_NODE ? child.textContent : "";
    if (child.matches("[hidden], [aria-hidden=true], [role=group], [role=treeitem], dialog, [popover], style, script")) return "";
    const text = child.getAttribute("aria-label") ?? child.getAttribute("alt") ?? contentOf(child);
    return getComputedStyle(child).display === "inline" ? text : ` ${text} `;
  }).join("");

  /** @type {(element: Element) => string} */
  const nameOf = (element) => {
    const own = (/** @type {Element} */ part) => part.getAttribute("aria-label") ?? contentOf(part);
    const labels = [.../** @type {HTMLInputElement} */ (element).labels ?? element.querySelectorAll(":scope > :is(legend, caption)")];
    const sources = [linked(element, "aria-labelledby").map(own).join(" "), element.getAttribute("aria-label"), labels.map(contentOf).join(" "), element.getAttribute("alt")];
    return [...sources, NAMED_BY_CONTENT.test(roleOf(element)) ? contentOf(element) : "", element.getAttribute("title")].map(tidy).find(Boolean) ?? "";
  };

  /** @type {(element: Element) => boolean} */
  const isPerceived = (element) => element.checkVisibility({ visibilityProperty: true }) && !element.closest("[aria-hidden=true], [inert], [data-leaving]");

  /** @type {Record<string, (element: any) => boolean | string>} */
  const STATES = {
    focused: (element) => element === document.activeElement || linked(document.activeElement ?? document.body, "aria-activedescendant").includes(element),
    selected: (element) => element.matches("[aria-selected=true], option:checked"),
    checked: (element) => element.matches("input:checked, [aria-checked=true], [aria-pressed=true]"),
    expanded: (element) => element.matches("[aria-expanded=true], details[open] > summary"),
    value: (element) => (element.matches("input, textarea, select") ? element.value : tidy(contentOf(element))),
    description: (element) => tidy(linked(element, "aria-describedby").map(contentOf).join(" ")),
  };

  /** @type {(element: Element | null) => string} */
  const describe = (element) => (element && element !== document.body ? `${roleOf(element) || element.localName} “${nameOf(element)}”` : "nothing");

  /** @type {(query: Query) => Element | string} The first that fits, or else what is there instead. */
  const find = ({ role, name, label, text, states = {} }) => {
    const all = [...document.body.querySelectorAll(role ? `[role="${CSS.escape(role)}"], ${IMPLIED.find(([own]) => own === role)?.[1] ?? ":not(*)"}` : "*")];
    const isKind = (/** @type {Element} */ each) => (role ? roleOf(each) === role : label ? each.matches("input, select, textarea, button, [role]") : each.childNodes.length > 0);
    const kin = all.filter((each) => isKind(each) && isPerceived(each) && !each.closest("[aria-live]:not(.bws-story *)"));
    const named = kin.filter((each) => (text ? tidy(each.textContent) === text : !(name || label) || nameOf(each) === (name || label)));
    const fits = (/** @type {Element} */ each) => Object.entries(states).every(([state, wanted]) => (state === "description" ? String(STATES[state](each)).includes(String(wanted)) : STATES[state](each) === wanted));
    const found = text ? named.findLast(fits) : named.find(fits);
    if (found) return found;
    if (named.length) {
      const seen = Object.keys(states).map((state) => (state === "focused" ? `focus is on ${describe(linked(document.activeElement ?? document.body, "aria-activedescendant")[0] ?? document.activeElement)}` : `${state} is ${JSON.stringify(STATES[state](named[0]))}`));
      return `it is there, but ${seen.join(", and ")}.`;
    }
    if (text) return `the story says “${tidy(/** @type {HTMLElement} */ (document.querySelector(".bws-story") ?? document.body).innerText).slice(0, 300)}”.`;
    const others = kin.length ? kin : [...document.querySelectorAll(".bws-story *")].filter((each) => roleOf(each) && isPerceived(each));
    return `there is none. There is ${others.slice(0, 15).map(describe).join(", ") || "nothing with a role"}.`;
  };

  Object.assign(bws, { find, describe, isPerceived });
}
