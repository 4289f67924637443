import { api } from "./api.js";
import { createMap, dot, fit, point, townNames } from "./base-map.js";
import { button, fill, h, options } from "./dom.js";
import { fields, input, numberOf, openForm, select } from "./form.js";
import { attempt, openDay, state } from "./state.js";
import { save } from "./sync.js";
import { placesOf } from "./words.js";

/** @import { Match } from "./types.js" */

/** Lets the user put addresses on the map, one after the other. Each is remembered in the address book. */
export function openPlacing() {
  return attempt(async () => {
    const unplaced = placesOf(openDay().day)
      .filter((place) => place.lat === null)
      .map((place) => place.address);
    openWith(await api("POST", "map/matches", unplaced));
  });
}

/** @param {Match[]} matches what the map file suggests */
function openWith(matches) {
  const suggestion = h("p", { className: "message", id: "suggestion", role: "status" });
  const degrees = { type: "number", step: "any", required: true };
  const parts = [
    select("Address", "address", [], null, "double"),
    input("Latitude", "lat", null, degrees),
    input("Longitude", "lon", null, degrees),
  ];
  const [address, lat, lon] = parts.map((part) => /** @type {HTMLInputElement} */ (part.control));
  const frame = h("div", { className: "picker", ariaLabel: "Map. The arrow keys move it." });
  const places = () => placesOf(openDay().day);
  const help = h("span", { className: "muted" }, "Click the map or type the coordinates. No address leaves this machine.");

  const { dialog } = openForm({
    title: "Place addresses",
    content: [
      fields(parts),
      suggestion,
      frame,
      h(
        "div",
        { className: "bar" },
        help,
        button("Use the map’s centre", () => mark(map.getCenter())),
      ),
    ],
    submit: "Save position",
    action: async (values) => {
      const placed = { address: address.value, lat: numberOf(values, "lat"), lon: numberOf(values, "lon") };
      await save({ places: [placed] }, (day) => placesOf(day).find((place) => place.address === placed.address));
      dot(placed).addTo(map);
      list();
      return places().every((place) => place.lat !== null);
    },
  });

  const map = createMap(frame, false);
  const marker = L.circleMarker([0, 0], { radius: 9, color: "#b3261e" });
  const located = places().filter((place) => place.lat !== null);
  [...located.map(dot), ...townNames(located)].forEach((layer) => layer.addTo(map));
  fit(map, located);
  map.scrollWheelZoom.enable();
  map.on("click", (event) => mark(event.latlng));
  dialog.addEventListener("close", () => map.remove());
  address.onchange = showChosen;
  list();

  function list() {
    const unplacedFirst = places().sort((one, other) => Number(one.lat !== null) - Number(other.lat !== null));
    fill(
      address,
      options(
        unplacedFirst.map((place) => [place.address, `${place.address}${place.lat === null ? " (not placed)" : ""}`]),
        null,
      ),
    );
    showChosen();
  }

  function showChosen() {
    const place = places().find((each) => each.address === address.value);
    lat.value = lon.value = "";
    marker.remove();
    const match = place?.lat === null ? matches.find((each) => each.address === place.address) : undefined;
    suggestion.textContent = match
      ? `Is it ${match.found}? ${match.doubt ?? ""} Save the position, or click the right one.`
      : place?.lat === null && state.settings.mapArea
        ? "The map file has no such address."
        : "";
    const known = match ?? place;
    if (!known || known.lat === null) return;
    mark(L.latLng(point(known)));
    map.setView(point(known), state.settings.mapArea ? 16 : map.getZoom(), { animate: false });
  }

  /** @param {L.LatLng} position */
  function mark(position) {
    lat.value = position.lat.toFixed(5);
    lon.value = position.wrap().lng.toFixed(5);
    marker.setLatLng(position).addTo(map);
  }
}
