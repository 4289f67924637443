import { api } from "./api.js";
import { byId } from "./dom.js";
import { attempt, openDay, state, update, watch } from "./state.js";
import { isUnfinished, refresh } from "./sync.js";
import { clock, goWrong, minutesOf, shiftOf } from "./words.js";

const slider = byId("gamma", HTMLInputElement);
const from = byId("from", HTMLInputElement);
const nextDay = byId("next-day", HTMLInputElement);
const plan = byId("plan", HTMLButtonElement);
const stop = byId("stop", HTMLButtonElement);
const progress = byId("progress", HTMLProgressElement);

/**
 * Starts a job with the Γ and the time that the controls show.
 * @param {"PLAN" | "COMPARE" | "SWEEP" | "VERIFY"} task
 */
export function startJob(task) {
  return attempt(async () => {
    await api("POST", `days/${openDay().id}/jobs`, { task, gamma: state.gamma, from: from.value || null, nextDay: nextDay.checked });
    await refresh();
  });
}

/** Plans again. During the day only the robust plan is made, since time is short. */
export function planDay() {
  if (state.busy) return;
  const now = clockMinute();
  if (now !== null && (openDay().day.records.length > 0 || from.value === state.plans.ROBUST?.from)) advanceTo(now);
  update({ view: from.value ? state.view : "plan", shown: "ROBUST" });
  startJob(from.value ? "PLAN" : "COMPARE");
}

/** The time of the clock in minutes since the start of the open day; null unless that day is running. */
function clockMinute() {
  const { date, vehicles } = openDay().day;
  const now = new Date();
  const days = Math.round((new Date(now.toDateString()).getTime() - new Date(`${date}T00:00`).getTime()) / 86_400_000);
  const minute = days * 1440 + now.getHours() * 60 + now.getMinutes();
  return minute >= 0 && minute < Math.max(1440, ...vehicles.map((vehicle) => shiftOf(vehicle)[1])) ? minute : null;
}

function fromMinute() {
  return from.value ? minutesOf(from.value) + (nextDay.checked ? 1440 : 0) : null;
}

/** The time of the clock while the open day is running, and otherwise the time to replan from. */
export function presentMinute() {
  return clockMinute() ?? fromMinute();
}

/**
 * Moves the time to replan from forward, as when a patient has just called.
 * @param {number} minute since the start of the day
 */
export function advanceTo(minute) {
  if (state.plans.ROBUST && minute > (fromMinute() ?? -1)) {
    from.value = clock(minute % 1440);
    nextDay.checked = minute >= 1440;
  }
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

watch(["gamma", "open"], ({ day }) => {
  byId("night").hidden = day.vehicles.every((vehicle) => shiftOf(vehicle)[1] <= 1440);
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
  if (replanned !== open.id + time) {
    from.value = time;
    nextDay.checked = state.plans.ROBUST?.fromNextDay ?? false;
  }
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
