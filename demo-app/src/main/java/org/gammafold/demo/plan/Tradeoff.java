package org.gammafold.demo.plan;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** Cost against risk: the figures of one plan for each Γ, and the Γ to suggest. */
public record Tradeoff(long dayVersion, List<Point> points, int suggestedGamma) {

    /** The suggestion must remove this share of the late arrivals that any Γ removes. */
    private static final double ENOUGH = 0.9;

    /** The plan made for one Γ. */
    public record Point(int gamma, Figures figures) {

        double lateArrivals() {
            return Objects.requireNonNull(figures.lateArrivals());
        }
    }

    /** Suggests the smallest Γ that has most of the benefit, among those that serve the most trips. */
    public static Tradeoff of(long dayVersion, List<Point> points) {
        int served =
                points.stream().mapToInt(point -> point.figures.served()).max().orElseThrow();
        List<Point> complete = points.stream()
                .filter(point -> point.figures.served() == served)
                .sorted(Comparator.comparingInt(Point::gamma))
                .toList();
        double least = complete.stream().mapToDouble(Point::lateArrivals).min().orElseThrow();
        double acceptable = least + (1 - ENOUGH) * (complete.get(0).lateArrivals() - least);
        return new Tradeoff(
                dayVersion,
                points,
                complete.stream()
                        .filter(point -> point.lateArrivals() <= acceptable)
                        .findFirst()
                        .orElseThrow()
                        .gamma);
    }
}
