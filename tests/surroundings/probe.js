// @ts-check
// What must hold on any page, judged from outside as a user would see it.

/** @type {string[]} */
const complaints = [];
for (const level of /** @type {const} */ (["error", "warn"])) {
  console[level] = (...words) => complaints.push(`console: ${words.join(" ")}`);
}
addEventListener("error", (event) => complaints.push(`thrown: ${event.message}`));
addEventListener("unhandledrejection", (event) => complaints.push(`rejected: ${event.reason}`));

customElements.define("with-slot", class extends HTMLElement {
  connectedCallback() {
    (this.shadowRoot ?? this.attachShadow({ mode: "open" })).innerHTML = '<slot></slot><input aria-label="Shadowed">';
  }
});

customElements.define("with-input", class extends HTMLElement {
  connectedCallback() {
    (this.shadowRoot ?? this.attachShadow({ mode: "open" })).innerHTML = '<input aria-label="Shadowed">';
  }
});

/** @returns {ParentNode} */
const root = () => document.querySelector("main > div")?.shadowRoot ?? document;
/** @type {(selector: string, parent?: ParentNode) => any[]} */
const all = (selector, parent = root()) => [...parent.querySelectorAll(selector)];
/** @type {(element: Element) => boolean} */
const isSeen = (element) => element.checkVisibility({ visibilityProperty: true });
/** @type {(element: Element) => string} */
const textOf = (element) => {
  // A dialog holds live regions, whose messages come and go.
  const shown = [...element.childNodes].filter((node) => !(node instanceof Element && node.matches("[data-bw-announcer]")));
  return (element.getAttribute("aria-label") ?? shown.map((node) => node.textContent).join("")).trim().slice(0, 24);
};

/** @type {(element: Element) => string} */
function nameOf(element) {
  const label = element.matches("input, textarea") && element.closest(".bw-choice, .bw-field")?.querySelector(".bw-choice-label, label");
  return textOf(label || element);
}

/** @returns {any} */
function focused() {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element === document.body ? null : element;
}

/** @type {(field: Element) => string[] | undefined} A search that is still being typed shows no value. */
function shownBy(field) {
  if (all(".bw-tags", field).length) return all(".bw-tag .bw-badge-text", field).map(textOf);
  const [select] = all(".bw-select", field);
  if (select) return select.matches("[data-placeholder]") ? [] : [textOf(select)];
  const [search] = all(".bw-combobox", field);
  if (search) return search === focused() && search.value ? undefined : [search.value].filter(Boolean);
  const [text] = all(".bw-input, textarea", field);
  if (text) return [text.value];
  return all("input:checked, [aria-pressed=true], [aria-selected=true]", field).map(nameOf);
}

/** @type {(field: Element) => string[]} */
function submissionProblems(field) {
  const [form, name, shown] = [field.closest("form"), field.getAttribute("data-name") ?? "", shownBy(field)];
  if (!form || !shown) return [];
  const expected = field.closest("fieldset:disabled") ? [] : shown;
  const sent = new FormData(form).getAll(name).map((value) => String(value).replaceAll("\r", ""));
  return [...sent].sort().join() === [...expected].sort().join() ? [] : [`shows [${shown}] but submits [${sent}]`];
}

/** @type {(layer: HTMLElement) => string[]} */
function layerProblems(layer) {
  if (!layer.matches(":modal, :popover-open")) return [`${layer.className} is open but not in the top layer`];
  const { left, top, right, bottom } = layer.getBoundingClientRect();
  const style = getComputedStyle(layer);
  return Object.entries({
    "cannot be seen": !isSeen(layer),
    "leaves the window": left < -1 || top < -1 || right > innerWidth + 1 || bottom > innerHeight + 1,
    "inherits from the text around it": style.whiteSpace !== "normal" || style.fontWeight !== "400",
  }).filter(([, holds]) => holds).map(([problem]) => `${layer.className} ${problem}`);
}

