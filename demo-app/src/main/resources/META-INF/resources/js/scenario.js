import { startJob } from "./controls.js";
import { button, byId, fill, h } from "./dom.js";
import { shownPlan, state, watch } from "./state.js";
import { count, duration, goWrong, PLAN_NAMES } from "./words.js";

/** @import { Mishap, Plan } from "./types.js" */

const VERDICTS = { PROVEN: "✓ Proven optimal", GAP: "Bounded", TOO_LARGE: "Too large", OPEN: "No proof" };

watch(["plans", "shown", "busy"], () => {
  const plan = shownPlan();
  byId("scenario").hidden = !plan;
  if (plan) fill(byId("scenario"), leftOut(plan), worstCase(plan), plan.kind === "ROBUST" && verification(plan));
});

/** @param {Plan} plan */
function leftOut({ unserved, waiting }) {
  return [
    unserved.length > 0 && h("h2", {}, `${count(unserved.length, "trip")} not served`),
    unserved.length > 0 &&
      h(
        "ul",
        {},
        unserved.map(({ trip, reason }) => h("li", {}, h("b", {}, trip), `: ${reason}`)),
      ),
    waiting.length > 0 && h("h2", {}, `${count(waiting.length, "will-call")} without a time`),
    waiting.length > 0 && h("p", {}, `${waiting.join(", ")}. When the patient phones, choose "Call in" under Trips and replan.`),
  ];
}

/** @param {Plan} plan */
function worstCase(plan) {
  const { worstLateMinutes } = plan.figures;
  const title = h("h2", {}, `The worst case of the ${PLAN_NAMES[plan.kind].toLowerCase()} plan`);
  if (plan.figures.served === 0) return [];
  if (worstLateMinutes === 0) {
    return [
      title,
      h(
        "p",
        {},
        `${plan.unserved.length > 0 ? "No trip that is served" : "Nobody"} is late if ${goWrong(plan.gamma)} for each vehicle: a slow drive, a slow handover or an earlier due time.`,
      ),
    ];
  }
  const vehicles = [...new Set(plan.scenario.map((mishap) => mishap.vehicle))];
  return [
    title,
    h(
      "p",
      {},
      `Patients are late by ${duration(worstLateMinutes)} in all${vehicles.length > 0 ? ", if this happens:" : ", even if nothing goes wrong."}`,
    ),
    h(
      "ul",
      {},
      vehicles.map((vehicle) =>
        h(
          "li",
          {},
          h("b", {}, vehicle),
          `: ${plan.scenario
            .filter((mishap) => mishap.vehicle === vehicle)
            .map(spell)
            .join(", and ")}.`,
        ),
      ),
    ),
  ];
}

/** @param {Mishap} mishap */
function spell({ kind, trip, minutes }) {
  return {
    SLOW_DRIVE_TO_PICKUP: `the drive to collect ${trip} takes ${minutes} min longer`,
    SLOW_RIDE: `the ride of ${trip} takes ${minutes} min longer`,
    SLOW_HANDOVER: `the handover of ${trip} takes ${minutes} min longer`,
    DUE_EARLIER: `${trip} is due ${minutes} min earlier`,
  }[kind];
}

/** @param {Plan} plan */
function verification({ verification: found }) {
  return [
    h(
      "div",
      { className: "bar" },
      h("h2", {}, "Is there a better plan?"),
      button("Verify", () => state.busy || startJob("VERIFY"), { ariaDisabled: String(state.busy) }),
    ),
    found
      ? h("p", { id: "verdict" }, h("span", { className: "badge" }, VERDICTS[found.verdict]), ` ${found.message}`)
      : h(
          "p",
          { className: "muted" },
          "An exact solver tries to prove that no plan is better. Where it cannot, it says how close to optimal this one is. It does not handle shared rides or breaks.",
        ),
  ];
}
