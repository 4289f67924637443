// One printed page for each driver.

import { api, messageOf } from "./api.js";
import { button, byId, fill, h, row, table } from "./dom.js";
import { CALL_NAMES, changesFor, clock, count, needsOf, PLAN_NAMES, requested } from "./words.js";

/** @import { Activity, Plan, Route } from "./types.js" */

const query = new URLSearchParams(location.search);
const day = `days/${encodeURIComponent(query.get("day") ?? "")}`;

try {
  /** @type {Plan} */
  const plan = await api("GET", `${day}/plans/${encodeURIComponent(query.get("plan") ?? "robust")}`);
  /** @type {Activity} */
  const { version } = await api("GET", `${day}/jobs`);
  const routes = plan.routes.filter((route) => route.stops.length > 0 && route.vehicle.id === (query.get("vehicle") ?? route.vehicle.id));
  const left =
    plan.unserved.length > 0
      ? ` ${count(plan.unserved.length, "trip")} not served: ${plan.unserved.map(({ trip }) => trip).join(", ")}.`
      : "";
  fill(
    byId("sheets"),
    h(
      "div",
      { className: "tools" },
      button("Print", () => print(), { className: "primary" }),
      `${count(routes.length, "sheet")}.${left}`,
    ),
    version !== plan.dayVersion &&
      h("p", { className: "message error" }, "The day has changed since this plan was made. Plan again before you hand it out."),
    routes.map((route) => sheet(plan, route)),
  );
} catch (error) {
  fill(byId("sheets"), h("p", { className: "message error" }, messageOf(error)));
}

/**
 * @param {Plan} plan
 * @param {Route} route
 */
function sheet(plan, { vehicle, stops, calls, back }) {
  const changes = changesFor(plan.changes, vehicle.id);
  const rows = calls
    .filter((call) => call.kind !== "IN_VAIN")
    .map(({ kind, trip: id, place, leave, start, end, basis }) => {
      const trip = stops.find((stop) => stop.trip.id === id)?.trip;
      const boards = trip && kind === "PICKUP";
      return row(
        [
          h("span", { className: "nowrap" }, `${CALL_NAMES[kind]} ${id}`),
          basis !== "PLANNED" && h("small", {}, basis === "ASSUMED" ? "Assumed" : "Begun"),
        ],
        clock(leave),
        [h("b", {}, clock(kind === "DROPOFF" ? end : start)), kind === "BREAK" && ` to ${clock(end)}`],
        [place.address, h("small", {}, boards ? trip.care.atPickup : trip?.care.atDropoff)],
        [trip?.patient, boards && h("small", {}, [needsOf(trip), trip.care.phone].filter(Boolean).join(" · "))],
        trip && [
          (boards || trip.appointmentTime) && requested(trip),
          boards && h("small", {}, trip.notes),
          !boards && trip.cleaningMinutes > 0 && h("small", {}, `Clean for ${trip.cleaningMinutes} min afterwards`),
        ],
        "",
      );
    });
  return h(
    "section",
    {},
    h("h1", {}, `${vehicle.id} · ${plan.date}`),
    h(
      "p",
      {},
      `Shift ${vehicle.shiftStart} to ${vehicle.shiftEnd} from ${vehicle.base.address}. ` +
        `${PLAN_NAMES[plan.kind]} plan${plan.from ? `, replanned from ${plan.from}` : ""}.`,
    ),
    changes.length > 0 && h("p", {}, h("b", {}, "Changed: "), `${changes.join("; ")}.`),
    table(["Stop", "Leave by", "Time", "Address", "Patient", "Notes", "Actual time"], rows),
    h("p", {}, `Back at base about ${clock(back)}. Driver: ______________________`),
  );
}