Object.assign(window, {
  probe: {
    all,
    focused,
    focusName: () => (focused() ? nameOf(focused()) : "(nothing)"),

    /** Waits until nothing is rendering, suspended or moving. */
    async rest() {
      for (let calm = 0; calm < 2; ) {
        await new Promise((done) => /** @type {any} */ (window).lab.whenRendered(done));
        const moving = all("*").flatMap((own) => own.getAnimations()).filter((own) => own.playState === "running");
        moving.filter((own) => own.effect.getComputedTiming().endTime < Infinity).forEach((own) => own.finish());
        calm = all("[data-busy], [data-entering], [data-leaving]").length ? 0 : calm + 1;
      }
    },

    disturb() {
      for (const kind of ["before-disturb", "disturb"]) dispatchEvent(new Event(kind));
    },

    /** Replaces each text node as Chrome's translator does, though with the same words. */
    translate() {
      for (const parent of all("main *:not(font, style, textarea, [translate=no], [translate=no] *)")) {
        for (const text of [...parent.childNodes].filter((node) => node.nodeType === Node.TEXT_NODE && node.data.trim())) {
          text.replaceWith(Object.assign(document.createElement("font"), { textContent: text.data }));
        }
      }
    },

    /** @type {(needsFocus: boolean) => string[]} */
    problems(needsFocus) {
      const focus = focused();
      const isLocked = getComputedStyle(document.documentElement).overflow === "hidden";
      const isOnScreen = (/** @type {Element} */ button) => button.getBoundingClientRect().top >= 0;
      return [
        ...complaints.splice(0),
        ...all("[data-probed]").flatMap(submissionProblems),
        ...all(":is(dialog, [popover])[data-open], .bw-toast-region:has(.bw-toast)").flatMap(layerProblems),
        ...Object.entries({
          "focus is lost": needsFocus && (!focus || !isSeen(focus)),
          "the scroll lock does not match the dialogs": isLocked !== all(".bw-dialog:modal").length > 0,
          "the label around it was activated": all("#consent:checked").length > 0,
          "a toast's button is off the screen": !all(".bw-toast button").every(isOnScreen),
          "the page has grown past its content": document.documentElement.scrollHeight > Math.max(innerHeight, document.body.offsetHeight + 40),
        }).filter(([, holds]) => holds).map(([problem]) => problem),
      ];
    },

    /** How the specimen stands, in words that are the same wherever it is. */
    state() {
      const marked = "[data-open], [aria-selected=true], [aria-checked=true], [aria-pressed=true], input:checked, [aria-sort], [aria-current], .bw-field-error, .bw-select";
      const seen = all(`#specimen :is(${marked}), .bw-toast`).filter(isSeen).map((own) => nameOf(own));
      const values = all("#specimen :is(input[type=text], input[type=range], textarea)").map((own) => own.value);
      const outside = all(".bw-field-error:not(#specimen *)").length;
      return `focus ${this.focusName()}; ${seen.join("|")}; ${values.join("|")}; ${outside} other errors`;
    },

    /** @type {(element: Element | undefined) => number[] | null} Scrolls to an element, and gives a point that hits it. */
    aim(element) {
      if (element && getComputedStyle(element).display === "contents") return this.aim(element.parentElement ?? undefined);
      element?.scrollIntoView({ block: "nearest", inline: "nearest" });
      const { x = 0, y = 0, width = 0, height = 0 } = element?.getBoundingClientRect() ?? {};
      const point = [Math.round(x + width / 2), Math.round(y + height / 2)];
      return element?.contains(/** @type {any} */ (root()).elementFromPoint(...point)) ? point : null;
    },

    /** @type {(text: string) => number[] | null} */
    aimAtText(text) {
      return this.aim(all("#specimen bw-text").filter((own) => isSeen(own.parentElement)).findLast((own) => textOf(own).startsWith(text)));
    },

    /** @type {(choice: number) => number[] | null} Any one of the controls that a pointer can reach. */
    aimAtAny(choice) {
      const controls = all("#specimen :is(button, .bw-item, input, textarea, .bw-overlay-title), .bw-toast button").filter(isSeen);
      const turned = controls.map((_, index) => controls[(index + choice) % controls.length]);
      return turned.reduce((point, control) => point ?? this.aim(control), null);
    },
  },
});
