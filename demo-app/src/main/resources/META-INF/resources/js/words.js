/** @import { Change, Place, Plan, Stop, Trip, Vehicle } from "./types.js" */

export const MOBILITY = { AMBULATORY: "Walks", WHEELCHAIR: "Wheelchair", STRETCHER: "Stretcher" };
export const STATUS_WORDS = { ACTIVE: "The trip takes place", CANCELLED: "Cancelled" };
export const CALL_NAMES = { PICKUP: "Pick up", DROPOFF: "Drop off", BREAK: "Break", IN_VAIN: "Drive in vain" };
export const PLAN_NAMES = { ORDINARY: "Ordinary", PADDED: "Padded", ROBUST: "Robust" };

/** @param {number} minutes since midnight */
export function clock(minutes) {
  const pad = (/** @type {number} */ part) => String(Math.floor(part)).padStart(2, "0");
  return `${pad((minutes / 60) % 24)}:${pad(minutes % 60)}${minutes >= 1440 ? ` +${Math.floor(minutes / 1440)}` : ""}`;
}

/** @param {string} time such as "08:05" */
export function minutesOf(time) {
  return Number(time.slice(0, 2)) * 60 + Number(time.slice(3, 5));
}

/** @param {number} minutes */
export function duration(minutes) {
  return minutes < 120 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${String(minutes % 60).padStart(2, "0")}`;
}

/**
 * @param {number} number
 * @param {string} one
 * @param {string} [many]
 */
export function count(number, one, many = `${one}s`) {
  return `${number} ${number === 1 ? one : many}`;
}

/** @param {number} gamma */
export function goWrong(gamma) {
  return gamma === 0 ? "nothing goes wrong" : gamma === 1 ? "any one thing goes wrong" : `any ${gamma} things go wrong`;
}

/** @param {number} mean late trips in a simulated day */
export function lateTrips(mean) {
  return mean > 0 && mean < 0.095 ? (mean < 0.005 ? "< 0.01" : mean.toFixed(2)) : mean.toFixed(1);
}

/**
 * Rounded down, so that only a trip that was never late shows 100 %.
 * @param {number} chance
 */
export function percent(chance) {
  return `${Math.floor(chance * 100 + 1e-9)} %`;
}

/** @param {Trip} trip */
export function requested(trip) {
  if (trip.calledAt) return `Called ${trip.calledAt}`;
  const late = trip.nextDay ? " +1" : "";
  if (trip.willCall) return trip.pickupTime ? `Will-call, about ${trip.pickupTime}${late}` : "Will-call";
  return (
    [trip.pickupTime && `Ready ${trip.pickupTime}`, trip.appointmentTime && `Appt ${trip.appointmentTime}`].filter(Boolean).join(", ") +
    late
  );
}

/**
 * Whether the trip can be late in the worst case, or was late on more than one simulated day in ten.
 * @param {Stop} stop
 */
export function atRisk(stop) {
  return !stop.begun && (stop.worstLate > 0 || (stop.onTimeChance ?? 1) < 0.9);
}

/** @param {Stop} stop */
export function describeStop(stop) {
  const planned = `Pickup ${clock(stop.pickup)}, drop-off ${clock(stop.dropoff)}.`;
  if (stop.begun) return `${planned} Begun.`;
  const due = `${stop.trip.appointmentTime ? "Due at the appointment" : "To be collected"} by ${clock(stop.due)}.`;
  const worst = `At worst dropped off at ${clock(stop.worstDropoff)}${stop.worstLate > 0 ? ` and ${stop.worstLate} min late` : ", still on time"}.`;
  return `${planned} ${due} ${worst}${stop.onTimeChance === null ? "" : ` On time on ${percent(stop.onTimeChance)} of simulated days.`}`;
}

/**
 * Each address once.
 * @param {{trips: Trip[], vehicles: {base: Place}[]}} day
 */
export function placesOf(day) {
  const places = [...day.trips.flatMap((trip) => [trip.pickup, trip.dropoff]), ...day.vehicles.map((vehicle) => vehicle.base)];
  return [...new Map(places.map((place) => [place.address, place])).values()];
}

/**
 * What the driver must know of the patient.
 * @param {Trip} trip
 */
export function needsOf({ mobility, care }) {
  return [MOBILITY[mobility], care.escorts > 0 && count(care.escorts, "escort"), care.needs, care.ridesAlone && "Rides alone"]
    .filter(Boolean)
    .join(", ");
}

/**
 * When it starts and when it stops working, in minutes since the start of the day.
 * @param {Vehicle} vehicle
 */
export function shiftOf({ shiftStart, shiftEnd, outOfServiceFrom }) {
  const start = minutesOf(shiftStart);
  const after = (/** @type {string} */ time) => minutesOf(time) + (minutesOf(time) < start ? 1440 : 0);
  const end = after(shiftEnd);
  return [
    start,
    outOfServiceFrom ? Math.min(end, after(outOfServiceFrom) <= end ? after(outOfServiceFrom) : minutesOf(outOfServiceFrom)) : end,
  ];
}

/** @param {Plan} plan */
export function replannedAt({ from, fromNextDay }) {
  return from === null ? null : minutesOf(from) + (fromNextDay ? 1440 : 0);
}

/**
 * What one driver must be told.
 * @param {Change[]} changes
 * @param {string} vehicle
 */
export function changesFor(changes, vehicle) {
  return changes
    .filter(({ fromVehicle, toVehicle }) => fromVehicle === vehicle || toVehicle === vehicle)
    .map(({ trip, fromVehicle, toVehicle, fromPickup, toPickup, edited }) => {
      const [was, is] = [clock(fromPickup ?? 0), clock(toPickup ?? 0)];
      if (toVehicle !== vehicle) return `${trip} at ${was} ${toVehicle ? `goes to ${toVehicle}` : "is off"}`;
      if (fromVehicle !== vehicle) return `${trip} at ${is} is new${fromVehicle ? `, from ${fromVehicle}` : ""}`;
      return `${trip} ${was === is ? `stays at ${is}` : `moves from ${was} to ${is}`}${edited ? ", with other details" : ""}`;
    });
}
