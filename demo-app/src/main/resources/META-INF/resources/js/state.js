import { api, messageOf } from "./api.js";

/** @import { DaySummary, Job, Plan, PlanKind, Settings, StoredDay, Tradeoff } from "./types.js" */

/** What the page shows. Change it only through {@link update}. */
export const state = {
  settings: /** @type {Settings} */ (await api("GET", "settings")),
  days: /** @type {DaySummary[]} */ ([]),
  open: /** @type {StoredDay | null} */ (null),
  jobs: /** @type {Job[]} */ ([]),
  busy: false,
  plans: /** @type {Partial<Record<PlanKind, Plan>>} */ ({}),
  tradeoff: /** @type {Tradeoff | null} */ (null),
  hasMatrix: false,
  shown: /** @type {PlanKind} */ ("ROBUST"),
  gamma: 0,
  view: "plan",
  notice: "",
};

/** @typedef {typeof state} State */

/** @type {{keys: (keyof State)[], render: (open: StoredDay) => void}[]} */
const watchers = [];

/**
 * Renders whenever one of the keys changes while a day is open.
 * @param {(keyof State)[]} keys
 * @param {(open: StoredDay) => void} render
 */
export function watch(keys, render) {
  watchers.push({ keys, render });
}

/** @param {Partial<State>} changes */
export function update(changes) {
  const changed = /** @type {(keyof State)[]} */ (Object.keys(changes)).filter((key) => changes[key] !== state[key]);
  Object.assign(state, changes);
  for (const { keys, render } of watchers) {
    if (state.open && keys.some((key) => changed.includes(key))) render(state.open);
  }
}

/**
 * Runs an action, and shows the reason at the top of the page if it fails.
 * @param {() => Promise<unknown>} action
 */
export async function attempt(action) {
  update({ notice: "" });
  await action().catch((error) => update({ notice: messageOf(error) }));
}

export function openDay() {
  if (!state.open) throw new Error("No day is open.");
  return state.open;
}

export function shownPlan() {
  return state.plans[state.shown];
}
