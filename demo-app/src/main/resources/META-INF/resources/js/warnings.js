import { planDay } from "./controls.js";
import { button, byId, fill, h } from "./dom.js";
import { openPlacing } from "./placing.js";
import { shownPlan, state, update, watch } from "./state.js";
import { count, placesOf } from "./words.js";

watch(["notice"], () => {
  fill(
    byId("notice"),
    state.notice !== "" &&
      h(
        "p",
        { className: "message error" },
        state.notice,
        button("Dismiss", () => update({ notice: "" })),
      ),
  );
});

watch(["open", "plans", "shown", "busy"], ({ day, version }) => {
  const plan = shownPlan();
  const unplaced = placesOf(day).filter((place) => place.lat === null).length;
  fill(
    byId("warnings"),
    unplaced > 0 &&
      warning(`${count(unplaced, "address is", "addresses are")} not on the map yet.`, button("Place on the map", openPlacing)),
    day.vehicles.length === 0 &&
      warning(
        "This day has no vehicles.",
        button("Show vehicles", () => update({ view: "vehicles" })),
      ),
    plan &&
      plan.dayVersion !== version &&
      !state.busy &&
      warning("The day has changed since this plan was made.", button("Update the plan", planDay)),
  );
});

/**
 * @param {string} text
 * @param {HTMLElement} remedy
 */
function warning(text, remedy) {
  return h("p", { className: "message" }, text, remedy);
}
