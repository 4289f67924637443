package org.gammafold.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gammafold.benchmarks.PaddingComparison.Point;

/** Late stops against extra distance, with a row of panels for each instance and a column for each law. */
final class PaddingChart {

    private static final int PANEL_WIDTH = 170;
    private static final int PANEL_HEIGHT = 110;
    private static final int COLUMN = 220;
    private static final int ROW = 150;
    private static final int LEFT = 100;
    private static final int TOP = 90;
    private static final String ROBUST = "#0072b2";
    private static final String PADDED = "#d55e00";
    private static final String PRICED = "#007a5a";

    private final List<List<PaddingComparison>> rows;
    private final StringBuilder svg = new StringBuilder();

    PaddingChart(List<List<PaddingComparison>> rows) {
        this.rows = rows;
    }

    String toSvg() {
        int width = LEFT + COLUMN * rows.get(0).size() - 20;
        int height = TOP + ROW * rows.size() + 10;
        line("<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d %d' font-family='sans-serif' font-size='12'>"
                .formatted(width, height));
        line("<title>Late stops a day against extra distance, for nominal, padded and robust plans</title>");
        line("<rect width='100%' height='100%' fill='white'/>");
        text(
                20,
                24,
                "font-size='15' font-weight='bold'",
                "Late stops a day, by extra distance. Lower and further left is better.");
        text(20, 46, "", "■ Nominal");
        text(110, 46, "fill='" + PADDED + "'", "● Padded by 5 to 50 %");
        text(270, 46, "fill='" + ROBUST + "'", "● Robust, with its Γ");
        text(420, 46, "fill='" + PRICED + "'", "◆ With a late cost");
        for (int row = 0; row < rows.size(); row++) {
            text(
                    20,
                    TOP + row * ROW + PANEL_HEIGHT / 2.0,
                    "font-weight='bold'",
                    rows.get(row).get(0).instance());
            for (int column = 0; column < rows.get(row).size(); column++) {
                PaddingComparison comparison = rows.get(row).get(column);
                int left = LEFT + column * COLUMN;
                if (row == 0) {
                    text(left, TOP - 14, "font-weight='bold'", comparison.law());
                }
                panel(comparison, left, TOP + row * ROW);
            }
        }
        text(width / 2.0, height - 10, "text-anchor='middle'", "Distance above the nominal plan's");
        line("</svg>");
        return svg.toString();
    }

    private void panel(PaddingComparison plans, int left, int top) {
        List<Point> all = Stream.of(List.of(plans.nominal(), plans.priced()), plans.robust(), plans.padded())
                .flatMap(List::stream)
                .toList();
        double widest = 2
                * Math.ceil(all.stream().mapToDouble(Point::extraDistance).max().orElseThrow() / 2 + 0.01);
        double most = all.stream().mapToDouble(Point::lateStops).max().orElseThrow();
        double tick = Math.pow(10, Math.floor(Math.log10(Math.max(0.01, most / 2))));
        double highest = 2 * tick * Math.ceil(Math.max(0.01, most / 2) / tick);
        DoubleUnaryOperator x = distance -> left + PANEL_WIDTH * distance / widest;
        DoubleUnaryOperator y = late -> top + PANEL_HEIGHT * (1 - late / highest);
        for (int half = 0; half <= 2; half++) {
            double level = y.applyAsDouble(highest * half / 2);
            line("<path d='M%d %sh%d' stroke='#ddd'/>".formatted(left, number(level), PANEL_WIDTH));
            text(
                    left - 8,
                    level + 4,
                    "text-anchor='end' fill='#555'",
                    new BigDecimal(highest * half / 2, new MathContext(2))
                            .stripTrailingZeros()
                            .toPlainString());
            text(
                    x.applyAsDouble(widest * half / 2),
                    top + PANEL_HEIGHT + 18,
                    "text-anchor='middle' fill='#555'",
                    Math.round(widest * half / 2) + " %");
        }
        String curve = Stream.concat(Stream.of(plans.nominal()), plans.padded().stream())
                .map(plan ->
                        number(x.applyAsDouble(plan.extraDistance())) + "," + number(y.applyAsDouble(plan.lateStops())))
                .collect(Collectors.joining(" "));
        line("<polyline points='%s' fill='none' stroke='%s'/>".formatted(curve, PADDED));
        plans.padded()
                .forEach(plan ->
                        dot(x.applyAsDouble(plan.extraDistance()), y.applyAsDouble(plan.lateStops()), 2.5, PADDED));
        for (int i = plans.robust().size() - 1; i >= 0; i--) {
            Point plan = plans.robust().get(i);
            dot(x.applyAsDouble(plan.extraDistance()), y.applyAsDouble(plan.lateStops()), 5.5, ROBUST);
            text(
                    x.applyAsDouble(plan.extraDistance()),
                    y.applyAsDouble(plan.lateStops()) + 3,
                    "text-anchor='middle' font-size='9' fill='white'",
                    String.valueOf(i + 1));
        }
        line("<path d='M%s %sm0 -6l6 6l-6 6l-6 -6z' fill='%s' stroke='white'/>"
                .formatted(
                        number(x.applyAsDouble(plans.priced().extraDistance())),
                        number(y.applyAsDouble(plans.priced().lateStops())),
                        PRICED));
        line("<rect x='%d' y='%s' width='8' height='8'/>"
                .formatted(left - 4, number(y.applyAsDouble(plans.nominal().lateStops()) - 4)));
    }

    private void dot(double x, double y, double radius, String colour) {
        line("<circle cx='%s' cy='%s' r='%s' fill='%s'/>".formatted(number(x), number(y), radius, colour));
    }

    private void text(double x, double y, String style, String text) {
        line("<text x='%s' y='%s' %s>%s</text>".formatted(number(x), number(y), style, text));
    }

    private void line(String element) {
        svg.append(element).append('\n');
    }

    private static String number(double value) {
        return String.format(Locale.ROOT, "%.1f", value);
    }
}
