import { api } from "./api.js";
import { button, byId, fill, h, row, table } from "./dom.js";
import { fields, input, numberOf, openForm, textOf } from "./form.js";
import { attempt, openDay, state, watch } from "./state.js";
import { openSuggestion } from "./suggestion.js";
import { refresh, save, showDay } from "./sync.js";

/** @import { Place } from "./types.js" */

const ASSUMPTIONS = Object.entries({
  earlyArrivalMinutes: "Earliest arrival before an appointment, min",
  pickupWaitMinutes: "Longest wait for a booked pickup, min",
  willCallWaitMinutes: "Longest wait after a call, min",
  longestDetourMinutes: "A shared ride may exceed the direct one by, min",
  slowDrivePercent: "A slow drive takes longer by, %",
  slowHandoverMinutes: "A slow handover takes longer by, min",
  dueEarlierMinutes: "A due time can move earlier by, min",
  mishapPercent: "Chance of each of these in a simulated day, %",
  lateCostMinutes: "One late trip fewer is worth driving for, min",
  paddingPercent: "The padded plan adds to all times, %",
});

watch(["open", "hasMatrix"], ({ id, version, day }) => {
  const fallback = state.settings.roadNetwork ? "the road network" : "straight-line estimates (set DEMO_OSM_FILE to use roads)";
  const removeDay = () =>
    confirm(`Delete "${day.name}" with its trips and plans? This cannot be undone.`) &&
    attempt(() => api("DELETE", `days/${id}`, undefined, version).then(() => showDay()));
  fill(
    byId("view-settings"),
    h(
      "div",
      { className: "bar" },
      h("h2", {}, day.name),
      button("Delete this day", removeDay, { className: "danger" }),
      button("Learn from recorded days", () => attempt(() => openSuggestion(ASSUMPTIONS))),
      button("Change", openAssumptions, { className: "primary" }),
    ),
    table(
      ["Assumption", "Value"],
      ASSUMPTIONS.map(([name, label]) => row(label, day.assumptions[name])),
    ),
    h(
      "div",
      { className: "bar" },
      h("h2", {}, "Driving times"),
      state.hasMatrix && button("Remove matrix", () => attempt(() => api("DELETE", `days/${id}/matrix`, undefined, version).then(refresh))),
      button("Upload matrix", openMatrix),
    ),
    h("p", {}, state.hasMatrix ? `From the uploaded matrix, and otherwise from ${fallback}.` : `From ${fallback}.`),
    h(
      "div",
      { className: "bar" },
      h("h2", {}, "Address book"),
      button("Show addresses", () => attempt(openAddressBook)),
    ),
    h("p", {}, "Addresses that you place on the map are remembered for all days, until the last day that uses them is deleted."),
  );
});

function openAssumptions() {
  const seen = openDay();
  const number = { type: "number", min: "0", required: true };
  openForm({
    title: "Settings",
    content: [
      fields(
        input("Name of the day", "name", seen.day.name, { required: true }, "full"),
        ASSUMPTIONS.map(([name, label]) => input(label, name, seen.day.assumptions[name], number, "double")),
      ),
    ],
    submit: "Save",
    action: (values) => {
      const assumptions = Object.fromEntries(ASSUMPTIONS.map(([name]) => [name, numberOf(values, name)]));
      return save(
        { name: textOf(values, "name"), assumptions: { ...seen.day.assumptions, ...assumptions } },
        (day) => [day.name, day.assumptions],
        seen,
      );
    },
  });
}

function openMatrix() {
  const { id, version } = openDay();
  openForm({
    title: "Upload driving times",
    content: [
      h(
        "p",
        {},
        "A table of minutes, with the addresses that a drive starts from down the first column, and those that it goes to along the first row.",
      ),
      fields(input("CSV or XLSX file", "file", null, { type: "file", required: true }, "full")),
    ],
    submit: "Upload",
    action: (values) => api("PUT", `days/${id}/matrix`, /** @type {File} */ (values.get("file")), version).then(refresh),
  });
}

async function openAddressBook() {
  /** @type {Place[]} */
  const places = await api("GET", "addresses");
  const rows = places.map((place, index) =>
    row(
      place.address,
      `${place.lat}, ${place.lon}`,
      h("input", { type: "checkbox", name: String(index), ariaLabel: `Forget ${place.address}` }),
    ),
  );
  openForm({
    title: "Address book",
    content: [
      places.length > 0
        ? h("div", { className: "scroll" }, table(["Address", "Position", "Forget"], rows))
        : h("p", {}, "No address has been placed yet."),
    ],
    submit: "Forget the ticked ones",
    action: (values) =>
      Promise.all(places.filter((_, index) => values.has(String(index))).map((place) => api("DELETE", "addresses", place))),
  });
}
