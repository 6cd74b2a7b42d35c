// The theme editor's compiler is a wasm file of its own, fetched when it is first needed.
{
  /** @type {Promise<{ compile: (stored: string) => string }> | undefined} */
  let loading;
  const load = async () => {
    const compiler = await import(new URL("theme-compiler.js", document.baseURI).href);
    await compiler.default();
    return compiler;
  };
  /** @type {(stored: string) => Promise<string>} */
  window.compileDraft = async (stored) => {
    const compiler = await (loading ??= load()).catch((error) => ((loading = undefined), Promise.reject(error)));
    return compiler.compile(stored);
  };
}
