package org.gammafold.models.assignment.internal.proof;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import org.gammafold.models.assignment.internal.problem.DistinctValues;
import org.gammafold.models.assignment.internal.problem.QuadraticData;

/**
 * The costs of a quadratic assignment at one threshold, and the least that a facility's outgoing flows can cost at a
 * location: the largest flow over the shortest distance, and so on down. A surcharge is convex and does not fall, so the
 * same pairing of deviations with distances gives the least surcharge, and the two minima add up to a bound.
 */
final class GilmoreLawler {

    private final QuadraticData data;
    private final int[][] deviationLevel;
    private final int[][] distanceLevel;

    /** By level of deviation and of distance. */
    private final double[][] surcharge;

    private final int[][] byFlow;
    private final int[][] byDeviation;
    private final int[][] byDistance;

    /** Marks the locations, and then the facilities, that are left. */
    private final boolean[] free;

    private final double[] flows;
    private final double[][] charges;
    private final double[][] distances;
    private final int[][] distanceLevels;

    /** The surcharge of a deviation of 0 must be 0. */
    GilmoreLawler(QuadraticData data, LongToDoubleFunction surchargeOf) {
        this.data = data;
        long[] deviationValues = DistinctValues.of(data.deviation);
        long[] distanceValues = DistinctValues.of(data.distance);
        deviationLevel = DistinctValues.ranks(data.deviation, deviationValues);
        distanceLevel = DistinctValues.ranks(data.distance, distanceValues);
        surcharge = Arrays.stream(deviationValues)
                .mapToObj(deviation -> Arrays.stream(distanceValues)
                        .mapToDouble(distance -> surchargeOf.applyAsDouble(deviation * distance))
                        .toArray())
                .toArray(double[][]::new);
        byFlow = sortedPartners(data.flow, -1);
        byDeviation = sortedPartners(data.deviation, -1);
        byDistance = sortedPartners(data.distance, 1);
        free = new boolean[data.size];
        flows = new double[data.size];
        charges = new double[data.size][];
        distances = new double[data.size][data.size];
        distanceLevels = new int[data.size][data.size];
    }

    private static int[][] sortedPartners(long[][] matrix, long direction) {
        return IntStream.range(0, matrix.length)
                .mapToObj(row -> IntStream.range(0, matrix.length)
                        .filter(column -> column != row)
                        .boxed()
                        .sorted(Comparator.comparingLong(column -> direction * matrix[row][column]))
                        .mapToInt(Integer::intValue)
                        .toArray())
                .toArray(int[][]::new);
    }

    /** What one flow costs between two locations, with its surcharge. */
    double cost(int from, int to, int origin, int destination) {
        return (double) (data.flow[from][to] * data.distance[origin][destination])
                + surcharge[deviationLevel[from][to]][distanceLevel[origin][destination]];
    }

    /**
     * Writes the bound for each of the first {@code count} facilities at each of the first {@code count} locations,
     * counting only the flows among those facilities.
     */
    void bound(int[] facilities, int[] locations, int count, double[][] bounds) {
        mark(locations, count);
        sortDistances(locations, count);
        mark(facilities, count);
        for (int row = 0; row < count; row++) {
            int flowCount = sortFlows(facilities[row]);
            int chargeCount = sortCharges(facilities[row]);
            for (int column = 0; column < count; column++) {
                double sum = 0;
                for (int rank = 0; rank < flowCount; rank++) {
                    sum += flows[rank] * distances[column][rank];
                }
                for (int rank = 0; rank < chargeCount; rank++) {
                    sum += charges[rank][distanceLevels[column][rank]];
                }
                bounds[row][column] = sum;
            }
        }
    }

    private void sortDistances(int[] locations, int count) {
        for (int column = 0; column < count; column++) {
            int origin = locations[column];
            int rank = 0;
            for (int destination : byDistance[origin]) {
                if (free[destination]) {
                    distances[column][rank] = (double) data.distance[origin][destination];
                    distanceLevels[column][rank++] = distanceLevel[origin][destination];
                }
            }
        }
    }

    private int sortFlows(int from) {
        int count = 0;
        for (int to : byFlow[from]) {
            if (free[to] && data.flow[from][to] > 0) {
                flows[count++] = (double) data.flow[from][to];
            }
        }
        return count;
    }

    private int sortCharges(int from) {
        int count = 0;
        for (int to : byDeviation[from]) {
            double[] byLevel = surcharge[deviationLevel[from][to]];
            if (byLevel[byLevel.length - 1] == 0) {
                break;
            }
            if (free[to]) {
                charges[count++] = byLevel;
            }
        }
        return count;
    }

    private void mark(int[] members, int count) {
        Arrays.fill(free, false);
        for (int i = 0; i < count; i++) {
            free[members[i]] = true;
        }
    }
}
