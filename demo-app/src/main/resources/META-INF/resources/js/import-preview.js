import { button, h, options, row, table } from "./dom.js";
import { fields, input, openForm } from "./form.js";
import { state } from "./state.js";
import { count, MOBILITY, needsOf, requested, STATUS_WORDS } from "./words.js";

/** @import { Manifest, Meaning, Mend, UnreadRow } from "./types.js" */

const ROWS_SHOWN = 100;

/** @param {string} field such as PICKUP_TIME */
function nameOf(field) {
  return field[0] + field.slice(1).toLowerCase().replaceAll("_", " ").replace("ropoff", "rop-off");
}

/**
 * A choice of field for each column.
 * @param {Manifest} manifest
 * @param {(columns: string[]) => void} onChange
 */
export function columnChoices({ columns }, onChange) {
  /** @type {[string, string][]} */
  const known = state.settings.importFields.map((field) => [field, nameOf(field)]);
  const selects = columns.map(({ field }, index) => h("select", { id: `column-${index}` }, options([["", "Not stored"], ...known], field)));
  selects.forEach((select) => (select.onchange = () => onChange(selects.map((each) => each.value))));
  return [
    h(
      "p",
      { className: "muted" },
      "Columns that you give the same field are joined. Your choices are remembered for lists with these headers.",
    ),
    h(
      "div",
      { className: "columns" },
      columns.map(({ header }, index) => h("label", {}, h("span", { title: header }, header), selects[index])),
    ),
  ];
}

/**
 * A choice of meaning for each word that is not known, and for each that was explained before.
 * @param {Manifest} manifest
 * @param {(meaning: Meaning) => void} onAnswer
 */
export function wordChoices({ questions, choices }, onAnswer) {
  const words = [...choices.words, ...questions.map(({ field, word }) => ({ field, word, meaning: "" }))];
  return (
    words.length > 0 &&
    fields(
      words.map(({ field, word, meaning }) => {
        const answers = Object.entries(field === "STATUS" ? STATUS_WORDS : MOBILITY);
        const select = h("select", { id: `word-${field}-${word}` }, options(meaning ? answers : [["", "Choose…"], ...answers], meaning));
        select.onchange = () => onAnswer({ field, word, meaning: select.value });
        return h("label", { className: meaning ? "" : "asked" }, `${nameOf(field)} ${word ? `"${word}"` : "left blank"} means`, select);
      }),
    )
  );
}

/**
 * @param {Manifest} manifest
 * @param {(mend: Mend) => void} onMend
 */
export function preview({ trips, problems, notes, leftOut, dateOrderNeeded }, onMend) {
  const faults = problems.slice(0, ROWS_SHOWN).map(({ row: number, column, message, sheet = "" }) => {
    const unread = leftOut.find((each) => each.row === number && each.sheet === sheet);
    const place = sheet ? `${number} of ${sheet}` : number;
    return row(place, column, message, unread && button("Mend", () => openMend(unread, onMend), { ariaLabel: `Mend row ${place}` }));
  });
  const rows = trips
    .slice(0, ROWS_SHOWN)
    .map((trip) =>
      row(
        trip.id,
        h("span", { className: "nowrap" }, trip.date),
        requested(trip),
        [trip.patient, h("small", {}, trip.care.phone)],
        needsOf(trip),
        [trip.pickup.address, h("small", {}, trip.care.atPickup)],
        [trip.dropoff.address, h("small", {}, trip.care.atDropoff)],
        trip.cancelled && "Cancelled",
      ),
    );
  const consequence = dateOrderNeeded
    ? "Say below how dates are written."
    : "Rows that you do not mend are left out, and listed on the day.";
  return [
    notes.length > 0 &&
      h(
        "ul",
        { className: "message notes" },
        notes.map((note) => h("li", {}, note)),
      ),
    problems.length > 0 && h("h3", {}, h("span", { className: "badge bad" }, count(problems.length, "problem")), ` ${consequence}`),
    problems.length > 0 &&
      h("div", { className: "scroll", id: "import-problems", tabIndex: 0 }, table(["Row", "Column", "Problem", "Action"], faults)),
    h(
      "h3",
      { id: "import-count", role: "status" },
      `${count(trips.length, "trip")} read${trips.length > ROWS_SHOWN ? `; the first ${ROWS_SHOWN} are shown` : ""}`,
    ),
    trips.length > 0 &&
      h("div", { className: "scroll", tabIndex: 0 }, table(["Trip", "Date", "Time", "Patient", "Needs", "From", "To", "Status"], rows)),
  ];
}

/**
 * @param {UnreadRow} unread
 * @param {(mend: Mend) => void} onMend
 */
function openMend({ sheet, row: number, cells, reason }, onMend) {
  openForm({
    title: `Row ${number}`,
    content: [h("p", {}, reason), fields(Object.entries(cells).map(([field, text]) => input(nameOf(field), field, text, {}, "double")))],
    submit: "Use these values",
    action: async (values) =>
      onMend({ sheet, row: number, cells: Object.fromEntries([...values].map(([field, text]) => [field, String(text)])) }),
  });
}
