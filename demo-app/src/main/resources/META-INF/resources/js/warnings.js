import { planDay } from "./controls.js";
import { button, byId, fill, h } from "./dom.js";
import { openFleet } from "./fleet.js";
import { openPlacing } from "./placing.js";
import { attempt, shownPlan, state, update, watch } from "./state.js";
import { save } from "./sync.js";
import { count, placesOf } from "./words.js";

/** @import { LeftOutRow } from "./types.js" */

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

watch(["open", "plans", "shown", "busy", "hasMatrix", "view"], ({ day, version }) => {
  const plan = shownPlan();
  const unplaced = placesOf(day).filter((place) => place.lat === null).length;
  fill(
    byId("warnings"),
    unplaced > 0 &&
      !state.hasMatrix &&
      warning(`${count(unplaced, "address is", "addresses are")} not on the map yet.`, button("Place on the map", openPlacing)),
    day.vehicles.length === 0 && warning("This day has no vehicles.", button("Set up the fleet", openFleet)),
    day.leftOut.length > 0 && leftOut(day.leftOut),
    plan &&
      plan.unserved.length > 0 &&
      state.view !== "plan" &&
      warning(
        `Not served: ${plan.unserved.map(({ trip }) => trip).join(", ")}.`,
        button("Show why", () => update({ view: "plan" })),
      ),
    plan &&
      plan.dayVersion !== version &&
      !state.busy &&
      warning(
        "The day has changed since this plan was made.",
        button("Update the plan", () => {
          byId("plan").focus();
          planDay();
        }),
      ),
  );
});

/**
 * @param {string} text
 * @param {HTMLElement} remedy
 */
function warning(text, remedy) {
  return h("p", { className: "message" }, text, remedy);
}

/** @param {LeftOutRow[]} rows */
function leftOut(rows) {
  const dismiss = (/** @type {LeftOutRow} */ gone) =>
    attempt(() => save({ leftOut: rows.filter((row) => row !== gone) }, (day) => day.leftOut));
  return h(
    "div",
    { className: "message notes", id: "left-out" },
    h(
      "b",
      {},
      `${count(rows.length, "imported row is", "imported rows are")} not in the plan. Add the trips, or mend the list and import it again.`,
    ),
    h(
      "ul",
      { className: "scroll" },
      rows.map((row) =>
        h(
          "li",
          {},
          `${[`Row ${row.row} of ${row.list}`, row.trip, row.patient].filter(Boolean).join(", ")}: ${row.reason} `,
          button("Dismiss", () => dismiss(row), { ariaLabel: `Dismiss row ${row.row}` }),
        ),
      ),
    ),
  );
}
