// What the last replan or move has changed, for each driver.

import { byId, fill, h } from "./dom.js";
import { state, watch } from "./state.js";
import { changesFor, count } from "./words.js";

watch(["open", "plans", "view"], ({ id }) => {
  const plan = state.plans.ROBUST;
  byId("changes").hidden = !plan || (plan.from === null && plan.changes.length === 0) || state.view === "settings";
  if (!plan) return;
  const vehicles = [...new Set(plan.changes.flatMap(({ fromVehicle, toVehicle }) => [fromVehicle ?? [], toVehicle ?? []].flat()))];
  const sheet = (/** @type {string} */ vehicle) =>
    h(
      "a",
      { href: `sheets.html?day=${id}&vehicle=${encodeURIComponent(vehicle)}`, target: "_blank", title: "Print the new sheet" },
      vehicle,
    );
  fill(
    byId("changes"),
    h(
      "h2",
      { role: "status" },
      `${plan.from ? `Replanned from ${plan.from}: ` : ""}${vehicles.length === 0 ? "nothing changes for the drivers" : `${count(vehicles.length, "driver")} to tell`}`,
    ),
    vehicles.length > 0 &&
      h(
        "ul",
        { className: "scroll" },
        vehicles.map((vehicle) => h("li", {}, sheet(vehicle), `: ${changesFor(plan.changes, vehicle).join("; ")}.`)),
      ),
  );
});
