(() => {
  let mode = "system";
  try {
    mode = localStorage.getItem("bowyer.mode").match(/^(light|dark|(dark-)?high-contrast)$/)[0];
  } catch {}
  const scheme = mode == "system" ? "light dark" : mode.startsWith("dark") ? "dark" : "light";
  document.head.append(Object.assign(document.createElement("meta"), { name: "color-scheme", content: scheme }));
  Object.assign(document.documentElement.dataset, { bwMode: mode, bwPage: "" });
  // A provider that a server rendered says "system".
  const watcher = new MutationObserver(() => {
    const provider = document.querySelector('.bw-theme[data-page][data-bw-mode="system"]');
    if (provider) provider.dataset.bwMode = mode;
  });
  watcher.observe(document, { childList: true, subtree: true });
  addEventListener("DOMContentLoaded", () => watcher.disconnect());
})();
