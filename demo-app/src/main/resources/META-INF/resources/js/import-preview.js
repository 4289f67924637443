import { h, options, row, table } from "./dom.js";
import { state } from "./state.js";
import { count, MOBILITY, requested } from "./words.js";

/** @import { Manifest } from "./types.js" */

const ROWS_SHOWN = 100;

/**
 * A choice of field for each column. Giving a field to one column takes it from any other.
 * @param {Manifest} manifest
 * @param {(columns: string) => void} onChange
 */
export function columnChoices({ columns }, onChange) {
  /** @type {[string, string][]} */
  const known = state.settings.importFields.map((field) => [field, field[0] + field.slice(1).toLowerCase().replaceAll("_", " ")]);
  const selects = columns.map(({ field }, index) => h("select", { id: `column-${index}` }, options([["", "Not stored"], ...known], field)));
  for (const changed of selects) {
    changed.onchange = () =>
      onChange(selects.map((each) => (each !== changed && each.value === changed.value ? "" : each.value)).join(",") + ",");
  }
  return h(
    "div",
    { className: "columns" },
    columns.map(({ header }, index) => h("label", {}, h("span", { title: header }, header), selects[index])),
  );
}

/** @param {Manifest} manifest */
export function preview({ trips, problems, notes, dateOrderNeeded }) {
  const faults = problems.slice(0, ROWS_SHOWN).map(({ row: number, column, message }) => row(number, column, message));
  const rows = trips
    .slice(0, ROWS_SHOWN)
    .map((trip) =>
      row(
        trip.id,
        trip.date,
        requested(trip),
        trip.patient,
        MOBILITY[trip.mobility],
        trip.pickup.address,
        trip.dropoff.address,
        trip.cancelled && "Cancelled",
      ),
    );
  const consequence = dateOrderNeeded ? "Say below how dates are written." : "These rows are left out.";
  return [
    ...notes.map((note) => h("p", { className: "message" }, note)),
    problems.length > 0 && h("h3", {}, h("span", { className: "badge bad" }, count(problems.length, "problem")), ` ${consequence}`),
    problems.length > 0 &&
      h("div", { className: "scroll", id: "import-problems", tabIndex: 0 }, table(["Row", "Column", "Problem"], faults)),
    h(
      "h3",
      { id: "import-count", role: "status" },
      `${count(trips.length, "trip")} read${trips.length > ROWS_SHOWN ? `; the first ${ROWS_SHOWN} are shown` : ""}`,
    ),
    trips.length > 0 &&
      h("div", { className: "scroll", tabIndex: 0 }, table(["Trip", "Date", "Time", "Patient", "Mobility", "From", "To", "Status"], rows)),
  ];
}
