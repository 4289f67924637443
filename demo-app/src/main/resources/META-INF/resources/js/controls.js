import { api } from "./api.js";
import { byId } from "./dom.js";
import { attempt, openDay, state, update, watch } from "./state.js";
import { isUnfinished, refresh } from "./sync.js";
import { goWrong } from "./words.js";

const slider = byId("gamma", HTMLInputElement);
const from = byId("from", HTMLInputElement);
const plan = byId("plan", HTMLButtonElement);
const stop = byId("stop", HTMLButtonElement);
const progress = byId("progress", HTMLProgressElement);

/**
 * Starts a job with the Γ and the time that the controls show.
 * @param {"PLAN" | "COMPARE" | "SWEEP" | "VERIFY"} task
 */
export function startJob(task) {
  return attempt(async () => {
    await api("POST", `days/${openDay().id}/jobs`, { task, gamma: state.gamma, from: from.value || null });
    await refresh();
  });
}

/** Plans again. During the day only the robust plan is made, since time is short. */
export function planDay() {
  if (state.busy) return;
  update({ view: "plan", shown: "ROBUST" });
  startJob(from.value ? "PLAN" : "COMPARE");
}

/**
 * Moves the time to replan from forward, as when a patient has just called.
 * @param {string} time
 */
export function advanceTo(time) {
  if (state.plans.ROBUST && time > from.value) from.value = time;
  nameButton();
}

function nameButton() {
  plan.textContent = from.value ? "Replan" : "Plan the day";
}

slider.max = String(state.settings.mostGamma);
slider.oninput = () => update({ gamma: slider.valueAsNumber });
from.oninput = nameButton;
byId("controls").onsubmit = (event) => {
  event.preventDefault();
  planDay();
};
stop.onclick = () =>
  attempt(async () => {
    for (const job of state.jobs.filter(isUnfinished).reverse()) await api("DELETE", `days/${openDay().id}/jobs/${job.id}`);
    plan.focus();
  });

watch(["gamma", "open"], () => {
  const words =
    state.gamma === 0 ? "No protection: plans as if nothing goes wrong." : `Holds up if ${goWrong(state.gamma)} for each vehicle.`;
  slider.value = String(state.gamma);
  slider.ariaValueText = words;
  byId("gamma-value").textContent = `Γ = ${state.gamma}`;
  byId("gamma-words").textContent = words;
});

let replanned = "";
watch(["plans"], (open) => {
  const time = state.plans.ROBUST?.from ?? "";
  if (replanned !== open.id + time) from.value = time;
  replanned = open.id + time;
  nameButton();
});

watch(["jobs"], () => {
  const job = state.jobs.find(isUnfinished) ?? state.jobs.at(-1);
  // Not the disabled property, which would drop the keyboard's focus.
  plan.ariaDisabled = String(state.busy);
  stop.disabled = progress.hidden = !state.busy;
  progress.value = job?.started ? Math.min(0.98, (Date.now() - Date.parse(job.started)) / 1000 / job.seconds) : 0;
  const text = !job || job.state === "DONE" ? "" : job.message;
  if (byId("activity").textContent !== text) byId("activity").textContent = text;
});
