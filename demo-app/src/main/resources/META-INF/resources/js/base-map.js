import { h } from "./dom.js";
import { state } from "./state.js";
import { showStreets } from "./streets.js";

/** @import { Place } from "./types.js" */

/**
 * A map with the configured tiles, if there are any.
 * @param {HTMLElement} element
 * @param {boolean} preferCanvas quicker for many lines, but Leaflet may draw on a canvas after its map is removed
 */
export function createMap(element, preferCanvas) {
  const map = L.map(element, { preferCanvas, scrollWheelZoom: false, zoomSnap: 0.25, maxZoom: 19 }).setView([30, 0], 2);
  const { tilesUrl, tilesCredit, mapArea } = state.settings;
  map.attributionControl.setPrefix("Leaflet");
  // Leaflet takes the credit as HTML.
  if (tilesUrl) L.tileLayer(tilesUrl, { maxZoom: 19, attribution: h("span", {}, tilesCredit).innerHTML }).addTo(map);
  else if (mapArea) showStreets(map);
  L.control.scale().addTo(map);
  return map;
}

/**
 * @param {Place} place one that has coordinates
 * @returns {L.LatLngTuple}
 */
export function point(place) {
  return [place.lat ?? 0, place.lon ?? 0];
}

/**
 * @param {L.Map} map
 * @param {Place[]} places
 */
export function fit(map, places) {
  map.invalidateSize();
  const area = state.settings.mapArea;
  if (places.length === 0 && area) map.fitBounds(L.latLngBounds([area.south, area.west], [area.north, area.east]), { animate: false });
  if (places.length > 0)
    map.fitBounds(places.map(point), { paddingTopLeft: [18, 36], paddingBottomRight: [18, 18], maxZoom: 14, animate: false });
}

/**
 * Leaflet would take a string as HTML, so a tooltip is always an element.
 * @param {Place} place
 */
export function dot(place) {
  return L.circleMarker(point(place), { radius: 3, weight: 1, color: "#fff", fillColor: "#33464d", fillOpacity: 1 }).bindTooltip(
    h("span", {}, place.address),
  );
}

/**
 * @param {Place} place
 * @param {string} className
 * @param {string} mark
 * @param {string} [text]
 */
export function pin(place, className, mark, text = place.address) {
  const icon = L.divIcon({ className: `pin ${className}`, html: h("span", {}, mark), iconSize: [20, 20] });
  return L.marker(point(place), { icon, keyboard: false }).bindTooltip(h("span", {}, text));
}

/**
 * Without tiles, names the towns that the addresses end in, so that the map still has landmarks.
 * @param {Place[]} places
 */
export function townNames(places) {
  if (state.settings.tilesUrl) return [];
  /** @type {Map<string, Place[]>} */
  const towns = new Map();
  for (const place of places) {
    const town = /,[\s\d]*(\p{L}[^,]*)$/u.exec(place.address)?.[1];
    if (town) towns.set(town, [...(towns.get(town) ?? []), place]);
  }
  return [...towns]
    .sort((one, other) => other[1].length - one[1].length)
    .slice(0, 12)
    .map(([town, members]) => {
      const icon = L.divIcon({ className: "town", html: h("span", {}, town), iconSize: [160, 18], iconAnchor: [80, 34] });
      return L.marker(L.latLngBounds(members.map(point)).getCenter(), { icon, interactive: false, keyboard: false, zIndexOffset: 400 });
    });
}
