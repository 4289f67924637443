package org.gammafold.cli.internal.input;

import java.math.BigDecimal;
import java.util.List;

/** Straight-line distances in tenths, truncated exactly. */
final class Euclidean implements RoutingInstance.Travel {

    private final List<Node> nodes;
    private final double[] x;
    private final double[] y;

    Euclidean(List<Node> nodes) {
        this.nodes = List.copyOf(nodes);
        x = nodes.stream().mapToDouble(node -> node.x().doubleValue()).toArray();
        y = nodes.stream().mapToDouble(node -> node.y().doubleValue()).toArray();
    }

    @Override
    public long between(int from, int to) {
        double dx = x[from] - x[to];
        double dy = y[from] - y[to];
        double tenths = 10 * Math.sqrt(dx * dx + dy * dy);
        long nearest = Math.round(tenths);
        if (Math.abs(tenths - nearest) > 1e-4) {
            return (long) tenths;
        }
        // So near to a step that rounding could have crossed it.
        Node a = nodes.get(from);
        Node b = nodes.get(to);
        BigDecimal square =
                a.x().subtract(b.x()).pow(2).add(a.y().subtract(b.y()).pow(2));
        return square.compareTo(BigDecimal.valueOf(nearest, 1).pow(2)) >= 0 ? nearest : nearest - 1;
    }
}
