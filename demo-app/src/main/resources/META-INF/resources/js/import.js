import { api, messageOf } from "./api.js";
import { fill, h } from "./dom.js";
import { createOwnDay } from "./fleet.js";
import { fields, input, openForm, select, textOf } from "./form.js";
import { columnChoices, preview, wordChoices } from "./import-preview.js";
import { openDay, state, update } from "./state.js";
import { save } from "./sync.js";
import { count } from "./words.js";

/** @import { Choices, LeftOutRow, Manifest, Mend } from "./types.js" */

const ENCODINGS = ["UTF-8", "windows-1252", "windows-1250", "windows-1251", "IBM850", "x-MacRoman"];

/** Reads a list, shows how it was read, and stores it only when the user agrees. */
export function openImport() {
  const chooser = h("input", { type: "file", name: "file", required: true, accept: ".csv,.tsv,.txt,.xlsx" });
  const body = h("div");
  let request = freshRequest();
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
      await api("PUT", `imports/layouts/${manifest.layout}`, manifest.choices);
      await store(manifest, values, chooser.files?.[0].name ?? "");
    },
  });

  chooser.onchange = () => {
    request = freshRequest();
    fill(body);
    read();
  };

  /** @param {Partial<Choices>} choices */
  function choose(choices) {
    Object.assign(request.choices, choices);
    read();
  }

  /** @param {Mend} mended */
  function mend(mended) {
    request.mends.push(mended);
    read();
  }

  /**
   * @param {string} name
   * @param {string} value
   */
  function chooseReading(name, value) {
    if (name === "encoding") request.encoding = value;
    choose(name === "dateOrder" ? { dateOrder: value || null } : {});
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
      const answer = await api("POST", "imports/previews", { ...request, file: await base64(file) });
      if (turn !== latest) return;
      manifest = answer;
      fill(
        body,
        columnChoices(answer, (columns) => choose({ columns })),
        wordChoices(answer, (said) =>
          choose({ words: [...request.choices.words.filter(({ field, word }) => field !== said.field || word !== said.word), said] }),
        ),
        preview(answer, mend),
        fields(readingChoices(answer, chooseReading), destination(answer)),
      );
    } catch (failure) {
      error.textContent = messageOf(failure);
    }
  }
}

/** @returns {{choices: Choices, encoding: string | null, mends: Mend[]}} */
function freshRequest() {
  return { choices: { columns: null, words: [], dateOrder: null }, encoding: null, mends: [] };
}

/**
 * @param {File} file
 * @returns {Promise<string>}
 */
function base64(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).replace(/^[^,]*,?/, ""));
    reader.onerror = () => reject(new Error("The file has changed or cannot be read. Choose it again."));
    reader.readAsDataURL(file);
  });
}

/**
 * @param {Manifest} manifest
 * @param {(name: string, value: string) => void} choose
 */
function readingChoices({ dateOrderNeeded, encoding, choices }, choose) {
  /** @type {[string, string][]} */
  const orders = [
    ["", "Choose…"],
    ["DAY_FIRST", "Day first: 03/04 is 3 April"],
    ["MONTH_FIRST", "Month first: 03/04 is 4 March"],
  ];
  const labels = [
    (dateOrderNeeded || choices.dateOrder !== null) && select("How are dates written?", "dateOrder", orders, choices.dateOrder),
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
async function store({ trips, leftOut: unread }, values, fileName) {
  const { day } = openDay();
  const target = textOf(values, "target");
  /** @type {LeftOutRow[]} */
  const leftOut = unread.map(({ sheet, row, trip, patient, reason }) => ({
    list: sheet ? `${fileName}, ${sheet}` : fileName,
    row,
    trip,
    patient,
    reason,
  }));
  if (target === "open") {
    const earlier = day.leftOut.filter((row) => !trips.some(({ id }) => id === row.trip));
    await save({ importedTrips: tripsOn(trips, day.date), leftOut: [...earlier, ...leftOut] });
  } else {
    const date = target === "undated" ? textOf(values, "date") : target;
    await createOwnDay({ name: fileName.replace(/(.)\.\w+$/, "$1").slice(0, 120), date, trips: tripsOn(trips, date), leftOut });
  }
  update({ view: "trips" });
}
