package org.gammafold.core.enumeration.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gammafold.core.set.Threshold;
import org.jspecify.annotations.Nullable;

/** Thresholds with several values. G never rises with any of them, so it is least at the corner above them all. */
public record ThresholdCluster(List<SingleThreshold> points, Threshold corner, double leastPrice)
        implements ThresholdRegion {

    public static ThresholdCluster of(List<SingleThreshold> points) {
        var corner = new double[points.get(0).threshold().values().size()];
        Arrays.setAll(
                corner,
                axis -> points.stream()
                        .mapToDouble(point -> along(axis, point))
                        .max()
                        .orElseThrow());
        return new ThresholdCluster(
                points,
                Threshold.of(corner),
                points.stream().mapToDouble(SingleThreshold::leastPrice).min().orElseThrow());
    }

    @Override
    public double bound(KnownAnswers known, ToDoubleFunction<KnownAnswers.Entry> reading) {
        return leastPrice + known.atOrAbove(corner, reading);
    }

    @Override
    public @Nullable Threshold probe(KnownAnswers known) {
        return known.needsCall(corner) ? corner : null;
    }

    @Override
    public List<ThresholdRegion> split(KnownAnswers known) {
        if (points.size() == 1) {
            return List.of();
        }
        int widest = IntStream.range(0, corner.values().size())
                .boxed()
                .max(Comparator.comparingDouble(this::width))
                .orElseThrow();
        List<SingleThreshold> sorted = points.stream()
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

    private static double along(int axis, SingleThreshold point) {
        return point.threshold().values().get(axis);
    }
}
