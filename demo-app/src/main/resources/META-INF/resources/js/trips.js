import { button, byId, fill, h, row, table } from "./dom.js";
import { openPlacing } from "./placing.js";
import { recordButtons, recordOf, returnsToCancel, statusOf } from "./records.js";
import { attempt, openDay, shownPlan, state, watch } from "./state.js";
import { save } from "./sync.js";
import { openCallIn, openTrip, tripWithId } from "./trip-form.js";
import { atRisk, clock, needsOf, percent, requested } from "./words.js";

/** @import { Stop, Trip } from "./types.js" */

const search = h("input", { type: "search", placeholder: "Find a trip", ariaLabel: "Find a trip", oninput: render });
const list = h("div", { className: "scroll" });

fill(
  byId("view-trips"),
  h(
    "div",
    { className: "bar" },
    h("h2", {}, "Trips"),
    search,
    button("Place addresses", openPlacing),
    button("Add trip", () => openTrip(null), { className: "primary" }),
  ),
  list,
);
watch(["open", "plans", "shown", "view"], render);

function render() {
  if (state.view !== "trips") return;
  const planned = new Map(
    shownPlan()?.routes.flatMap(({ vehicle, stops }) => stops.map((stop) => [stop.trip.id, { vehicle: vehicle.id, stop }])),
  );
  const wanted = search.value.trim().toLowerCase();
  const trips = openDay().day.trips.filter((trip) =>
    [trip.id, trip.patient, trip.pickup.address, trip.dropoff.address, requested(trip), planned.get(trip.id)?.vehicle]
      .join(" ")
      .toLowerCase()
      .includes(wanted),
  );
  const headers = ["Trip", "Patient", "Time", "From and to", "Vehicle", "On time", "Actions"];
  fill(
    list,
    trips.length > 0
      ? table(
          headers,
          trips.map((trip) => line(trip, planned.get(trip.id))),
        )
      : h("p", { className: "muted" }, wanted ? "No trip matches." : "No trips yet. Import a list, or add one."),
  );
}

/**
 * @param {Trip} trip
 * @param {{vehicle: string, stop: Stop}} [planned]
 */
function line(trip, planned) {
  const action = (/** @type {string} */ text, /** @type {() => unknown} */ act, name = text) =>
    button(text, act, { id: `${name}-${trip.id}`, ariaLabel: `${text} ${trip.id}` });
  const record = recordOf(trip.id)(openDay().day);
  const toggle = () =>
    attempt(() =>
      save({ trips: [{ ...trip, cancelled: !trip.cancelled }, ...(trip.cancelled ? [] : returnsToCancel(trip))] }, tripWithId(trip.id)),
    );
  const element = row(
    h("span", { className: "nowrap" }, trip.id),
    [trip.patient, h("small", {}, needsOf(trip))],
    requested(trip),
    [trip.pickup.address, h("small", {}, `→ ${trip.dropoff.address}`)],
    [
      planned?.vehicle,
      planned && h("small", { className: "nowrap" }, `${clock(planned.stop.pickup)} to ${clock(planned.stop.dropoff)}`),
      trip.pinnedVehicle && h("small", {}, `Pinned to ${trip.pinnedVehicle}`),
    ],
    outlook(trip, planned?.stop),
    h(
      "span",
      { className: "actions" },
      action("Edit", () => openTrip(trip.id)),
      action(trip.cancelled ? "Restore" : "Cancel", toggle, "Cancel"),
      trip.willCall && !trip.cancelled && action(trip.calledAt ? "Change call" : "Call in", () => openCallIn(trip), "Call"),
      record && !planned && recordButtons(trip, record.vehicle).filter((each) => each && /Undo|Times/.test(each.ariaLabel ?? "")),
    ),
  );
  element.classList.toggle("cancelled", trip.cancelled);
  return element;
}

/**
 * @param {Trip} trip
 * @param {Stop} [stop]
 */
function outlook(trip, stop) {
  const unserved = shownPlan()?.unserved.find((each) => each.trip === trip.id);
  if (trip.cancelled) return "Cancelled";
  if (unserved) return [h("span", { className: "badge bad" }, "Not served"), h("small", {}, unserved.reason)];
  const status = statusOf(trip.id, stop);
  if (status || !stop) return status;
  if (stop.onTimeChance === null) return "…";
  return h("span", { className: atRisk(stop) ? "badge bad" : "badge" }, `${atRisk(stop) ? "! " : ""}${percent(stop.onTimeChance)}`);
}
