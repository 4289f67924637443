import { button, byId, fill, h, row, table } from "./dom.js";
import { keepFleet } from "./fleet.js";
import { checkbox, fields, input, numberOf, openForm, placeFields, placeOf, textOf } from "./form.js";
import { attempt, openDay, shownPlan, watch } from "./state.js";
import { save } from "./sync.js";
import { count, MOBILITY, placesOf } from "./words.js";

/** @import { Day, Vehicle } from "./types.js" */

watch(["open", "plans", "shown"], ({ day }) => {
  const kept = h("p", { role: "status" });
  const rows = day.vehicles.map((vehicle) =>
    row(
      vehicle.id,
      vehicle.base.address,
      [
        `${vehicle.shiftStart} to ${vehicle.shiftEnd}`,
        vehicle.driverBreak && h("small", {}, `${vehicle.driverBreak.minutes} min break`),
        vehicle.outOfServiceFrom && h("small", {}, `Out of service from ${vehicle.outOfServiceFrom}`),
      ],
      [
        vehicle.carries.map((kind) => MOBILITY[kind]).join(", "),
        h(
          "small",
          {},
          vehicle.places
            ? `${count(vehicle.places.seats, "seat")}, ${count(vehicle.places.wheelchairs, "wheelchair")}`
            : "One patient at a time",
        ),
      ],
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
    h(
      "p",
      { className: "muted" },
      "A vehicle starts and ends its shift at its base. It carries one patient at a time until you give its seats.",
    ),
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
  const whole = { type: "number", min: "0" };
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
        input("Seats to share", "seats", like?.places?.seats ?? null, { ...whole, placeholder: "no sharing" }),
        input("Wheelchair places", "wheelchairs", like?.places?.wheelchairs ?? null, whole),
        input("Leaving it unused is worth driving for, min", "costMinutes", like?.costMinutes ?? 0, whole, "double"),
        input("Break, min", "breakMinutes", like?.driverBreak?.minutes ?? null, { ...whole, placeholder: "none" }, "double"),
        input("Break starts from", "earliest", like?.driverBreak?.earliest ?? "11:00", time),
        input("Break starts by", "latest", like?.driverBreak?.latest ?? "13:00", time),
      ),
    ],
    submit: "Save",
    action: async (values) => {
      const id = vehicle?.id ?? textOf(values, "id");
      if (!vehicle && withId(id)(seen.day)) throw new Error(`There is already a vehicle ${id}. Choose another name.`);
      const carries = Object.keys(MOBILITY).filter((kind) => values.has(kind));
      const [seats, wheelchairs, minutes] = ["seats", "wheelchairs", "breakMinutes"].map((name) => numberOf(values, name));
      const rules = {
        places:
          seats === null && wheelchairs === null
            ? null
            : { seats: seats ?? 0, wheelchairs: wheelchairs ?? (values.has("WHEELCHAIR") ? 1 : 0) },
        driverBreak: minutes ? { earliest: textOf(values, "earliest"), latest: textOf(values, "latest"), minutes } : null,
        costMinutes: numberOf(values, "costMinutes") ?? 0,
        outOfServiceFrom: vehicle?.outOfServiceFrom,
      };
      await save(
        {
          vehicles: [
            {
              id,
              base: placeOf(values, "base"),
              shiftStart: textOf(values, "shiftStart"),
              shiftEnd: textOf(values, "shiftEnd"),
              carries,
              ...rules,
            },
          ],
        },
        withId(id),
        seen,
      );
    },
    remove: vehicle && (() => save({ removedVehicles: [vehicle.id] }, withId(vehicle.id), seen)),
  });
}
