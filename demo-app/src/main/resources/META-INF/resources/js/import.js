import { api, messageOf } from "./api.js";
import { fill, h } from "./dom.js";
import { checkbox, fields, input, openForm, select, textOf } from "./form.js";
import { columnChoices, preview } from "./import-preview.js";
import { openDay, state, update } from "./state.js";
import { save, showDay } from "./sync.js";
import { count } from "./words.js";

/** @import { Manifest, StoredDay } from "./types.js" */

const ENCODINGS = ["UTF-8", "windows-1252", "windows-1250", "windows-1251", "IBM850", "x-MacRoman"];

/** Reads a list, shows how it was read, and stores it only when the user agrees. */
export function openImport() {
  const chooser = h("input", { type: "file", name: "file", required: true, accept: ".csv,.tsv,.txt,.xlsx" });
  const body = h("div");
  const choices = new URLSearchParams();
  /** @type {Manifest | undefined} */
  let manifest;
  let latest = 0;

  const { error } = openForm({
    title: "Import trips",
    large: true,
    content: [fields(h("label", { className: "full" }, "A CSV or XLSX list. Nothing is stored until you press Import.", chooser)), body],
    submit: "Import",
    action: async (values) => {
      if (!manifest?.trips.length) throw new Error("There are no trips to import.");
      if (manifest.dateOrderNeeded) throw new Error("Say first whether the dates have the day or the month first.");
      await store(manifest, values, chooser.files?.[0].name ?? "");
    },
  });

  chooser.onchange = () => {
    [...choices.keys()].forEach((key) => choices.delete(key));
    fill(body);
    read();
  };

  /**
   * @param {string} name
   * @param {string} value
   */
  function choose(name, value) {
    if (value) choices.set(name, value);
    else choices.delete(name);
    read();
  }

  async function read() {
    const file = chooser.files?.[0];
    const turn = ++latest;
    manifest = undefined;
    error.textContent = "";
    if (!file) return;
    try {
      const limit = state.settings.uploadMegabytes;
      if (file.size > limit * 1024 * 1024) throw new Error(`The file is larger than ${limit} MB, which is the limit. Split it up.`);
      /** @type {Manifest} */
      const answer = await api("POST", `imports?${choices}`, file);
      if (turn !== latest) return;
      manifest = answer;
      fill(
        body,
        columnChoices(answer, (columns) => choose("columns", columns)),
        preview(answer),
        fields(readingChoices(answer, choices, choose), destination(answer)),
      );
    } catch (failure) {
      error.textContent = messageOf(failure);
    }
  }
}

/**
 * @param {Manifest} manifest
 * @param {URLSearchParams} choices
 * @param {(name: string, value: string) => void} choose
 */
function readingChoices({ dateOrderNeeded, encoding }, choices, choose) {
  /** @type {[string, string][]} */
  const orders = [
    ["", "Choose…"],
    ["DAY_FIRST", "Day first: 03/04 is 3 April"],
    ["MONTH_FIRST", "Month first: 03/04 is 4 March"],
  ];
  const labels = [
    (dateOrderNeeded || choices.has("dateOrder")) && select("How are dates written?", "dateOrder", orders, choices.get("dateOrder")),
    encoding !== null &&
      select(
        "Encoding, if letters look wrong",
        "encoding",
        [...new Set([encoding, ...ENCODINGS])].map((name) => [name, name]),
        encoding,
      ),
  ].filter((label) => label !== false);
  for (const label of labels) {
    const control = /** @type {HTMLSelectElement} */ (label.control);
    control.id = `import-${control.name}`;
    control.onchange = () => choose(control.name, control.value);
  }
  return labels;
}

/**
 * Each date of the list can update the open day, if it is that day's, or become a new day.
 * @param {Manifest} manifest
 */
function destination({ trips, dateOrderNeeded }) {
  if (trips.length === 0 || dateOrderNeeded) return [];
  const { day } = openDay();
  const dates = [...new Set(trips.flatMap((trip) => trip.date ?? []))].sort();
  const forOpenDay = tripsOn(trips, day.date);
  const matched = forOpenDay.filter((trip) => day.trips.some(({ id }) => id === trip.id)).length;
  /** @type {[string, string][]} */
  const targets =
    dates.length > 0
      ? dates.map((date) => [date, `A new day, ${date} (${count(tripsOn(trips, date).length, "trip")})`])
      : [["undated", "A new day"]];
  if (dates.length === 0 || dates.includes(day.date)) {
    const position = matched > 0 || day.trips.length === 0 ? 0 : targets.length;
    targets.splice(position, 0, ["open", `The open day (${matched} matched by id, ${forOpenDay.length - matched} new)`]);
  }
  return [
    select("Import into", "target", targets, targets[0][0], "double"),
    dates.length === 0 && input("Date of a new day", "date", day.date, { type: "date" }),
    checkbox("A new day copies this fleet", "copy", true),
  ];
}

/**
 * @param {Manifest["trips"]} trips
 * @param {string | null} date
 */
function tripsOn(trips, date) {
  return trips.filter((trip) => trip.date === null || trip.date === date);
}

/**
 * @param {Manifest} manifest
 * @param {FormData} values
 * @param {string} fileName
 */
async function store({ trips }, values, fileName) {
  const { day } = openDay();
  const target = textOf(values, "target");
  if (target === "open") {
    await save({ importedTrips: tripsOn(trips, day.date) });
  } else {
    const date = target === "undated" ? textOf(values, "date") : target;
    const copied = values.has("copy") ? { vehicles: day.vehicles, assumptions: day.assumptions } : {};
    /** @type {StoredDay} */
    const created = await api("POST", "days", {
      name: fileName.replace(/(.)\.\w+$/, "$1").slice(0, 120),
      date,
      trips: tripsOn(trips, date),
      ...copied,
    });
    await showDay(created.id);
  }
  update({ view: "trips" });
}
