import { byId, fill, h } from "./dom.js";
import { openMove } from "./move.js";
import { recordOf, statusOf } from "./records.js";
import { openDay, shownPlan, state, watch } from "./state.js";
import { openTrip } from "./trip-form.js";
import { atRisk, clock, count, describeStop, PLAN_NAMES, replannedAt, shiftOf } from "./words.js";

/** @import { Plan, Route, Stop, StoredDay } from "./types.js" */
/** @typedef {(element: HTMLElement, from: number, to: number) => HTMLElement} Scale puts an element between two times */

const LEGEND = [
  ["trip", "", "Pickup to drop-off"],
  ["band", "", "How much later it can end"],
  ["trip risky", "!", "Can be late"],
  ["trip begun", "✓", "Recorded"],
  ["trip assumed", "?", "Assumed as planned"],
  ["rest", "", "Break"],
  ["drive", "", "Driving empty"],
  ["cleaning", "", "Cleaning"],
];

const DRAGGED = "application/x-trip";

let beside = true;

watch(["open", "plans", "shown", "view"], render);

/** @param {StoredDay} open */
function render(open) {
  const plan = shownPlan();
  byId("timelines").hidden = !plan;
  if (!plan || state.view !== "plan") return;
  const other = plan.kind === "ORDINARY" ? undefined : state.plans.ORDINARY;
  const plans = other && beside ? [other, plan] : [plan];
  const toggle = h("input", { type: "checkbox", id: "beside", checked: beside });
  toggle.onchange = () => {
    beside = toggle.checked;
    render(open);
  };
  fill(
    byId("timelines"),
    h(
      "div",
      { className: "bar" },
      h("h2", {}, "Timeline"),
      other && h("label", { className: "inline" }, toggle, "Beside the ordinary plan"),
      h("a", { className: "button", href: `sheets.html?day=${open.id}&plan=${plan.kind}`, target: "_blank" }, "Print driver sheets"),
      h("a", { className: "button", href: `api/days/${open.id}/plans/${plan.kind}/csv?calls=true` }, "Export CSV"),
    ),
    h(
      "div",
      { className: "side-by-side scroll" },
      plans.map((each) => timeline(each, hoursOf(plans))),
    ),
    h(
      "p",
      { className: "legend" },
      LEGEND.map(([className, mark, text]) => h("span", {}, h("i", { className, ariaHidden: "true" }, mark), text)),
      plan.kind === "ROBUST" && h("span", {}, "To move a trip, drag it to another vehicle, or open it."),
    ),
  );
}

/** @param {Plan[]} plans */
function hoursOf(plans) {
  const times = plans.flatMap((plan) =>
    plan.routes.flatMap((route) => route.stops.flatMap((stop) => [stop.leave, stop.worstDropoff, stop.free])),
  );
  return times.length === 0 ? [6, 18] : [Math.floor(Math.min(...times) / 60), Math.ceil((Math.max(...times) + 1) / 60)];
}

/**
 * @param {Plan} plan
 * @param {number[]} hours the first and the last
 */
function timeline(plan, [first, last]) {
  /** @type {Scale} */
  const place = (element, from, to) => {
    element.style.left = `${((from / 60 - first) / (last - first)) * 100}%`;
    element.style.width = `${((to - from) / 60 / (last - first)) * 100}%`;
    return element;
  };
  const step = last - first > 14 ? 2 : 1;
  const hours = Array.from({ length: Math.ceil((last - first) / step) }, (_, index) => (first + index * step) * 60);
  const risky = plan.routes.flatMap((route) => route.stops).filter(atRisk).length;
  const element = h(
    "div",
    { className: "timeline", id: `timeline-${plan.kind}`, onkeydown: moveFocus },
    h(
      "h3",
      {},
      `${PLAN_NAMES[plan.kind]} plan `,
      h("span", { className: risky ? "badge bad" : "badge" }, risky ? `${count(risky, "trip")} can be late` : "No trip at risk"),
    ),
    h(
      "div",
      { className: "lane hours", ariaHidden: "true" },
      h("span"),
      h(
        "div",
        { className: "track" },
        hours.map((hour) => place(h("span", {}, clock(hour % 1440)), hour, hour + 60)),
      ),
    ),
    plan.routes.map((route) => lane(plan, route, place)),
  );
  element.querySelector("button")?.setAttribute("tabindex", "0");
  return element;
}

