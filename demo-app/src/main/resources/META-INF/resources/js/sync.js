// Keeps the page in step with the server, and with whoever else has the day open.

import { api, ApiError, messageOf } from "./api.js";
import { openDay, state, update } from "./state.js";

/** @import { Activity, Day, Plan, PlanKind, StoredDay } from "./types.js" */

/** @type {PlanKind[]} */
const KINDS = ["ROBUST", "ORDINARY", "PADDED"];

/** @type {Record<string, string>} */
let revisions = {};
let queue = Promise.resolve();
let lost = "";

/**
 * Runs loads one after the other, so that an older answer never replaces a newer one.
 * @param {() => Promise<void>} load
 */
function inTurn(load) {
  const turn = queue.then(load);
  queue = turn.catch(() => {});
  return turn;
}

/**
 * Opens a day. Without an id that exists it opens the newest, and generates one if there is none.
 * @param {string} [wanted]
 */
export function showDay(wanted) {
  return inTurn(async () => {
    /** @type {typeof state.days} */
    let days = await api("GET", "days");
    if (days.length === 0) {
      await api("POST", "days/samples");
      days = await api("GET", "days");
    }
    const id = days.some((day) => day.id === wanted) ? wanted : days[0].id;
    /** @type {StoredDay} */
    const open = await api("GET", `days/${id}`);
    history.replaceState(null, "", `#${id}`);
    revisions = {};
    update({ days, open, jobs: [], busy: false, plans: {}, tradeoff: null, shown: "ROBUST" });
    await fetchChanges();
    update({ gamma: state.plans.ROBUST?.gamma ?? open.day.assumptions.gamma ?? state.settings.gamma });
  });
}

export function refresh() {
  return inTurn(fetchChanges);
}

async function fetchChanges() {
  const { id, version } = openDay();
  /** @type {Activity} */
  const activity = await api("GET", `days/${id}/jobs`);
  /** @type {Partial<typeof state>} */
  const changes = { jobs: activity.jobs, busy: activity.jobs.some(isUnfinished), hasMatrix: "MATRIX" in activity.revisions };
  if (activity.version !== version) {
    changes.open = await api("GET", `days/${id}`);
    changes.days = await api("GET", "days");
  }
  for (const kind of KINDS.filter((each) => activity.revisions[each] !== revisions[each])) {
    /** @type {Plan | undefined} */
    const plan = kind in activity.revisions ? await api("GET", `days/${id}/plans/${kind}`) : undefined;
    changes.plans = { ...(changes.plans ?? state.plans), [kind]: plan };
  }
  if (changes.plans && !changes.plans[state.shown]) changes.shown = "ROBUST";
  if (activity.revisions.TRADEOFF !== revisions.TRADEOFF) changes.tradeoff = await api("GET", `days/${id}/plans/tradeoff`);
  revisions = activity.revisions;
  update(changes);
}

/** @param {{state: string}} job */
export function isUnfinished(job) {
  return job.state === "QUEUED" || job.state === "RUNNING";
}

/** Asks for changes for as long as the page is open: often while a job runs, and otherwise every three seconds. */
export async function poll() {
  for (let tick = 0; ; tick++) {
    await new Promise((resolve) => setTimeout(resolve, 300));
    if (state.busy || (tick % 10 === 0 && !document.hidden)) {
      try {
        await refresh();
        if (state.notice === lost) update({ notice: "" });
      } catch (error) {
        lost = messageOf(error);
        update({ notice: lost });
      }
    }
  }
}

/**
 * Saves a change. If somebody else has changed the day meanwhile, it is saved only if they left this part alone.
 * @param {object} edit the body of PATCH /api/days/{id}
 * @param {(day: Day) => unknown} [part] what the change overwrites
 * @param {StoredDay} [seen] the day as it was when the user began the change
 */
export async function save(edit, part = (day) => day, seen = openDay()) {
  try {
    await api("PATCH", `days/${seen.id}`, edit, seen.version);
  } catch (error) {
    if (!(error instanceof ApiError) || error.status !== 412) throw error;
    await refresh();
    if (JSON.stringify(part(openDay().day)) !== JSON.stringify(part(seen.day))) {
      throw new Error("Somebody else has just changed this, so your change was not saved. Open it again to see theirs.", { cause: error });
    }
    await api("PATCH", `days/${seen.id}`, edit, openDay().version);
  }
  await refresh();
}
