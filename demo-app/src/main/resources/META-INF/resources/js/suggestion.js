import { api } from "./api.js";
import { h, row, table } from "./dom.js";
import { openForm } from "./form.js";
import { openDay, state, update } from "./state.js";
import { save } from "./sync.js";
import { count } from "./words.js";

/** @import { Fleet, Suggestion } from "./types.js" */

/**
 * Shows what the recorded days suggest, and applies it to the open day and to new days.
 * @param {[string, string][]} labels of the assumptions, by name
 */
export async function openSuggestion(labels) {
  /** @type {Suggestion} */
  const { days, shifts, durations, values } = await api("GET", "suggestion");
  const { assumptions } = openDay().day;
  const basis = `${count(durations, "recorded drive or ride", "recorded drives and rides")}, from ${count(shifts, "shift")} on ${count(days, "day")}`;
  const learned = values ? labels.filter(([name]) => name in values) : [];
  openForm({
    title: "What your days suggest",
    content: values
      ? [
          h(
            "p",
            {},
            `This rests on ${basis}. It aims to cover the delays of nine in ten shifts. Of the latest ${values.testedShifts}, which were kept out of the estimate, it covers ${values.coveredShifts}.`,
          ),
          table(
            ["Setting", "Now", "Suggested"],
            [
              ...learned.map(([name, label]) => row(label, assumptions[name], values[name])),
              row("Protection Γ", state.gamma, values.gamma),
            ],
          ),
        ]
      : [
          h(
            "p",
            {},
            `There is too little to go on: ${basis}. It takes at least 20 shifts, with some delays in them. Record the steps of trips under Dispatch.`,
          ),
        ],
    submit: values ? "Apply" : "OK",
    action: async () => {
      if (!values) return;
      const changes = { ...Object.fromEntries(learned.map(([name]) => [name, values[name]])), gamma: values.gamma };
      await save({ assumptions: { ...assumptions, ...changes } }, (day) => day.assumptions);
      /** @type {Fleet} */
      const fleet = await api("GET", "fleet");
      await api("PUT", "fleet", { ...fleet, assumptions: { ...fleet.assumptions, ...changes } });
      update({ gamma: values.gamma });
    },
  });
}
