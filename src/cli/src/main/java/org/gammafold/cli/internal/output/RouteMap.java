package org.gammafold.cli.internal.output;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import org.gammafold.cli.internal.output.PlanView.Place;

/** Draws the routes of one plan as SVG, with north up. */
final class RouteMap {

    private static final int SIDE = 1000;
    private static final int MOST_LABELS = 60;

    private final DoubleSummaryStatistics xs;
    private final DoubleSummaryStatistics ys;
    private final double scale;

    private RouteMap(List<List<Place>> paths) {
        xs = paths.stream().flatMap(List::stream).mapToDouble(Place::x).summaryStatistics();
        ys = paths.stream().flatMap(List::stream).mapToDouble(Place::y).summaryStatistics();
        double span = Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
        scale = span == 0 ? 0 : SIDE / span;
    }

    static String of(String label, List<List<Place>> paths) {
        return paths.isEmpty() ? "" : new RouteMap(paths).draw(label, paths);
    }

    private String draw(String label, List<List<Place>> paths) {
        boolean labelled = paths.stream()
                        .flatMap(List::stream)
                        .filter(place -> place.node() != 0)
                        .count()
                <= MOST_LABELS;
        var svg = new StringBuilder(
                "<svg class=\"map\" viewBox=\"-50 -50 1100 %s\" role=\"img\" aria-label=\"The routes for %s\">\n"
                        .formatted(Math.round((ys.getMax() - ys.getMin()) * scale) + 100, label));
        for (int route = 0; route < paths.size(); route++) {
            List<Place> path = paths.get(route);
            // The golden angle keeps neighbouring routes apart in hue, however many there are.
            svg.append("<g style=\"color: hsl(%s 65%% 40%%)\"><title>Route %s</title><polyline points=\"%s\"/>\n"
                    .formatted(
                            (210 + 137 * route) % 360,
                            route + 1,
                            path.stream()
                                    .map(place -> x(place) + "," + y(place))
                                    .collect(Collectors.joining(" "))));
            for (Place stop : path.stream().filter(place -> place.node() != 0).toList()) {
                svg.append("<circle cx=\"%s\" cy=\"%s\" r=\"%s\"/>".formatted(x(stop), y(stop), labelled ? 9 : 5));
                svg.append(
                        labelled
                                ? "<text x=\"%s\" y=\"%s\">%s</text>".formatted(x(stop) + 11, y(stop) - 11, stop.node())
                                : "");
            }
            svg.append("</g>\n");
        }
        Place depot = paths.get(0).get(0);
        svg.append("<rect x=\"%s\" y=\"%s\" width=\"28\" height=\"28\"><title>Depot</title></rect>"
                .formatted(x(depot) - 14, y(depot) - 14));
        return svg.append("</svg>\n").toString();
    }

    private long x(Place place) {
        return Math.round((place.x() - xs.getMin()) * scale);
    }

    private long y(Place place) {
        return Math.round((ys.getMax() - place.y()) * scale);
    }
}
