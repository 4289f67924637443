package org.gammafold.core.enumeration;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gammafold.core.set.Threshold;
import org.jspecify.annotations.Nullable;

/** Thresholds with several values. G never rises with any of them, so it is least at the corner above them all. */
record Cloud(List<Point> points, Threshold corner, double leastPrice) implements Region {

    static Cloud of(List<Point> points) {
        var corner = new double[points.get(0).threshold().values().size()];
        Arrays.setAll(
                corner,
                axis -> points.stream()
                        .mapToDouble(point -> along(axis, point))
                        .max()
                        .orElseThrow());
        return new Cloud(
                points,
                Threshold.of(corner),
                points.stream().mapToDouble(Point::leastPrice).min().orElseThrow());
    }

    @Override
    public double bound(Known known, ToDoubleFunction<Known.Entry> reading) {
        return leastPrice + known.atOrAbove(corner, reading);
    }

    @Override
    public @Nullable Threshold probe(Known known) {
        return known.needsCall(corner) ? corner : null;
    }

    @Override
    public List<Region> split(Known known) {
        if (points.size() == 1) {
            return List.of();
        }
        int widest = IntStream.range(0, corner.values().size())
                .boxed()
                .max(Comparator.comparingDouble(this::width))
                .orElseThrow();
        List<Point> sorted = points.stream()
                .sorted(Comparator.comparingDouble(point -> along(widest, point)))
                .toList();
        int half = sorted.size() / 2;
        return List.of(of(sorted.subList(0, half)), of(sorted.subList(half, sorted.size())));
    }

    @Override
    public long size() {
        return points.size();
    }

    private double width(int axis) {
        return corner.values().get(axis)
                - points.stream().mapToDouble(point -> along(axis, point)).min().orElseThrow();
    }

    private static double along(int axis, Point point) {
        return point.threshold().values().get(axis);
    }
}
