import { startJob } from "./controls.js";
import { button, byId, fill, h, row, table } from "./dom.js";
import { state, update, watch } from "./state.js";
import { count, duration, goWrong, lateTrips, PLAN_NAMES } from "./words.js";

/** @import { Day, Figures, Plan } from "./types.js" */

/** @type {[string, (figures: Figures) => string][]} */
const MEASURES = [
  ["Late trips, simulated day", (figures) => (figures.lateArrivals === null ? "…" : lateTrips(figures.lateArrivals))],
  ["Lateness in the worst case", (figures) => duration(figures.worstLateMinutes)],
  ["Driving", (figures) => duration(figures.drivingMinutes)],
  ["Vehicles used", (figures) => String(figures.vehicles)],
  ["Trips served", (figures) => `${figures.served} of ${figures.served + figures.unserved}`],
];

watch(["open", "plans", "shown", "busy"], ({ day }) => {
  const { ORDINARY: ordinary, PADDED: padded, ROBUST: robust } = state.plans;
  if (!robust) {
    fill(byId("comparison"), introduction(day));
    return;
  }
  const plans = [ordinary, padded, robust].filter((plan) => plan !== undefined);
  const figures = table(
    ["Plan shown", ...plans.map((plan) => choice(plan, day))],
    MEASURES.map(([name, value]) => row(name, ...plans.map((plan) => value(plan.figures)))),
  );
  figures.className = "plans";
  const chosen = 1 + plans.findIndex((plan) => plan.kind === state.shown);
  [...figures.rows].forEach((line) => line.cells[chosen].classList.add("chosen"));
  const basis = `Each simulated drive, handover and due time goes wrong ${day.assumptions.mishapPercent} % of the time. Driving times: ${robust.travelSource}.`;
  fill(
    byId("comparison"),
    headline(robust, ordinary),
    figures,
    h("small", {}, robust.from !== null && "Lateness and driving are those still ahead. ", basis),
    !ordinary &&
      !state.busy &&
      h(
        "p",
        {},
        button("Compare with the ordinary plan", () => startJob("COMPARE")),
      ),
  );
});

/** @param {Day} day */
function introduction(day) {
  const { slowDrivePercent, slowHandoverMinutes, dueEarlierMinutes } = day.assumptions;
  const mishaps = [
    `a drive takes ${slowDrivePercent} % longer,`,
    `a handover takes ${slowHandoverMinutes} minutes longer,`,
    `a patient is due ${dueEarlierMinutes} minutes earlier.`,
  ];
  return h(
    "div",
    { className: "intro" },
    h("h2", {}, `${count(day.trips.length, "trip")} and ${count(day.vehicles.length, "vehicle")}, not yet planned`),
    h("p", {}, "An ordinary plan assumes that everything goes as expected. On a real day, now and then"),
    h(
      "ul",
      {},
      mishaps.map((text) => h("li", {}, text)),
    ),
    h(
      "p",
      {},
      "A robust plan holds up when a few of these happen, whichever they are, without padding every drive. The slider sets how many.",
    ),
    h("p", {}, "Press ", h("b", {}, "Plan the day"), " to see both plans, and what the protection costs and saves."),
  );
}

/**
 * @param {Plan} robust
 * @param {Plan | undefined} ordinary
 */
function headline(robust, ordinary) {
  const { lateArrivals: late, worstLateMinutes, drivingMinutes } = robust.figures;
  const outcome = worstLateMinutes === 0 ? "nobody is late" : `lateness adds up to at most ${duration(worstLateMinutes)}`;
  const promise = `If ${goWrong(robust.gamma)} for each vehicle, ${outcome}.`;
  if (robust.unserved.length > 0) {
    const { served, unserved } = robust.figures;
    const [{ trip, reason }] = robust.unserved;
    return [
      h("h2", { className: "unserved" }, `${unserved} of ${count(served + unserved, "trip")} not served`),
      h("p", {}, h("b", {}, trip), `: ${reason}`),
      served > 0 && h("p", { className: "muted" }, `For the others: ${promise}`),
    ];
  }
  const before = ordinary?.figures.lateArrivals;
  if (!ordinary || before === null || before === undefined || late === null || robust.gamma === 0) {
    return [
      h("h2", {}, robust.from ? `Replanned from ${robust.from}` : `The plan for Γ = ${robust.gamma}`),
      h("p", { className: "muted" }, promise),
    ];
  }
  const extra = drivingMinutes - ordinary.figures.drivingMinutes;
  const share = Math.round((100 * extra) / Math.max(1, ordinary.figures.drivingMinutes));
  const cost = extra > 0 ? `for ${share || "under 1"} % more driving` : "with no more driving";
  return [
    h(
      "h2",
      {},
      `${lateTrips(late)} late trips a day${late < before && lateTrips(late) !== lateTrips(before) ? ` instead of ${lateTrips(before)}` : ""}, ${cost}`,
    ),
    h("p", { className: "muted" }, promise),
  ];
}

/**
 * @param {Plan} plan
 * @param {Day} day
 */
function choice({ kind, gamma }, day) {
  const radio = h("input", {
    type: "radio",
    name: "shown",
    id: `show-${kind}`,
    checked: kind === state.shown,
    onchange: () => update({ shown: kind }),
  });
  const detail = { ORDINARY: "no buffer", PADDED: `times + ${day.assumptions.paddingPercent} %`, ROBUST: `Γ = ${gamma}` }[kind];
  return h("label", {}, h("span", { className: "inline" }, radio, PLAN_NAMES[kind]), h("small", {}, detail));
}