/**
 * @param {Plan} plan
 * @param {Route} route
 * @param {Scale} place
 */
function lane(plan, { vehicle, stops, calls }, place) {
  const now = replannedAt(plan);
  const [start, end] = shiftOf(vehicle);
  // Patients who are on board together get a level each.
  /** @type {number[]} */
  const ends = [];
  const buttons = stops.map((stop) => {
    const level = [...ends, 0].findIndex((free) => free <= stop.pickup);
    ends[level] = stop.dropoff;
    const elements = [
      place(h("div", { className: "band" }), stop.dropoff, stop.worstDropoff),
      place(tripButton(plan, stop), stop.pickup, stop.dropoff),
    ];
    elements.forEach((element) => element.style.setProperty("--level", String(level)));
    return elements;
  });
  const bar = (/** @type {string} */ className, /** @type {number} */ from, /** @type {number} */ to) =>
    place(h("div", { className }), from, to);
  const element = h(
    "div",
    { className: "lane", role: "group", ariaLabel: vehicle.id },
    h("span", { title: vehicle.id }, vehicle.id),
    h(
      "div",
      { className: "track" },
      bar("shift", start, end),
      calls.map((call) => bar("drive", call.leave, call.start)),
      calls.filter((call) => call.kind === "BREAK").map((call) => bar("rest", call.start, call.end)),
      stops.map((stop) => bar("cleaning", stop.dropoff, stop.free)),
      buttons.map(([band]) => band),
      buttons.map(([, trip]) => trip),
      now !== null && bar("now", now, now),
    ),
  );
  element.style.setProperty("--levels", String(Math.max(1, ends.length)));
  if (plan.kind === "ROBUST") {
    element.ondragover = (event) => event.preventDefault();
    element.ondrop = (event) => {
      event.preventDefault();
      const trip = event.dataTransfer?.getData(DRAGGED);
      if (trip) openMove(trip, vehicle.id);
    };
  }
  return element;
}

/**
 * @param {Plan} plan
 * @param {Stop} stop
 */
function tripButton(plan, stop) {
  const [className, mark] = recordOf(stop.trip.id)(openDay().day)
    ? ["trip begun", "✓"]
    : stop.begun
      ? ["trip assumed", "?"]
      : atRisk(stop)
        ? ["trip risky", "!"]
        : ["trip", ""];
  const text = `${stop.trip.id}, ${stop.trip.patient}. ${describeStop(stop)} ${statusOf(stop.trip.id, stop)}`.trim();
  return h(
    "button",
    {
      id: `${plan.kind}-${stop.trip.id}`,
      className,
      title: text,
      ariaLabel: text,
      tabIndex: -1,
      draggable: plan.kind === "ROBUST",
      ondragstart: (event) => event.dataTransfer?.setData(DRAGGED, stop.trip.id),
      onclick: () => openTrip(stop.trip.id, plan),
    },
    mark,
    h("span", {}, stop.trip.id),
  );
}

/**
 * A timeline is one stop for the Tab key. The arrows move along a route, and from one vehicle to the next.
 * @param {KeyboardEvent} event
 */
function moveFocus(event) {
  const current = /** @type {HTMLButtonElement} */ (event.target);
  const all = [.../** @type {HTMLElement} */ (event.currentTarget).querySelectorAll("button")];
  const at = all.indexOf(current);
  const elsewhere = (/** @type {HTMLElement} */ other) => other.parentElement !== current.parentElement;
  const next = {
    ArrowRight: all[at + 1],
    ArrowLeft: all[at - 1],
    ArrowDown: all.slice(at).find(elsewhere),
    ArrowUp: all.slice(0, at).findLast(elsewhere)?.parentElement?.querySelector("button"),
  }[event.key];
  if (next) {
    event.preventDefault();
    all.forEach((each) => (each.tabIndex = each === next ? 0 : -1));
    next.focus();
  }
}
