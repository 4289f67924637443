/** @typedef {Node | string | number | false | null | undefined} Child */

/**
 * Makes an element. Text only ever becomes a text node, so nothing that a user wrote can turn into markup.
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Partial<Omit<HTMLElementTagNameMap[K], "innerHTML" | "outerHTML">>} [properties]
 * @param {...(Child | Child[])} children
 */
export function h(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...nodes(children));
  return /** @type {HTMLElementTagNameMap[K]} */ (element);
}

/**
 * Replaces an element's children. The focus stays on the control with the same id or label, and lists stay scrolled.
 * @param {Element} element
 * @param {...(Child | Child[])} children
 */
export function fill(element, ...children) {
  const focused = element.contains(document.activeElement) ? identity(document.activeElement) : null;
  const scrolled = [...element.querySelectorAll(".scroll")].map((list) => list.scrollTop);
  element.replaceChildren(...nodes(children));
  element.querySelectorAll(".scroll").forEach((list, index) => (list.scrollTop = scrolled[index] ?? 0));
  if (focused) refocus(element, focused);
}

/**
 * The element of the page with this id.
 * @template {HTMLElement} [T=HTMLElement]
 * @param {string} id
 * @param {new () => T} [type]
 */
export function byId(id, type) {
  const element = document.getElementById(id);
  if (!(element instanceof (type ?? HTMLElement))) throw new Error(`The page has no element ${id}.`);
  return /** @type {T} */ (element);
}

/**
 * @param {Child[]} headers
 * @param {HTMLTableRowElement[]} rows
 */
export function table(headers, rows) {
  return h(
    "table",
    {},
    h(
      "thead",
      {},
      h(
        "tr",
        {},
        headers.map((header) => h("th", { scope: "col" }, header)),
      ),
    ),
    h("tbody", {}, rows),
  );
}

/** @param {...(Child | Child[])} cells */
export function row(...cells) {
  return h(
    "tr",
    {},
    cells.map((cell, index) => (index === 0 ? h("th", { scope: "row" }, cell) : h("td", {}, cell))),
  );
}

/**
 * @param {string} text
 * @param {() => unknown} onclick
 * @param {Partial<HTMLButtonElement>} [properties]
 */
export function button(text, onclick, properties = {}) {
  return h("button", { type: "button", onclick, ...properties }, text);
}

/**
 * @param {[value: string, text: string][]} choices
 * @param {string | null} chosen
 */
export function options(choices, chosen) {
  return choices.map(([value, text]) => h("option", { value, selected: value === (chosen ?? "") }, text));
}

/** @param {(Child | Child[])[]} children */
function nodes(children) {
  return children
    .flat()
    .flatMap((child) => (child === false || child === null || child === undefined ? [] : [child instanceof Node ? child : String(child)]));
}

/**
 * Gives the focus to the control that has taken the place of one that was redrawn.
 * @param {Element} within
 * @param {string} wanted its {@link identity}
 */
export function refocus(within, wanted) {
  const controls = /** @type {NodeListOf<HTMLElement>} */ (within.querySelectorAll("button, input, select, a"));
  [...controls].find((control) => identity(control) === wanted && control.checkVisibility())?.focus({ preventScroll: true });
}

/** @param {Element | null} control */
export function identity(control) {
  return control && (control.id || control.ariaLabel || control.textContent);
}
