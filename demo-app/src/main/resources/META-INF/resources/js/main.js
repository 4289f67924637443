import "./changes.js";
import "./comparison.js";
import "./controls.js";
import "./dispatch.js";
import "./header.js";
import "./route-map.js";
import "./scenario.js";
import "./settings.js";
import "./timeline.js";
import "./tradeoff.js";
import "./trips.js";
import "./vehicles.js";
import "./warnings.js";
import { messageOf } from "./api.js";
import { byId, fill, h } from "./dom.js";
import { attempt } from "./state.js";
import { poll, showDay } from "./sync.js";

addEventListener("hashchange", () => attempt(() => showDay(location.hash.slice(1))));
showDay(location.hash.slice(1)).then(
  () => {
    // Until now there was no day to plan, and no Γ to plan it with.
    byId("controls").hidden = false;
    return poll();
  },
  (error) => fill(byId("notice"), h("p", { className: "message error" }, messageOf(error))),
);
