// Imitates keys and clicks in the gallery. A script's events have no default action, so the usual ones are done here.
{
  const active = () => /** @type {HTMLInputElement} */ (document.activeElement ?? document.body);
  const pause = () => new Promise((done) => setTimeout(done));
  /** @type {(target: Element, kind: string) => void} */
  const notify = (target, kind) => void target.dispatchEvent(new Event(kind, { bubbles: true }));

  /** @param {HTMLElement} target */
  const click = async (target) => {
    target.scrollIntoView({ block: "nearest" });
    const { x, y, width, height } = target.getBoundingClientRect();
    const init = { bubbles: true, cancelable: true, composed: true, detail: 1, pointerType: "mouse", isPrimary: true, clientX: x + width / 2, clientY: y + height / 2 };
    const send = (/** @type {string} */ kind) => target.dispatchEvent(new PointerEvent(kind, init));
    ["pointerover", "pointerdown"].forEach(send);
    if (send("mousedown")) /** @type {HTMLElement | null} */ (target.closest("a[href], button, input, select, textarea, [tabindex]"))?.focus();
    await pause();
    ["pointerup", "mouseup", "click"].forEach(send);
  };

  /** @param {number} direction */
  const tab = (direction) => {
    const scope = document.querySelector(":modal") ?? document.body;
    const all = /** @type {HTMLInputElement[]} */ ([...scope.querySelectorAll("a[href], button, input, select, textarea, summary, [tabindex]")]);
    const isPassed = (/** @type {HTMLInputElement} */ each) => each.type === "radio" && !each.checked && all.some((other) => other.name === each.name && other.checked);
    const stops = all.filter((each) => each.tabIndex >= 0 && !each.matches(":disabled") && each.checkVisibility() && !each.closest("[inert]") && !isPassed(each));
    const side = direction > 0 ? Node.DOCUMENT_POSITION_FOLLOWING : Node.DOCUMENT_POSITION_PRECEDING;
    const next = (direction > 0 ? stops : stops.reverse()).find((each) => active().compareDocumentPosition(each) & side) ?? stops[0];
    next?.focus({ focusVisible: true });
    if (next?.matches("input:read-write")) next.select();
  };

  /** @type {(key: string, init: KeyboardEventInit) => void} */
  const actByDefault = (key, { shiftKey, ctrlKey, metaKey, altKey }) => {
    const [target, direction] = [active(), { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 }[key]];
    const isText = target.matches(":read-write");
    if (key === "Tab") tab(shiftKey ? -1 : 1);
    else if (ctrlKey || metaKey) key === "a" && isText && target.select();
    else if (altKey) return;
    else if (key === "F10" && shiftKey) target.dispatchEvent(new PointerEvent("contextmenu", { bubbles: true, cancelable: true, button: -1 }));
    else if (isText && key.length === 1) document.execCommand("insertText", false, key);
    else if (isText && ["Backspace", "Delete"].includes(key)) document.execCommand(key === "Delete" ? "forwardDelete" : "delete");
    else if (key === "Enter" && target.matches("textarea")) document.execCommand("insertLineBreak");
    else if (key === "Enter" && target.matches("input")) /** @type {HTMLElement | undefined} */ ([...(target.form?.elements ?? [])].find((each) => each.matches("[type=submit], button:not([type])")))?.click();
    else if (key === "Enter" ? target.matches("a[href], button, summary") : key === " " && target.matches("button, summary, [type=checkbox], [type=radio]")) target.click();
    else if (direction && target.type === "range") (key === "ArrowRight" || key === "ArrowUp" ? target.stepUp() : target.stepDown()), notify(target, "input"), notify(target, "change");
    else if (direction && target.type === "radio") {
      const group = /** @type {HTMLElement[]} */ ([...document.getElementsByName(target.name)]).filter((each) => !each.matches(":disabled"));
      const next = group.at((group.indexOf(target) + direction) % group.length);
      next?.focus(), next?.click();
    }
  };

  /** @param {string} chord Such as `Shift+Tab`. */
  const press = async (chord) => {
    const name = chord.replace(/^(\w+\+)+(?=.)/, "");
    const held = (/** @type {string} */ modifier) => chord.slice(0, -name.length).includes(modifier);
    const key = name === "Space" ? " " : name;
    const init = { key, bubbles: true, cancelable: true, composed: true, shiftKey: held("Shift"), ctrlKey: held("Control"), altKey: held("Alt"), metaKey: held("Meta") };
    const goesOn = active().dispatchEvent(new KeyboardEvent("keydown", init));
    // A browser runs what its listeners have queued before it acts.
    for (let turn = 0; turn < 20; turn++) await null;
    if (goesOn) actByDefault(key, init);
    active().dispatchEvent(new KeyboardEvent("keyup", init));
    await pause();
  };

  Object.assign(bws, { click, press });
}
