// Places the indicator until the wasm takes over and removes `data-bw-early`.
(() => {
  const list = document.currentScript.closest(".bw-tabs").querySelector(".bw-tab-list");
  const indicator = list?.querySelector(".bw-tab-indicator");
  const tab = list?.querySelector(".bw-tab[data-selected]");
  if (!indicator || !tab) return;

  const place = () => {
    if (!indicator.hasAttribute("data-bw-early")) return observer.disconnect();
    const outer = list.getBoundingClientRect();
    const { x, y, width, height } = tab.getBoundingClientRect();
    const left = x - outer.x - list.clientLeft + list.scrollLeft;
    const top = y - outer.y - list.clientTop + list.scrollTop;
    const right = list.clientWidth - left - width;
    const bottom = list.clientHeight - top - height;
    for (const [side, length] of Object.entries({ left, right, top, bottom, width, height })) {
      indicator.style.setProperty(`--active-tab-${side}`, `${length}px`);
    }
    indicator.toggleAttribute("data-placed", width > 0);
    list.toggleAttribute("data-indicator", width > 0);
  };
  const observer = new ResizeObserver(place);
  indicator.toggleAttribute("data-bw-early", true);
  indicator.style.transition = "none";
  place();
  observer.observe(list);
  observer.observe(tab);
})();
