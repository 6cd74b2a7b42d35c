// @ts-check
// The least that the pattern takes: the limit for any library.

/**
 * @param {string} tag
 * @param {object} properties
 * @returns {HTMLElement}
 */
const element = (tag, properties) => Object.assign(document.createElement(tag), properties);

/** @param {number} count */
export function mount(count) {
  const tabs = Array.from({ length: count }, (_, index) =>
    element("button", { id: `tab-${index}`, role: "tab", tabIndex: -1, ariaSelected: "false", textContent: `Tab ${index}` }),
  );
  const [list, panel] = [element("div", { role: "tablist", ariaLabel: "Sections" }), element("div", { role: "tabpanel", tabIndex: 0 })];
  let selected = 0;
  const select = (/** @type {number} */ index) => {
    Object.assign(tabs[selected], { tabIndex: -1, ariaSelected: "false" });
    Object.assign(tabs[(selected = index)], { tabIndex: 0, ariaSelected: "true" });
    panel.setAttribute("aria-labelledby", tabs[index].id);
    panel.replaceChildren(element("p", { id: `content-${index}`, textContent: `Panel ${index}` }));
  };
  list.onclick = ({ target }) => select(tabs.indexOf(/** @type {HTMLElement} */ (target)));
  list.onkeydown = ({ key }) => {
    const next = (selected + ({ ArrowRight: 1, ArrowLeft: count - 1 }[key] ?? 0)) % count;
    tabs[next].focus();
    select(next);
  };
  list.append(...tabs);
  select(0);
  document.body.append(list, panel);
}
