// The user's own fleet: asked for once, and then given to each new day.

import { api } from "./api.js";
import { h } from "./dom.js";
import { checkbox, fields, input, numberOf, openForm, placeFields, placeOf, textOf } from "./form.js";
import { openDay } from "./state.js";
import { save, showDay } from "./sync.js";

/** @import { Fleet, StoredDay } from "./types.js" */

const KINDS = [
  { name: "Car", label: "Cars, for patients who walk", carries: ["AMBULATORY"], places: { seats: 3, wheelchairs: 0 } },
  { name: "Van", label: "Wheelchair vans", carries: ["AMBULATORY", "WHEELCHAIR"], places: { seats: 4, wheelchairs: 2 } },
  {
    name: "Ambulance",
    label: "Stretcher vehicles",
    carries: ["AMBULATORY", "WHEELCHAIR", "STRETCHER"],
    places: { seats: 2, wheelchairs: 1 },
  },
];

/**
 * Creates and opens a day with the saved fleet, and asks for one if there is none.
 * @param {object} day its name, date and trips
 */
export async function createOwnDay(day) {
  /** @type {Fleet} */
  const fleet = await api("GET", "fleet");
  /** @type {StoredDay} */
  const created = await api("POST", "days", { ...day, ...fleet });
  await showDay(created.id);
  // Once the dialog that asked for the day has closed.
  if (fleet.vehicles.length === 0) setTimeout(openFleet);
}

/** New days start with the open day's vehicles and settings from now on. */
export function keepFleet() {
  const { vehicles, assumptions } = openDay().day;
  return api("PUT", "fleet", { vehicles, assumptions });
}

/** Asks for the base and the number of vehicles of each kind. */
export function openFleet() {
  const time = { type: "time", required: true };
  openForm({
    title: "Your fleet",
    content: [
      h("p", {}, "Later days start with the same fleet. You can change each vehicle under Vehicles."),
      fields(
        placeFields("Address of your base", "base", undefined, []),
        input("Shifts start", "shiftStart", "06:00", time, "double"),
        input("Shifts end", "shiftEnd", "18:00", time, "double"),
        KINDS.map(({ name, label }) => input(label, name, name === "Van" ? 2 : 0, { type: "number", min: "0", max: "400" })),
        checkbox("Patients may share", "shares", false),
      ),
    ],
    submit: "Save the fleet",
    action: async (values) => {
      const shared = { base: placeOf(values, "base"), shiftStart: textOf(values, "shiftStart"), shiftEnd: textOf(values, "shiftEnd") };
      const vehicles = KINDS.flatMap(({ name, carries, places }) =>
        Array.from({ length: numberOf(values, name) ?? 0 }, (_, index) => ({
          id: `${name} ${index + 1}`,
          carries,
          places: values.has("shares") ? places : null,
          ...shared,
        })),
      );
      if (vehicles.length === 0) throw new Error("Give at least one vehicle.");
      await save({ vehicles }, (day) => day.vehicles);
      await keepFleet();
    },
  });
}
