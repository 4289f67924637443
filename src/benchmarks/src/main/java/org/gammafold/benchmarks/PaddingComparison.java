package org.gammafold.benchmarks;

import java.util.ArrayList;
import java.util.List;

/**
 * The plans of one instance and seed under one law.
 *
 * @param robust for Γ = 1, 2 and so on
 * @param padded in the order of their padding
 * @param priced the plan with a cost for late stops
 */
record PaddingComparison(
        String instance, String law, Point nominal, List<Point> robust, List<Point> padded, Point priced) {

    /** A plan's distance above the nominal plan's, in percent, and its mean number of late stops a day. */
    record Point(double extraDistance, double lateStops) {}

    /**
     * The fewest late stops that padding reaches within an extra distance, driving one plan on some days and another on
     * the rest. That it picks the best pair in hindsight favours padding.
     */
    double paddedLateStops(double extraDistance) {
        var plans = new ArrayList<>(padded);
        plans.add(nominal);
        double fewest = nominal.lateStops();
        for (Point cheap : plans) {
            if (cheap.extraDistance() > extraDistance) {
                continue;
            }
            fewest = Math.min(fewest, cheap.lateStops());
            for (Point dear : plans) {
                if (dear.extraDistance() > extraDistance) {
                    double share =
                            (extraDistance - cheap.extraDistance()) / (dear.extraDistance() - cheap.extraDistance());
                    fewest = Math.min(fewest, cheap.lateStops() + share * (dear.lateStops() - cheap.lateStops()));
                }
            }
        }
        return fewest;
    }
}
