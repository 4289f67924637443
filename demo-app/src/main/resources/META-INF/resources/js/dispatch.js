// Each vehicle's stops in driving order, with the buttons that record what happens.

import { advanceTo, presentMinute } from "./controls.js";
import { button, byId, fill, h } from "./dom.js";
import { fields, input, openForm, textOf } from "./form.js";
import { openMove } from "./move.js";
import { recordButtons, recordOf, statusOf } from "./records.js";
import { attempt, openDay, state, watch } from "./state.js";
import { save } from "./sync.js";
import { atRisk, CALL_NAMES, clock, minutesOf, needsOf, requested } from "./words.js";

/** @import { Call, Route, Vehicle } from "./types.js" */

const search = h("input", {
  type: "search",
  placeholder: "Find a vehicle or a trip",
  ariaLabel: "Find a vehicle or a trip",
  oninput: render,
});
const board = h("div", { className: "board" });

fill(
  byId("view-dispatch"),
  h("div", { className: "bar" }, h("h2", {}, "Dispatch"), search),
  h("p", { className: "muted" }, "A click records a step at the present time. On another day than today, that is the time in Replan from."),
  board,
);
watch(["open", "plans", "view"], render);

function render() {
  if (state.view !== "dispatch") return;
  const wanted = search.value.trim().toLowerCase();
  const routes = (state.plans.ROBUST?.routes ?? []).filter(({ vehicle, stops }) =>
    [vehicle.id, ...stops.flatMap(({ trip }) => [trip.id, trip.patient])].join(" ").toLowerCase().includes(wanted),
  );
  fill(board, routes.length > 0 ? routes.map(card) : h("p", {}, state.plans.ROBUST ? "Nothing matches." : "Plan the day first."));
}

/** @param {Route} route */
function card(route) {
  const vehicle = openDay().day.vehicles.find(({ id }) => id === route.vehicle.id);
  const action = vehicle?.outOfServiceFrom ? "Back in service" : "Out of service";
  return h(
    "section",
    { ariaLabel: route.vehicle.id },
    h(
      "div",
      { className: "bar" },
      h(
        "h3",
        {},
        route.vehicle.id,
        " ",
        vehicle?.outOfServiceFrom && h("span", { className: "badge bad" }, `Out since ${vehicle.outOfServiceFrom}`),
      ),
      vehicle &&
        button(action, () => (vehicle.outOfServiceFrom ? attempt(() => setOutOfService(vehicle, null)) : openBreakdown(vehicle)), {
          id: `service-${vehicle.id}`,
          ariaLabel: `${action} ${vehicle.id}`,
        }),
    ),
    route.calls.length === 0
      ? h("p", { className: "muted" }, "No trips.")
      : h(
          "ol",
          {},
          route.calls.map((call) => line(route, call)),
        ),
  );
}

/**
 * @param {Route} route
 * @param {Call} call
 */
function line({ vehicle, stops }, call) {
  const { day } = openDay();
  const trip = day.trips.find(({ id }) => id === call.trip);
  const stop = stops.find((each) => each.trip.id === call.trip);
  const recorded = recordOf(call.trip)(day);
  const leads = trip && (call.kind === "PICKUP" || (call.kind === "IN_VAIN" && !stop && recorded?.vehicle === vehicle.id));
  const status = leads && (statusOf(trip.id, stop) || (trip.cancelled ? "Cancelled" : ""));
  return h(
    "li",
    { className: call.basis === "PLANNED" ? "" : "past" },
    h("b", {}, clock(call.kind === "DROPOFF" ? call.end : call.start)),
    h(
      "div",
      {},
      h("b", {}, `${CALL_NAMES[call.kind]} ${call.trip}`),
      ` ${trip?.patient ?? ""} `,
      status && h("span", { className: recorded ? "badge" : "badge assumed" }, status),
      leads && stop && atRisk(stop) && h("span", { className: "badge bad" }, "! Can be late"),
      h("small", {}, call.place.address),
      leads && h("small", {}, [requested(trip), needsOf(trip), trip.care.phone].filter(Boolean).join(" · ")),
      leads &&
        h(
          "div",
          { className: "steps" },
          recordButtons(trip, vehicle.id, stop),
          !recorded && button("Move", () => openMove(trip.id), { id: `move-${trip.id}`, ariaLabel: `Move ${trip.id}` }),
        ),
    ),
  );
}

/** @param {Vehicle} vehicle */
function openBreakdown(vehicle) {
  const now = presentMinute() ?? minutesOf(vehicle.shiftStart);
  openForm({
    title: `Take ${vehicle.id} out of service`,
    content: [
      h("p", {}, "The next replan gives its trips to other vehicles, the pinned ones too."),
      fields(input("From", "from", clock(now % 1440), { type: "time", required: true }, "double")),
    ],
    submit: "Take out of service",
    action: async (values) => {
      await setOutOfService(vehicle, textOf(values, "from"));
      advanceTo(minutesOf(String(values.get("from"))));
    },
  });
}

/**
 * @param {Vehicle} vehicle
 * @param {string | null} outOfServiceFrom
 */
function setOutOfService(vehicle, outOfServiceFrom) {
  const pinned = openDay().day.trips.filter((trip) => outOfServiceFrom && trip.pinnedVehicle === vehicle.id);
  return save({ vehicles: [{ ...vehicle, outOfServiceFrom }], trips: pinned.map((trip) => ({ ...trip, pinnedVehicle: null })) });
}
