// One printed page for each driver.

import { api, messageOf } from "./api.js";
import { button, byId, fill, h, row, table } from "./dom.js";
import { clock, count, needsOf, PLAN_NAMES, requested } from "./words.js";

/** @import { Activity, Plan, Route } from "./types.js" */

const query = new URLSearchParams(location.search);
const day = `days/${encodeURIComponent(query.get("day") ?? "")}`;

try {
  /** @type {Plan} */
  const plan = await api("GET", `${day}/plans/${encodeURIComponent(query.get("plan") ?? "robust")}`);
  /** @type {Activity} */
  const { version } = await api("GET", `${day}/jobs`);
  const routes = plan.routes.filter((route) => route.stops.length > 0);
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
      `${count(routes.length, "sheet")}, one for each vehicle with trips.${left}`,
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
function sheet(plan, { vehicle, stops, back }) {
  const rows = stops.map(({ trip, leave, pickup, dropoff, begun }) =>
    row(
      [h("span", { className: "nowrap" }, trip.id), begun && h("small", {}, "Begun")],
      clock(leave),
      [h("b", {}, clock(pickup)), h("small", {}, trip.pickup.address), h("small", {}, trip.care.atPickup)],
      [h("b", {}, clock(dropoff)), h("small", {}, trip.dropoff.address), h("small", {}, trip.care.atDropoff)],
      [trip.patient, h("small", {}, needsOf(trip)), h("small", {}, trip.care.phone)],
      [
        requested(trip),
        h("small", {}, trip.notes),
        trip.cleaningMinutes > 0 && h("small", {}, `Clean for ${trip.cleaningMinutes} min afterwards`),
      ],
      "",
      "",
    ),
  );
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
    table(["Trip", "Leave by", "Pickup", "Drop-off", "Patient", "Notes", "Actual pickup", "Actual drop-off"], rows),
    h("p", {}, `Back at base about ${clock(back)}. Driver: ______________________`),
  );
}
