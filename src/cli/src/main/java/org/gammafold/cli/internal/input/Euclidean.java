package org.gammafold.cli.internal.input;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Straight-line distances, truncated exactly. They are computed when asked for, so no table of all pairs is kept. */
final class Euclidean implements Legs {

    private static final int SAMPLED_NODES = 200;
    private static final int DIGITS_OF_A_SHORT_LEG = 4;
    private static final int DECIMALS_IF_EXACT = 4;

    private final List<NodeRow> nodes;
    private final boolean exact;
    private final double[] x;
    private final double[] y;

    /** With {@code exact}, the file asks for more than the customary one decimal. */
    Euclidean(List<NodeRow> nodes, boolean exact) {
        this.nodes = List.copyOf(nodes);
        this.exact = exact;
        // Measured from the depot, so that a distant origin takes no digits from a double.
        NodeRow depot = nodes.get(0);
        x = nodes.stream()
                .mapToDouble(node -> node.x().subtract(depot.x()).doubleValue())
                .toArray();
        y = nodes.stream()
                .mapToDouble(node -> node.y().subtract(depot.y()).doubleValue())
                .toArray();
    }

    /** Tenths, in which the published solutions are counted, unless they would wipe out what the coordinates say. */
    @Override
    public Unit unit(int delayDecimals, List<String> notes) {
        double shortLeg = typicalShortLeg();
        boolean fineCoordinates =
                nodes.stream().anyMatch(node -> Unit.decimalsOf(node.x()) > 1 || Unit.decimalsOf(node.y()) > 1);
        int decimals = exact ? DECIMALS_IF_EXACT : 1;
        if (shortLeg < 1 && (fineCoordinates || exact)) {
            decimals = Math.min(Unit.MOST_DECIMALS, DIGITS_OF_A_SHORT_LEG - 1 - (int) Math.floor(Math.log10(shortLeg)));
        }
        // Half of the range is left for delays.
        double longest = decimals == 1 ? 0 : 2 * length(farthestPair(x.length));
        while (decimals > 1 && longest * Math.pow(10, decimals) > Travel.LONGEST_LEG) {
            decimals--;
        }
        var unit = new Unit(decimals);
        if (shortLeg < 1) {
            notes.add(("Most stops are less than 1 apart, and distances are truncated to %s; --decimals changes that."
                            + " Coordinates are taken as points on a plane, so give a matrix in place of degrees.")
                    .formatted(unit));
        }
        return unit;
    }

    @Override
    public Travel travel(Unit truncatedTo, Unit countedIn) {
        long stepsInOne = truncatedTo.stepsInOne();
        long finer = countedIn.stepsInOne() / stepsInOne;
        return new Travel() {
            @Override
            public long between(int from, int to) {
                double steps = (double) stepsInOne * Math.sqrt(square(from, to));
                long nearest = Math.round(steps);
                if (Math.abs(steps - (double) nearest) > 1e-4) {
                    return finer * (long) steps;
                }
                // So near to a step that rounding could have crossed it.
                return finer * (reaches(from, to, truncatedTo.show(nearest)) ? nearest : nearest - 1);
            }

            @Override
            public long longest(int count) {
                Pair pair = farthestPair(count);
                return between(pair.from(), pair.to());
            }
        };
    }

    private record Pair(int from, int to) {}

    private boolean reaches(int from, int to, BigDecimal distance) {
        NodeRow a = nodes.get(from);
        NodeRow b = nodes.get(to);
        BigDecimal square =
                a.x().subtract(b.x()).pow(2).add(a.y().subtract(b.y()).pow(2));
        return square.compareTo(distance.pow(2)) >= 0;
    }

    /** Only a node that is far enough from a corner of the bounding box can beat the best pair so far. */
    private Pair farthestPair(int count) {
        DoubleSummaryStatistics xs = Arrays.stream(x, 0, count).summaryStatistics();
        DoubleSummaryStatistics ys = Arrays.stream(y, 0, count).summaryStatistics();
        var farthest = new Pair(0, 0);
        double best = 0;
        for (int from = 0; from < count; from++) {
            double dx = Math.max(x[from] - xs.getMin(), xs.getMax() - x[from]);
            double dy = Math.max(y[from] - ys.getMin(), ys.getMax() - y[from]);
            for (int to = from + 1; to < count && dx * dx + dy * dy > best; to++) {
                if (square(from, to) > best) {
                    best = square(from, to);
                    farthest = new Pair(from, to);
                }
            }
        }
        return farthest;
    }

    /** The median distance to the nearest other place, over a sample of the nodes. */
    private double typicalShortLeg() {
        int sampled = Math.min(SAMPLED_NODES, x.length);
        double[] squares = IntStream.range(0, sampled)
                .map(sample -> sample * x.length / sampled)
                .mapToDouble(from -> IntStream.range(0, x.length)
                        .mapToDouble(to -> square(from, to))
                        .filter(square -> square > 0)
                        .min()
                        .orElse(Double.POSITIVE_INFINITY))
                .sorted()
                .toArray();
        return Math.sqrt(squares[(sampled - 1) / 2]);
    }

    private double length(Pair pair) {
        return Math.sqrt(square(pair.from(), pair.to()));
    }

    private double square(int from, int to) {
        double dx = x[from] - x[to];
        double dy = y[from] - y[to];
        return dx * dx + dy * dy;
    }
}
