import { api, messageOf } from "./api.js";
import { fill, h, row, table } from "./dom.js";
import { fields, openForm, select } from "./form.js";
import { openDay, state } from "./state.js";
import { refresh } from "./sync.js";
import { clock, duration, lateTrips, percent } from "./words.js";

/** @import { Plan } from "./types.js" */

/**
 * Shows what moving a trip to another vehicle would do, and moves it when the user agrees.
 * @param {string} trip
 * @param {string} [target] the vehicle that it was dragged to
 */
export function openMove(trip, target = "") {
  const { id, version, day } = openDay();
  const before = state.plans.ROBUST;
  if (!before) return;
  const mobility = day.trips.find((each) => each.id === trip)?.mobility ?? "AMBULATORY";
  const able = day.vehicles.filter((vehicle) => vehicle.id === target || (!vehicle.outOfServiceFrom && vehicle.carries.includes(mobility)));
  const label = select(
    "To vehicle",
    "vehicle",
    [["", "Choose…"], ...able.map((vehicle) => /** @type {[string, string]} */ ([vehicle.id, vehicle.id]))],
    target,
    "full",
  );
  const choice = /** @type {HTMLSelectElement} */ (label.control);
  const effect = h("div", { id: "move-effect", role: "status" });
  const { error } = openForm({
    title: `Move ${trip}`,
    content: [
      fields(label),
      effect,
      h("p", { className: "muted" }, "The trip is pinned there. Every other trip keeps its vehicle and its order."),
    ],
    submit: "Move",
    action: () => api("POST", `days/${id}/moves`, { trip, vehicle: choice.value }, version).then(refresh),
  });
  choice.required = true;
  const preview = async () => {
    const vehicle = choice.value;
    fill(effect);
    error.textContent = "";
    try {
      /** @type {Plan | null} */
      const after = vehicle ? await api("POST", `days/${id}/moves/previews`, { trip, vehicle }) : null;
      if (after && choice.value === vehicle) fill(effect, compare(trip, before, after));
    } catch (failure) {
      if (choice.value === vehicle) error.textContent = messageOf(failure);
    }
  };
  choice.onchange = preview;
  preview();
}

/**
 * @param {string} trip
 * @param {...Plan} plans before and after
 */
function compare(trip, ...plans) {
  const routes = plans.map((plan) => plan.routes.find((route) => route.stops.some((stop) => stop.trip.id === trip)));
  const stops = routes.map((route) => route?.stops.find((stop) => stop.trip.id === trip));
  return table(
    ["Effect", "Now", "After"],
    [
      row("Vehicle", ...routes.map((route) => route?.vehicle.id ?? "None")),
      row("Pickup", ...stops.map((stop) => stop && clock(stop.pickup))),
      row("This trip is on time", ...stops.map((stop) => typeof stop?.onTimeChance === "number" && percent(stop.onTimeChance))),
      row("Late trips, simulated day", ...plans.map(({ figures }) => lateTrips(figures.lateArrivals ?? 0))),
      row("Lateness in the worst case", ...plans.map(({ figures }) => duration(figures.worstLateMinutes))),
      row("Driving", ...plans.map(({ figures }) => duration(figures.drivingMinutes))),
      row("Trips not served", ...plans.map(({ figures }) => figures.unserved)),
    ],
  );
}
