import { button, byId, fill, h, row, table } from "./dom.js";
import { keepFleet } from "./fleet.js";
import { checkbox, fields, input, openForm, placeFields, placeOf, textOf } from "./form.js";
import { attempt, openDay, shownPlan, watch } from "./state.js";
import { save } from "./sync.js";
import { MOBILITY, placesOf } from "./words.js";

/** @import { Day, Vehicle } from "./types.js" */

watch(["open", "plans", "shown"], ({ day }) => {
  const kept = h("p", { role: "status" });
  const rows = day.vehicles.map((vehicle) =>
    row(
      vehicle.id,
      vehicle.base.address,
      `${vehicle.shiftStart} to ${vehicle.shiftEnd}`,
      vehicle.carries.map((kind) => MOBILITY[kind]).join(", "),
      shownPlan()?.routes.find((route) => route.vehicle.id === vehicle.id)?.stops.length,
      [
        button("Edit", () => openVehicle(vehicle, vehicle), { ariaLabel: `Edit ${vehicle.id}` }),
        button("Copy", () => openVehicle(undefined, vehicle), { ariaLabel: `Copy ${vehicle.id}` }),
      ],
    ),
  );
  fill(
    byId("view-vehicles"),
    h(
      "div",
      { className: "bar" },
      h("h2", {}, "Vehicles"),
      rows.length > 0 &&
        button("Use for new days", () =>
          attempt(() => keepFleet().then(() => (kept.textContent = "New days start with these vehicles and settings."))),
        ),
      button("Add vehicle", () => openVehicle(), { className: "primary" }),
    ),
    kept,
    h("p", { className: "muted" }, "A vehicle carries one patient at a time, and starts and ends its shift at its base."),
    rows.length > 0 && h("div", { className: "scroll" }, table(["Vehicle", "Base", "Shift", "Carries", "Trips", "Actions"], rows)),
  );
});

/**
 * @param {Vehicle} [vehicle] to edit; none to add one
 * @param {Vehicle} [like] whose values to start from
 */
function openVehicle(vehicle, like) {
  const seen = openDay();
  const withId = (/** @type {string | null} */ id) => (/** @type {Day} */ day) => day.vehicles.find((each) => each.id === id);
  const time = { type: "time", required: true };
  openForm({
    title: vehicle?.id ?? "New vehicle",
    content: [
      fields(
        input("Name", "id", vehicle?.id ?? "", { required: true, disabled: vehicle !== undefined }, "double"),
        input("Shift starts", "shiftStart", like?.shiftStart ?? "06:00", time),
        input("Shift ends", "shiftEnd", like?.shiftEnd ?? "18:00", time),
        placeFields("Base", "base", like?.base, placesOf(seen.day)),
        h("span", { className: "inline muted" }, "Carries"),
        Object.entries(MOBILITY).map(([kind, name]) =>
          checkbox(name, kind, like ? like.carries.some((each) => each === kind) : kind !== "STRETCHER"),
        ),
      ),
    ],
    submit: "Save",
    action: async (values) => {
      const id = vehicle?.id ?? textOf(values, "id");
      if (!vehicle && withId(id)(seen.day)) throw new Error(`There is already a vehicle ${id}. Choose another name.`);
      const carries = Object.keys(MOBILITY).filter((kind) => values.has(kind));
      await save(
        {
          vehicles: [
            { id, base: placeOf(values, "base"), shiftStart: textOf(values, "shiftStart"), shiftEnd: textOf(values, "shiftEnd"), carries },
          ],
        },
        withId(id),
        seen,
      );
    },
    remove: vehicle && (() => save({ removedVehicles: [vehicle.id] }, withId(vehicle.id), seen)),
  });
}
