import { api } from "./api.js";
import { button, byId, fill, options } from "./dom.js";
import { createOwnDay } from "./fleet.js";
import { checkbox, fields, input, openForm, select, textOf } from "./form.js";
import { openImport } from "./import.js";
import { attempt, openDay, state, update, watch } from "./state.js";
import { showDay } from "./sync.js";

/** @import { StoredDay } from "./types.js" */

const picker = byId("day", HTMLSelectElement);
picker.onchange = () => attempt(() => showDay(picker.value));
byId("import").onclick = openImport;
byId("new-day").onclick = openNewDay;

watch(["days", "open"], (open) =>
  fill(
    picker,
    options(
      state.days.map((day) => [day.id, `${day.date} · ${day.name}`]),
      open.id,
    ),
  ),
);

watch(["open", "view"], ({ day }) => {
  const views = Object.entries({
    plan: "Plan",
    dispatch: "Dispatch",
    trips: `Trips (${day.trips.length})`,
    vehicles: `Vehicles (${day.vehicles.length})`,
    settings: "Settings",
  });
  fill(
    byId("tabs"),
    views.map(([view, name]) => button(name, () => update({ view }), { id: `tab-${view}`, ariaCurrent: String(view === state.view) })),
  );
  views.forEach(([view]) => (byId(`view-${view}`).hidden = view !== state.view));
});

function openNewDay() {
  const { day } = openDay();
  const sizes = state.settings.sampleSizes;
  /** @type {[string, string][]} */
  const samples = sizes.map((size, index) => [
    String(size),
    `A generated day of ${size} trips${index === 0 ? ", small enough to prove" : ""}`,
  ]);
  const kind = select("Start with", "kind", [...samples, ["", "An empty day, with your own fleet"]], String(sizes[2]), "full");
  const own = fields(input("Name", "name", "Trips", {}, "double"), input("Date", "date", day.date, { type: "date" }, "double"));
  own.hidden = true;
  const shared = checkbox("With shared rides and breaks", "shared", false);
  kind.onchange = (event) => {
    own.hidden = /** @type {HTMLSelectElement} */ (event.target).value !== "";
    shared.hidden = !own.hidden;
  };
  openForm({
    title: "New day",
    content: [fields(kind, shared), own],
    submit: "Create",
    action: async (values) => {
      const size = textOf(values, "kind");
      if (size) await showDay(/** @type {StoredDay} */ (await api("POST", `days/samples?trips=${size}&shared=${values.has("shared")}`)).id);
      else await createOwnDay({ name: textOf(values, "name"), date: textOf(values, "date") });
      update({ view: size ? "plan" : "trips" });
    },
  });
}
