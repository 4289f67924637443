// Recording what happens to a trip: one click for each step, and one to undo it.

import { advanceTo, presentMinute } from "./controls.js";
import { button, h } from "./dom.js";
import { fields, input, openForm, select, textOf } from "./form.js";
import { attempt, openDay } from "./state.js";
import { save } from "./sync.js";
import { clock, minutesOf } from "./words.js";

/** @import { Day, Stop, Trip, TripRecord } from "./types.js" */
/** @typedef {"setOff" | "pickedUp" | "droppedOff" | "noShow"} Step */

/** @type {Record<Step, string>} */
const NAMES = { setOff: "Set off", pickedUp: "Picked up", droppedOff: "Dropped off", noShow: "No-show" };
const STEPS = /** @type {Step[]} */ (Object.keys(NAMES));

/**
 * @param {string} trip
 * @returns {(day: Day) => TripRecord | undefined}
 */
export function recordOf(trip) {
  return (day) => day.records.find((record) => record.trip === trip);
}

/** @param {TripRecord | undefined} record */
function lastStep(record) {
  return record && STEPS.findLast((step) => record[step] !== null);
}

/**
 * The last recorded step with its time, or else whether the plan is assumed. Empty for a trip that has not begun.
 * @param {string} trip
 * @param {Stop} [stop]
 */
export function statusOf(trip, stop) {
  const record = recordOf(trip)(openDay().day);
  const step = lastStep(record);
  return record && step ? `${NAMES[step]} ${clock(record[step] ?? 0)}` : stop?.begun ? "Assumed as planned" : "";
}

/**
 * The buttons for a trip's next steps. The first keeps its id, so that the focus stays on it from step to step.
 * @param {Trip} trip
 * @param {string} vehicle
 * @param {Stop} [stop]
 */
export function recordButtons(trip, vehicle, stop) {
  const record = recordOf(trip.id)(openDay().day);
  const last = lastStep(record);
  const known = record ?? { trip: trip.id, vehicle, setOff: null, pickedUp: null, droppedOff: null, noShow: null };
  const enter = (/** @type {Step} */ step) =>
    attempt(async () => {
      const planned = stop && { setOff: stop.leave, pickedUp: stop.pickup, droppedOff: stop.dropoff, noShow: stop.pickup }[step];
      const time = Math.max(presentMinute() ?? planned ?? 0, (last && known[last]) ?? 0);
      await save({ records: [{ ...known, [step]: time }], trips: step === "noShow" ? returnsToCancel(trip) : [] }, recordOf(trip.id));
      advanceTo(time);
      if (step === "noShow") document.getElementById(`next-${trip.id}`)?.focus();
    });
  const undo = () =>
    attempt(async () => {
      await save({ records: [{ ...known, [last ?? "setOff"]: null }] }, recordOf(trip.id));
      if (!document.getElementById(`undo-${trip.id}`)) document.getElementById(`next-${trip.id}`)?.focus();
    });
  const named = (/** @type {string} */ text, /** @type {() => unknown} */ act, /** @type {string} */ id) =>
    button(text, act, { id: `${id}-${trip.id}`, ariaLabel: `${text} ${trip.id}` });
  /** @type {Step[]} */
  const ahead = !last
    ? ["setOff", "pickedUp", "noShow"]
    : last === "setOff"
      ? ["pickedUp", "noShow"]
      : last === "pickedUp"
        ? ["droppedOff"]
        : [];
  return [
    ...ahead.map((step, index) => named(NAMES[step], () => enter(step), index === 0 ? "next" : step)),
    last && named("Times", () => openTimes(known), ahead.length === 0 ? "next" : "times"),
    last && named("Undo", undo, "undo"),
  ];
}

/**
 * Asks whether the later legs of a journey are off too, and returns them cancelled if so.
 * @param {Trip} trip
 */
export function returnsToCancel(trip) {
  const { day, previousLegs } = openDay();
  const follows = (/** @type {string} */ id) => {
    let leg = previousLegs[id];
    while (typeof leg === "string" && leg !== trip.id) leg = previousLegs[leg];
    return leg === trip.id;
  };
  const later = day.trips.filter((each) => !each.cancelled && follows(each.id));
  const wanted = later.length > 0 && confirm(`Cancel the return ${later.map(({ id }) => id).join(" and ")} as well?`);
  return wanted ? later.map((each) => ({ ...each, cancelled: true })) : [];
}

/** @param {TripRecord} record */
function openTimes(record) {
  const seen = openDay();
  const around = record[lastStep(record) ?? "setOff"] ?? 0;
  const nearest = (/** @type {string | null} */ time) =>
    time === null ? null : minutesOf(time) + (around - minutesOf(time) > 720 && around > 1200 ? 1440 : 0);
  openForm({
    title: `What happened on ${record.trip}`,
    content: [
      h("p", { className: "muted" }, "Picked up is when boarding began, and dropped off is when the patient was handed over."),
      fields(
        select(
          "Vehicle",
          "vehicle",
          seen.day.vehicles.map(({ id }) => [id, id]),
          record.vehicle,
          "full",
        ),
        STEPS.map((step) => input(NAMES[step], step, record[step] === null ? null : clock(record[step] % 1440), { type: "time" })),
      ),
    ],
    submit: "Save",
    action: (values) => {
      const times = Object.fromEntries(STEPS.map((step) => [step, nearest(textOf(values, step))]));
      return save({ records: [{ trip: record.trip, vehicle: textOf(values, "vehicle"), ...times }] }, recordOf(record.trip), seen);
    },
  });
}
