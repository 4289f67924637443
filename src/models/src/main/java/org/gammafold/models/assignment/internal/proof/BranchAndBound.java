package org.gammafold.models.assignment.internal.proof;

import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import org.gammafold.core.Deadline;
import org.gammafold.models.assignment.internal.problem.QuadraticData;
import org.jspecify.annotations.Nullable;

/** Solves a quadratic assignment at one threshold, depth first. Used once. */
final class BranchAndBound {

    private final int size;
    private final GilmoreLawler costs;
    private final LocationSymmetries symmetries;
    private final Deadline deadline;
    private final Hungarian hungarian;
    private final int[] plan;

    // With k facilities left to place, they and the free locations are the first k of these.
    private final int[] facilities;
    private final int[] locations;

    /** By the number of facilities left: what each costs at each location, in its flows with those that are placed. */
    private final double[][][] withPlaced;

    private final double[][] bounds;
    private final double[][] childBounds;
    private final int[][] childLocations;

    private double limit;
    private int @Nullable [] best;
    private double unexplored = Double.POSITIVE_INFINITY;

    BranchAndBound(QuadraticData data, LongToDoubleFunction surcharge, Deadline deadline) {
        size = data.size;
        costs = new GilmoreLawler(data, surcharge);
        symmetries = new LocationSymmetries(data.distance);
        this.deadline = deadline;
        hungarian = new Hungarian(size, () -> false);
        plan = new int[size];
        facilities = IntStream.range(0, size).toArray();
        locations = IntStream.range(0, size).toArray();
        withPlaced = new double[size + 1][size][size];
        bounds = new double[size][size];
        childBounds = new double[size + 1][size];
        childLocations = new int[size + 1][size];
    }

    /** Looks for the best plan that costs less than a finite cutoff. */
    void solve(double cutoff, int[] start) {
        limit = cutoff;
        System.arraycopy(start, 0, plan, 0, size);
        consider(costAmong(size));
        for (int facility = 0; facility < size; facility++) {
            for (int at = 0; at < size; at++) {
                withPlaced[size][facility][at] = costs.cost(facility, facility, at, at);
            }
        }
        explore(size, 0, symmetries.all());
    }

    /** The best plan found, or null if none costs less than the cutoff. */
    int @Nullable [] best() {
        return best;
    }

    boolean isComplete() {
        return unexplored >= limit;
    }

    /** No plan costs less. */
    double lowerBound() {
        return Math.min(limit, unexplored);
    }

    /** The symmetries are those that leave every taken location where it is. */
    private void explore(int left, double placedCost, long symmetric) {
        if (placedCost >= limit) {
            return;
        }
        double bound = placedCost + relax(left);
        if (bound >= limit) {
            return;
        }
        completeAsRelaxed(left, placedCost);
        if (left == 1 || bound >= limit) {
            return;
        }
        int row = tightestRow(left, limit - bound);
        int facility = facilities[row];
        int children = listChildren(left, row, bound);
        facilities[row] = facilities[left - 1];
        facilities[left - 1] = facility;
        for (int child = 0; child < children && childBounds[left][child] < limit; child++) {
            if (deadline.isOver()) {
                unexplored = Math.min(unexplored, childBounds[left][child]);
                return;
            }
            int at = childLocations[left][child];
            if (!symmetries.lowers(symmetric, at)) {
                place(left, facility, at);
                explore(left - 1, placedCost + withPlaced[left][facility][at], symmetries.keeping(symmetric, at));
            }
        }
    }

    /** A cell is capped at the limit, which keeps it a bound and the arithmetic finite. */
    private double relax(int left) {
        costs.bound(facilities, locations, left, bounds);
        for (int row = 0; row < left; row++) {
            double[] linear = withPlaced[left][facilities[row]];
            for (int column = 0; column < left; column++) {
                double sum = bounds[row][column] + linear[locations[column]];
                bounds[row][column] = sum < limit ? sum : limit;
            }
        }
        return hungarian.solve(bounds, left);
    }

    private void completeAsRelaxed(int left, double placedCost) {
        double cost = placedCost;
        for (int column = 0; column < left; column++) {
            int facility = facilities[hungarian.rowOf[column]];
            plan[facility] = locations[column];
            cost += withPlaced[left][facility][locations[column]];
        }
        consider(cost + costBetween(left));
    }

    private void consider(double cost) {
        if (cost < limit) {
            limit = cost;
            best = plan.clone();
        }
    }

    private double costAmong(int count) {
        return costBetween(count)
                + IntStream.range(0, count)
                        .mapToDouble(i -> costs.cost(i, i, plan[i], plan[i]))
                        .sum();
    }

    private double costBetween(int count) {
        double cost = 0;
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < i; j++) {
                cost += bothWays(facilities[i], facilities[j], plan[facilities[i]], plan[facilities[j]]);
            }
        }
        return cost;
    }

    private double bothWays(int one, int other, int here, int there) {
        return costs.cost(one, other, here, there) + costs.cost(other, one, there, here);
    }

    /** The facility whose children have the least room below the limit, with wide room counting most. */
    private int tightestRow(int left, double gap) {
        int tightest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int row = 0; row < left; row++) {
            double room = 0;
            for (int column = 0; column < left; column++) {
                double own = gap - bounds[row][column];
                room += own > 0 ? own * own : 0;
            }
            if (room < least) {
                least = room;
                tightest = row;
            }
        }
        return tightest;
    }

    /** Lists the locations that are worth trying for a row, lowest bound first. */
    private int listChildren(int left, int row, double bound) {
        int count = 0;
        for (int column = 0; column < left; column++) {
            double childBound = bound + bounds[row][column];
            if (childBound < limit) {
                int slot = count++;
                for (; slot > 0 && childBounds[left][slot - 1] > childBound; slot--) {
                    childBounds[left][slot] = childBounds[left][slot - 1];
                    childLocations[left][slot] = childLocations[left][slot - 1];
                }
                childBounds[left][slot] = childBound;
                childLocations[left][slot] = locations[column];
            }
        }
        return count;
    }

    private void place(int left, int facility, int at) {
        plan[facility] = at;
        int column = 0;
        while (locations[column] != at) {
            column++;
        }
        locations[column] = locations[left - 1];
        locations[left - 1] = at;
        for (int row = 0; row < left - 1; row++) {
            int other = facilities[row];
            for (int free = 0; free < left - 1; free++) {
                int there = locations[free];
                withPlaced[left - 1][other][there] =
                        withPlaced[left][other][there] + bothWays(facility, other, at, there);
            }
        }
    }
}
