// The page loads Chart.js from its WebJar as a plain script.
declare const Chart: typeof import("chart.js").Chart;
