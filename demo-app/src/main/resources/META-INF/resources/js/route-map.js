import { createMap, dot, fit, pin, point, townNames } from "./base-map.js";
import { byId, fill, options } from "./dom.js";
import { openDay, shownPlan, state, watch } from "./state.js";
import { CALL_NAMES, clock, placesOf } from "./words.js";

/** @import { Route, StoredDay } from "./types.js" */

const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#a8508a", "#b8860b", "#4b3f9e", "#3d9ccc", "#6b7d1f"];

const map = createMap(byId("map"), true);
const drawn = L.layerGroup().addTo(map);
const picker = byId("map-vehicle", HTMLSelectElement);
let fitted = "";

picker.onchange = () => render(openDay());
new ResizeObserver(() => state.open && render(state.open)).observe(byId("map"));
watch(["open", "plans", "shown"], render);

/** @param {StoredDay} open */
function render({ id, day }) {
  const { clientWidth, clientHeight } = byId("map");
  if (clientWidth === 0) return;
  const places = placesOf(day).filter((place) => place.lat !== null);
  const routes = (shownPlan()?.routes ?? []).filter((route) => route.stops.length > 0);
  const chosen = routes.find((route) => route.vehicle.id === picker.value);
  fill(
    picker,
    options(
      [["", "All vehicles"], ...routes.map(({ vehicle }) => /** @type {[string, string]} */ ([vehicle.id, vehicle.id]))],
      picker.value,
    ),
  );
  picker.hidden = routes.length === 0;
  byId("map-note").textContent =
    `■ Base   ✚ Clinic   ● Other address.${state.settings.tilesUrl || state.settings.mapArea ? "" : " For streets, set DEMO_OSM_FILE."}`;

  const framing = [id, places.length, clientWidth, clientHeight].join();
  if (fitted !== framing) fit(map, places);
  fitted = framing;

  const clinics = new Set(day.trips.filter((trip) => trip.appointmentTime).map((trip) => trip.dropoff.address));
  const bases = new Set(day.vehicles.map((vehicle) => vehicle.base.address));
  drawn.clearLayers();
  [
    ...routes.flatMap((route, index) =>
      chosen && route !== chosen ? [] : lines(route, COLOURS[index % COLOURS.length], routes.length > 40 && !chosen),
    ),
    ...places.map((place) =>
      bases.has(place.address) ? pin(place, "base", "B") : clinics.has(place.address) ? pin(place, "clinic", "+") : dot(place),
    ),
    ...townNames(places),
    ...(chosen?.calls ?? [])
      .filter(({ kind, place }) => kind !== "BREAK" && place.lat !== null)
      .map(({ kind, trip, place, start }, index) =>
        pin(place, "order", String(index + 1), `${clock(start)} ${CALL_NAMES[kind]} ${trip}: ${place.address}`).setZIndexOffset(
          500 - index,
        ),
      ),
  ].forEach((layer) => drawn.addLayer(layer));
}

/**
 * Rides are solid, and empty drives dashed.
 * @param {Route} route
 * @param {string} color
 * @param {boolean} crowded
 */
function lines({ vehicle, calls }, color, crowded) {
  const path = [vehicle.base, ...calls.map((call) => call.place), vehicle.base];
  const onBoard = [0];
  calls.forEach(({ kind }, index) => onBoard.push(onBoard[index] + (kind === "PICKUP" ? 1 : kind === "DROPOFF" ? -1 : 0)));
  const legs = path.slice(1).map((end, index) => (end.lat === null || path[index].lat === null ? [] : [point(path[index]), point(end)]));
  return [
    L.polyline(
      legs.filter((_, index) => onBoard[index] === 0),
      { color, weight: 1, opacity: crowded ? 0.15 : 0.6, dashArray: "3 5", interactive: false },
    ),
    L.polyline(
      legs.filter((_, index) => onBoard[index] > 0),
      { color, weight: crowded ? 1 : 2, opacity: crowded ? 0.4 : 0.8, interactive: false },
    ),
  ];
}
