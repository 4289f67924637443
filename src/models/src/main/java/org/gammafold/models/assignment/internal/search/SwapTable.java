package org.gammafold.models.assignment.internal.search;

import java.util.Arrays;
import java.util.function.LongToDoubleFunction;
import org.gammafold.models.assignment.internal.problem.QuadraticData;

/**
 * A plan, and what each facility would cost at each location with all others staying. It prices a swap in O(1) and makes
 * one in O(n²), which pays because few of the swaps that are priced are made.
 */
final class SwapTable {

    final int[] plan;

    private final QuadraticData data;
    private final int size;
    private final SurchargeRows surcharges;
    private final double[][] cost;

    // The matrices without their diagonals, transposed, and added to their transposes.
    private final double[][] outflow;
    private final double[][] inflow;
    private final double[][] bothFlows;
    private final double[][] distanceFrom;
    private final double[][] distanceTo;
    private final double[][] roundTrip;
    private final boolean symmetric;
    private final double[] changeTo;
    private final double[] changeFrom;

    SwapTable(QuadraticData data, int[] start) {
        this.data = data;
        size = data.size;
        plan = start.clone();
        surcharges = new SurchargeRows(data);
        cost = new double[size][size];
        outflow = mixed(data.flow, 1, 0);
        inflow = mixed(data.flow, 0, 1);
        bothFlows = mixed(data.flow, 1, 1);
        distanceFrom = mixed(data.distance, 1, 0);
        distanceTo = mixed(data.distance, 0, 1);
        roundTrip = mixed(data.distance, 1, 1);
        symmetric = Arrays.deepEquals(distanceFrom, distanceTo);
        changeTo = new double[size];
        changeFrom = new double[size];
    }

    private static double[][] mixed(long[][] matrix, long own, long transposed) {
        var mixed = new double[matrix.length][matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < matrix.length; j++) {
                mixed[i][j] = i == j ? 0 : (double) (own * matrix[i][j] + transposed * matrix[j][i]);
            }
        }
        return mixed;
    }

    /** Fills the table from scratch, in O(n³), for the present plan and a surcharge on each term's deviation. */
    void reprice(LongToDoubleFunction surcharge) {
        surcharges.reset(surcharge);
        for (int facility = 0; facility < size; facility++) {
            double[] row = cost[facility];
            for (int at = 0; at < size; at++) {
                row[at] = (double) (data.flow[facility][facility] * data.distance[at][at])
                        + surcharges.of(facility, facility, at, at);
            }
            for (int partner = 0; partner < size; partner++) {
                if (partner != facility) {
                    addTimes(row, outflow[facility][partner], distanceTo[plan[partner]]);
                    addTimes(row, inflow[facility][partner], distanceFrom[plan[partner]]);
                    surcharges.add(row, facility, partner, plan[partner], 1);
                }
            }
        }
    }

    /** What a swap adds to the cost at least: all but the surcharges between the two facilities. */
    double leastChange(int one, int other) {
        int here = plan[one];
        int there = plan[other];
        return cost[one][there]
                - cost[one][here]
                + cost[other][here]
                - cost[other][there]
                + bothFlows[one][other] * roundTrip[here][there];
    }

    /** What a swap adds to the cost beyond {@link #leastChange}. */
    double furtherChange(int one, int other) {
        int here = plan[one];
        int there = plan[other];
        return surcharges.of(one, other, here, there)
                + surcharges.of(one, other, there, here)
                + surcharges.of(other, one, here, there)
                + surcharges.of(other, one, there, here);
    }

    /** Makes a swap, and returns the number of passes over a row that it took. */
    int swap(int one, int other) {
        int here = plan[one];
        int there = plan[other];
        plan[one] = there;
        plan[other] = here;
        for (int at = 0; at < size; at++) {
            changeTo[at] = distanceTo[there][at] - distanceTo[here][at];
            changeFrom[at] = distanceFrom[there][at] - distanceFrom[here][at];
        }
        int passes = 4;
        for (int facility = 0; facility < size; facility++) {
            double out = inflow[one][facility] - inflow[other][facility];
            double in = outflow[one][facility] - outflow[other][facility];
            passes += symmetric
                    ? addTimes(cost[facility], out + in, changeTo)
                    : addTimes(cost[facility], out, changeTo) + addTimes(cost[facility], in, changeFrom);
        }
        for (int facility = 0; facility < size && !surcharges.isFree(); facility++) {
            if (!surcharges.alike(facility, one, other)) {
                passes += moveSurcharges(facility, one, here, there) + moveSurcharges(facility, other, there, here);
            }
        }
        return passes;
    }

    private int moveSurcharges(int facility, int partner, int from, int to) {
        return facility == partner
                ? 0
                : surcharges.add(cost[facility], facility, partner, from, -1)
                        + surcharges.add(cost[facility], facility, partner, to, 1);
    }

    private static int addTimes(double[] row, double factor, double[] values) {
        if (factor == 0) {
            return 0;
        }
        for (int at = 0; at < row.length; at++) {
            row[at] += factor * values[at];
        }
        return 1;
    }
}
