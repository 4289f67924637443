import { planDay, startJob } from "./controls.js";
import { button, byId, fill, h, row, table } from "./dom.js";
import { state, update, watch } from "./state.js";
import { duration, lateTrips } from "./words.js";

/** @import { Tradeoff } from "./types.js" */

/** @type {{destroy(): void} | undefined} */
let chart;

watch(["open", "tradeoff", "busy", "plans"], ({ version }) => {
  const { tradeoff } = state;
  byId("tradeoff").hidden = !state.plans.ROBUST && !tradeoff;
  const stale = tradeoff && tradeoff.dayVersion !== version ? " The day has changed since." : "";
  fill(
    byId("tradeoff-text"),
    h(
      "div",
      { className: "bar" },
      h("h2", {}, "Cost against risk"),
      button("Chart each Γ", () => state.busy || startJob("SWEEP"), { ariaDisabled: String(state.busy) }),
      tradeoff &&
        button(`Plan with Γ = ${tradeoff.suggestedGamma}`, () => adopt(tradeoff.suggestedGamma), { ariaDisabled: String(state.busy) }),
    ),
    tradeoff
      ? h(
          "p",
          {},
          h("b", {}, `Suggested: Γ = ${tradeoff.suggestedGamma}`),
          `, the least protection that brings nine tenths of the benefit.${stale}`,
        )
      : h(
          "p",
          { className: "muted" },
          "Plans the day for each Γ, shows what each step of protection costs in driving, and suggests where to stop.",
        ),
  );
});

watch(["tradeoff"], () => {
  const { tradeoff } = state;
  chart?.destroy();
  byId("chart").hidden = !tradeoff;
  chart = tradeoff ? draw(tradeoff) : undefined;
  const rows = (tradeoff?.points ?? []).map(({ gamma, figures }) =>
    row(
      `${gamma}${gamma === tradeoff?.suggestedGamma ? " (suggested)" : ""}`,
      lateTrips(figures.lateArrivals ?? 0),
      duration(figures.drivingMinutes),
      figures.vehicles,
      figures.served,
    ),
  );
  fill(byId("tradeoff-table"), tradeoff && table(["Γ", "Late trips", "Driving", "Vehicles", "Served"], rows));
});

/** @param {number} gamma */
function adopt(gamma) {
  update({ gamma });
  planDay();
}

/** @param {Tradeoff} tradeoff */
function draw({ points, suggestedGamma }) {
  const data = points.map(({ figures }) => ({ x: figures.drivingMinutes / 60, y: figures.lateArrivals ?? 0 }));
  const suggested = points.map(({ gamma }) => gamma === suggestedGamma);
  return new Chart(/** @type {HTMLCanvasElement} */ (byId("chart").firstElementChild), {
    type: "scatter",
    data: {
      datasets: [
        {
          data,
          showLine: true,
          clip: false,
          borderColor: "#0b6b72",
          borderWidth: 2,
          pointBackgroundColor: suggested.map((is) => (is ? "#e8a020" : "#0b6b72")),
          pointStyle: suggested.map((is) => (is ? "rectRot" : "circle")),
          pointRadius: suggested.map((is) => (is ? 8 : 4)),
        },
      ],
    },
    options: {
      animation: false,
      maintainAspectRatio: false,
      events: [],
      plugins: { legend: { display: false } },
      scales: {
        x: { grace: "8%", title: { display: true, text: "Driving, hours" } },
        y: { beginAtZero: true, grace: "12%", title: { display: true, text: "Late trips a day" } },
      },
    },
    plugins: [{ id: "labels", afterDatasetsDraw: (drawn) => label(drawn.ctx, drawn.getDatasetMeta(0).data, points) }],
  });
}

/**
 * Writes each point's Γ beside it. Points that lie together share a label.
 * @param {CanvasRenderingContext2D} canvas
 * @param {{x: number, y: number}[]} dots
 * @param {Tradeoff["points"]} points
 */
function label(canvas, dots, points) {
  /** @type {{x: number, y: number, gammas: number[]}[]} */
  const labels = [];
  dots.forEach(({ x, y }, index) => {
    const near = labels.find((other) => Math.abs(other.x - x) < 44 && Math.abs(other.y - y) < 14);
    if (near) near.gammas.push(points[index].gamma);
    else labels.push({ x, y, gammas: [points[index].gamma] });
  });
  canvas.fillStyle = "#17262b";
  canvas.font = "bold 12px sans-serif";
  labels.forEach(({ x, y, gammas }) => canvas.fillText(`Γ = ${gammas.join(", ")}`, x + 4, y - 10));
}
