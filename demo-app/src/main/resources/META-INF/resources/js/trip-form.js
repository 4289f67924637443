import { advanceTo, presentMinute } from "./controls.js";
import { button, h } from "./dom.js";
import { checkbox, fields, input, numberOf, openForm, placeFields, placeOf, select, textOf } from "./form.js";
import { openMove } from "./move.js";
import { returnsToCancel, statusOf } from "./records.js";
import { openDay, shownPlan, update } from "./state.js";
import { save } from "./sync.js";
import { clock, describeStop, minutesOf, MOBILITY, placesOf } from "./words.js";

/** @import { Day, Plan, Trip } from "./types.js" */

/**
 * @param {string | null} id
 * @returns {(day: Day) => Trip | undefined}
 */
export function tripWithId(id) {
  return (day) => day.trips.find((trip) => trip.id === id);
}

/**
 * Edits a trip, or adds one.
 * @param {string | null} id
 * @param {Plan} [plan] whose times to show
 */
export function openTrip(id, plan = shownPlan()) {
  const seen = openDay();
  const trip = tripWithId(id)(seen.day);
  if (id !== null && !trip) {
    update({ notice: `Trip ${id} has been deleted since this plan was made.` });
    return;
  }
  const route = plan?.routes.find((each) => each.stops.some((stop) => stop.trip.id === id));
  const stop = route?.stops.find((each) => each.trip.id === id);
  const move = () => {
    dialog.close();
    openMove(id ?? "");
  };
  const { dialog } = openForm({
    title: trip ? `Trip ${trip.id}` : "New trip",
    content: [
      route && stop && h("p", {}, h("b", {}, route.vehicle.id), `: ${describeStop(stop)} ${statusOf(stop.trip.id, stop)}`),
      trip && plan?.kind === "ROBUST" && h("p", {}, button("Move to another vehicle", move)),
      tripFields(trip, seen.day),
    ],
    submit: "Save",
    action: async (values) => {
      const edited = read(values, trip);
      if (!trip && tripWithId(edited.id)(seen.day)) throw new Error(`There is already a trip ${edited.id}. Choose another id.`);
      await save(
        { trips: [edited, ...(trip && !trip.cancelled && edited.cancelled ? returnsToCancel(trip) : [])] },
        tripWithId(edited.id),
        seen,
      );
    },
    remove: trip && (() => save({ removedTrips: [trip.id] }, tripWithId(id), seen)),
  });
}

/** @param {Trip} trip a will-call */
export function openCallIn(trip) {
  const now = presentMinute();
  const seen = openDay();
  openForm({
    title: `Call in ${trip.id}`,
    content: [
      h(
        "p",
        {},
        `${trip.patient} is ready at ${trip.pickup.address}, and is to be collected within ${seen.day.assumptions.willCallWaitMinutes} minutes.`,
      ),
      fields(
        input("Called at", "calledAt", now === null ? new Date().toTimeString().slice(0, 5) : clock(now % 1440), {
          type: "time",
          required: true,
        }),
      ),
    ],
    submit: "Call in",
    action: async (values) => {
      const calledAt = String(values.get("calledAt"));
      await save({ trips: [{ ...trip, calledAt }] }, tripWithId(trip.id), seen);
      advanceTo(minutesOf(calledAt) + ((now ?? 0) - minutesOf(calledAt) > 1080 ? 1440 : 0));
    },
  });
}

/**
 * @param {Trip | undefined} trip
 * @param {Day} day
 */
function tripFields(trip, day) {
  const time = { type: "time" };
  const minutes = { type: "number", min: "0" };
  const known = placesOf(day);
  /** @type {[string, string][]} */
  const vehicles = day.vehicles.map(({ id }) => [id, id]);
  return fields(
    input("Trip id", "id", trip?.id ?? "", { required: true, disabled: trip !== undefined }),
    input("Patient", "patient", trip?.patient ?? "", {}, "double"),
    select("Mobility", "mobility", Object.entries(MOBILITY), trip?.mobility ?? "AMBULATORY"),
    placeFields("From", "pickup", trip?.pickup, known),
    placeFields("To", "dropoff", trip?.dropoff, known),
    input("Pickup time", "pickupTime", trip?.pickupTime ?? null, time),
    input("Appointment", "appointmentTime", trip?.appointmentTime ?? null, time),
    checkbox("Will-call", "willCall", trip?.willCall ?? false),
    input("Called at", "calledAt", trip?.calledAt ?? null, time),
    input("Boarding, min", "boardingMinutes", trip?.boardingMinutes ?? null, { ...minutes, placeholder: "usual" }),
    input("Cleaning, min", "cleaningMinutes", trip?.cleaningMinutes ?? 0, minutes),
    select("Pinned to", "pinnedVehicle", [["", "Any vehicle"], ...vehicles], trip?.pinnedVehicle ?? null),
    checkbox("Cancelled", "cancelled", trip?.cancelled ?? false),
    input("Phone", "phone", trip?.care.phone ?? ""),
    input("Escorts", "escorts", trip?.care.escorts ?? 0, minutes),
    input("Special needs", "needs", trip?.care.needs ?? "", {}, "double"),
    input("At the pickup: flat, gate code", "atPickup", trip?.care.atPickup ?? "", {}, "double"),
    input("At the drop-off", "atDropoff", trip?.care.atDropoff ?? "", {}, "double"),
    select(
      "Comes after",
      "follows",
      [
        ["?", "As the ids show"],
        ["", "No other trip"],
        ...day.trips.flatMap((other) =>
          other.id === trip?.id ? [] : [/** @type {[string, string]} */ ([other.id, `${other.id} ${other.patient}`])],
        ),
      ],
      trip?.follows ?? "?",
      "double",
    ),
    checkbox("Rides alone", "ridesAlone", trip?.care.ridesAlone ?? false),
    checkbox("After midnight", "nextDay", trip?.nextDay ?? false),
    input("Notes for the driver", "notes", trip?.notes ?? "", {}, "full"),
  );
}

/**
 * @param {FormData} values
 * @param {Trip | undefined} trip
 */
function read(values, trip) {
  const texts = ["patient", "mobility", "pickupTime", "appointmentTime", "calledAt", "pinnedVehicle", "notes"];
  return {
    ...Object.fromEntries(texts.map((name) => [name, textOf(values, name)])),
    id: trip?.id ?? textOf(values, "id"),
    date: trip?.date,
    follows: values.get("follows") === "?" ? null : values.get("follows"),
    nextDay: values.has("nextDay"),
    care: {
      ...Object.fromEntries(["phone", "needs", "atPickup", "atDropoff"].map((name) => [name, textOf(values, name)])),
      escorts: numberOf(values, "escorts") ?? 0,
      ridesAlone: values.has("ridesAlone"),
    },
    pickup: placeOf(values, "pickup"),
    dropoff: placeOf(values, "dropoff"),
    willCall: values.has("willCall"),
    cancelled: values.has("cancelled"),
    boardingMinutes: numberOf(values, "boardingMinutes"),
    cleaningMinutes: numberOf(values, "cleaningMinutes") ?? 0,
  };
}
