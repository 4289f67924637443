import { api } from "./api.js";
import { h } from "./dom.js";

/** @import { Street } from "./types.js" */

const WIDTHS = [3.5, 3, 2.5, 2, 1.2, 0.7];
const NAMES_FROM_ZOOM = 15.5;

/**
 * Draws the streets of the app's own map file under everything else, and again whenever the map moves.
 * @param {L.Map} map
 */
export function showStreets(map) {
  map.createPane("streets").style.zIndex = "250";
  const renderer = L.svg({ pane: "streets" });
  const layer = L.layerGroup().addTo(map);
  let latest = 0;
  map.attributionControl.addAttribution("© OpenStreetMap contributors");
  map.getContainer().classList.add("streets");
  map.on("unload", () => latest++);
  map.on("moveend", async () => {
    const turn = ++latest;
    const view = map.getBounds().pad(0.1);
    if (view.getSouth() >= view.getNorth() || view.getWest() >= view.getEast()) return;
    const area = { south: view.getSouth(), west: view.getWest(), north: view.getNorth(), east: view.getEast() };
    // The page reports a lost connection once, in its notice.
    const streets = /** @type {Street[]} */ (await api("POST", "map/streets", area).catch(() => []));
    if (turn !== latest) return;
    layer.clearLayers();
    WIDTHS.forEach((weight, rank) => {
      const lines = streets.filter((street) => street.rank === rank).map((street) => street.line);
      layer.addLayer(L.polyline(lines, { renderer, weight, color: rank < 3 ? "#d9c7a0" : "#c8d0cc", interactive: false }));
    });
    if (map.getZoom() >= NAMES_FROM_ZOOM) names(streets, map.getBounds()).forEach((name) => layer.addLayer(name));
    map.getContainer().dataset.streets = String(streets.length);
  });
}

/**
 * Each name once.
 * @param {Street[]} streets
 * @param {L.LatLngBounds} view
 */
function names(streets, view) {
  const middles = streets.map(({ name, line }) => ({ name, at: L.latLngBounds(line).getCenter() }));
  const shown = new Map(middles.filter(({ name, at }) => name && view.contains(at)).map(({ name, at }) => [name, at]));
  return [...shown].map(([name, at]) => {
    const icon = L.divIcon({ className: "town street-name", html: h("span", {}, name), iconSize: [160, 14] });
    return L.marker(at, { icon, pane: "streets", interactive: false, keyboard: false });
  });
}
