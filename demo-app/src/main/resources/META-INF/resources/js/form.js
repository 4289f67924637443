import { messageOf } from "./api.js";
import { button, h, identity, options, refocus } from "./dom.js";

/** @import { Child } from "./dom.js" */
/** @import { Place } from "./types.js" */

/**
 * Opens a form in a modal dialog. It closes when the action succeeds, and otherwise shows the reason and keeps the input.
 * @param {object} form
 * @param {string} form.title
 * @param {Child[]} form.content
 * @param {string} form.submit the text of the main button
 * @param {(values: FormData) => Promise<unknown>} form.action resolves to false to keep the dialog open
 * @param {() => Promise<unknown>} [form.remove] adds a button that deletes what is being edited
 * @param {boolean} [form.large]
 */
export function openForm({ title, content, submit, action, remove, large }) {
  const opener = identity(document.activeElement);
  const leave = () => {
    dialog.remove();
    if (opener && document.activeElement === document.body) refocus(document.body, opener);
  };
  const error = h("p", { className: "message error", role: "alert" });
  const main = h("button", { className: "primary" }, submit);
  const run = async (/** @type {() => Promise<unknown>} */ work) => {
    main.disabled = true;
    error.textContent = "";
    try {
      if ((await work()) !== false) dialog.close();
    } catch (failure) {
      error.textContent = messageOf(failure);
    }
    main.disabled = false;
  };
  const extra = h("span", {}, remove && button("Delete", () => confirm(`Delete ${title}?`) && run(remove), { className: "danger" }));
  /** @type {HTMLFormElement} */
  const form = h(
    "form",
    {},
    h("h2", {}, title),
    content,
    error,
    h(
      "div",
      { className: "bar" },
      extra,
      button("Close", () => dialog.close()),
      main,
    ),
  );
  form.onsubmit = (event) => {
    event.preventDefault();
    run(() => action(new FormData(form)));
  };
  /** @type {HTMLDialogElement} */
  const dialog = h("dialog", { className: large ? "large" : "", ariaLabel: title, onclose: leave }, form);
  document.body.append(dialog);
  dialog.showModal();
  return { dialog, error };
}

/** @param {...(Child | Child[])} children */
export function fields(...children) {
  return h("div", { className: "fields" }, ...children);
}

/**
 * @param {string} label
 * @param {string} name
 * @param {string | number | null} value
 * @param {Partial<HTMLInputElement>} [properties]
 * @param {"double" | "full" | ""} [width]
 */
export function input(label, name, value, properties = {}, width = "") {
  return h("label", { className: width }, label, h("input", { name, autocomplete: "off", ...properties, value: String(value ?? "") }));
}

/**
 * @param {string} label
 * @param {string} name
 * @param {[value: string, text: string][]} choices
 * @param {string | null} chosen
 * @param {"double" | "full" | ""} [width]
 */
export function select(label, name, choices, chosen, width = "") {
  return h("label", { className: width }, label, h("select", { name }, options(choices, chosen)));
}

/**
 * @param {string} label
 * @param {string} name
 * @param {boolean} checked
 */
export function checkbox(label, name, checked) {
  return h("label", { className: "inline" }, h("input", { type: "checkbox", name, checked }), label);
}

/**
 * An address, which suggests the known ones, and its coordinates. Typing another address replaces them.
 * @param {string} label
 * @param {string} name
 * @param {Place | undefined} place
 * @param {Place[]} known
 */
export function placeFields(label, name, place, known) {
  const degrees = { type: "number", step: "any", placeholder: "optional" };
  const parts = [
    input(label, name, place?.address ?? "", { required: true }, "double"),
    input("Latitude", `${name}Lat`, place?.lat ?? null, degrees),
    input("Longitude", `${name}Lon`, place?.lon ?? null, degrees),
  ];
  const [address, lat, lon] = parts.map((part) => /** @type {HTMLInputElement} */ (part.control));
  address.setAttribute("list", `${name}-known`);
  address.oninput = () => {
    const match = known.find((each) => each.address === address.value);
    lat.value = String(match?.lat ?? "");
    lon.value = String(match?.lon ?? "");
  };
  return [
    ...parts,
    h(
      "datalist",
      { id: `${name}-known` },
      known.map((each) => h("option", { value: each.address })),
    ),
  ];
}

/**
 * Null for an empty field.
 * @param {FormData} values
 * @param {string} name
 */
export function textOf(values, name) {
  return String(values.get(name) ?? "").trim() || null;
}

/**
 * @param {FormData} values
 * @param {string} name
 */
export function numberOf(values, name) {
  const text = textOf(values, name);
  return text === null ? null : Number(text);
}

/**
 * @param {FormData} values
 * @param {string} name
 */
export function placeOf(values, name) {
  return { address: textOf(values, name), lat: numberOf(values, `${name}Lat`), lon: numberOf(values, `${name}Lon`) };
}
