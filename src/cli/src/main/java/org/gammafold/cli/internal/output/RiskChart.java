package org.gammafold.cli.internal.output;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** Draws each plan at its planned cost and its simulated risk, as SVG. */
final class RiskChart {

    private static final int LEFT = 90;
    private static final int RIGHT = 690;
    private static final int TOP = 40;
    private static final int BOTTOM = 340;

    private record Point(String label, BigDecimal cost, Simulated simulated) {}

    private final StringBuilder svg = new StringBuilder();
    private final Axis costs;
    private final Axis risks;

    private RiskChart(List<Point> points) {
        costs = Axis.spanning(
                points.stream().mapToDouble(point -> point.cost().doubleValue()).summaryStatistics(), LEFT, RIGHT);
        risks = Axis.spanning(
                points.stream()
                        .mapToDouble(point -> point.simulated().risk().doubleValue())
                        .summaryStatistics(),
                BOTTOM,
                TOP);
    }

    static String of(Findings findings) {
        var robust = new ArrayList<Point>();
        for (Finding finding : findings.results()) {
            BigDecimal cost = finding.nominal();
            if (cost != null && finding.simulated() != null) {
                robust.add(new Point(finding.gamma().toPlainString(), cost, finding.simulated()));
            }
        }
        var padded = new ArrayList<Point>();
        for (Baseline baseline : findings.baselines()) {
            if (baseline.outcome() != null) {
                padded.add(new Point(
                        baseline.percent(),
                        baseline.outcome().nominal(),
                        baseline.outcome().simulated()));
            }
        }
        var all = new ArrayList<>(robust);
        all.addAll(padded);
        if (all.isEmpty()) {
            return "";
        }
        var chart = new RiskChart(all);
        chart.drawAxes("Planned " + findings.costName(), findings.riskName());
        chart.drawSeries(padded, "padded", "Padded ", -1);
        chart.drawSeries(robust, "robust", "Γ = ", 1);
        return """
                <figure><svg class="chart" viewBox="0 0 780 400" role="img" aria-label="Cost against risk; the table below has the values">
                %s</svg>
                <figcaption>Lower and further left is better. Bars are 95 %% confidence intervals.</figcaption></figure>
                """.formatted(chart.svg);
    }

    private void drawAxes(String costName, String riskName) {
        for (BigDecimal tick : costs.ticks()) {
            long x = costs.position(tick.doubleValue());
            line("grid", x, TOP, x, BOTTOM);
            text("middle", x, BOTTOM + 20, tick.toPlainString());
        }
        for (BigDecimal tick : risks.ticks()) {
            long y = risks.position(tick.doubleValue());
            line("grid", LEFT, y, RIGHT, y);
            text("end", LEFT - 8, y + 4, tick.toPlainString());
        }
        text("middle axis", (LEFT + RIGHT) / 2, BOTTOM + 48, costName);
        text("start axis", 10, TOP - 20, riskName);
    }

    /** Plans at the same spot share one mark and one label, which is above right for side 1 and below left for −1. */
    private void drawSeries(List<Point> points, String kind, String prefix, int side) {
        var spots = new LinkedHashMap<String, List<Point>>();
        points.stream()
                .sorted(Comparator.comparing(Point::cost))
                .forEach(point -> spots.computeIfAbsent(x(point) + "," + y(point), spot -> new ArrayList<>())
                        .add(point));
        svg.append("<g class=\"%s\"><polyline points=\"%s\"/>\n".formatted(kind, String.join(" ", spots.keySet())));
        for (List<Point> spot : spots.values()) {
            Point point = spot.get(0);
            long x = x(point);
            long y = y(point);
            line(
                    "bar",
                    x,
                    risks.position(point.simulated().interval().low()),
                    x,
                    risks.position(point.simulated().interval().high()));
            svg.append("<rect x=\"%s\" y=\"%s\" width=\"10\" height=\"10\"/>".formatted(x - 5, y - 5));
            String labels = spot.size() > 3
                    ? point.label() + " and " + (spot.size() - 1) + " more"
                    : spot.stream().map(Point::label).collect(Collectors.joining(", "));
            text(side > 0 ? "start" : "end", x + 9L * side, Math.min(BOTTOM - 4, y + 4 - 13L * side), prefix + labels);
        }
        svg.append("</g>\n");
    }

    private long x(Point point) {
        return costs.position(point.cost().doubleValue());
    }

    private long y(Point point) {
        return risks.position(point.simulated().risk().doubleValue());
    }

    private void line(String kind, long x1, long y1, long x2, long y2) {
        svg.append("<line class=\"%s\" x1=\"%s\" y1=\"%s\" x2=\"%s\" y2=\"%s\"/>".formatted(kind, x1, y1, x2, y2));
    }

    private void text(String kind, long x, long y, String text) {
        svg.append("<text class=\"%s\" x=\"%s\" y=\"%s\">%s</text>\n".formatted(kind, x, y, Html.escape(text)));
    }
}
