package org.gammafold.models.assignment.internal.search;

import java.util.Arrays;
import java.util.function.LongToDoubleFunction;
import org.gammafold.models.assignment.internal.problem.DistinctValues;
import org.gammafold.models.assignment.internal.problem.QuadraticData;

/**
 * The surcharge of a flow between one fixed location and each of the others. Flows with equal deviations share their
 * rows, which are kept while memory allows.
 */
final class SurchargeRows {

    private static final long MOST_CELLS = 2_000_000;

    private final QuadraticData data;
    private final long[] levels;
    private final int[][] levelOf;
    private final double[][][] rows;
    private final double[] scratch;
    private LongToDoubleFunction surcharge = deviation -> 0;

    /** The levels below this one are free of surcharge at any distance. */
    private int firstCharged;

    private long cells;

    SurchargeRows(QuadraticData data) {
        this.data = data;
        levels = DistinctValues.of(data.deviation);
        levelOf = DistinctValues.ranks(data.deviation, levels);
        rows = new double[levels.length][][];
        scratch = new double[data.size];
    }

    /** The surcharge must not fall as the deviation grows. */
    void reset(LongToDoubleFunction newSurcharge) {
        surcharge = newSurcharge;
        Arrays.fill(rows, null);
        cells = 0;
        firstCharged = 0;
        while (firstCharged < levels.length
                && surcharge.applyAsDouble(levels[firstCharged] * data.longestDistance) == 0) {
            firstCharged++;
        }
    }

    boolean isFree() {
        return firstCharged == levels.length;
    }

    /** The surcharge of one flow at one pair of locations. */
    double of(int from, int to, int origin, int destination) {
        return levelOf[from][to] < firstCharged
                ? 0
                : surcharge.applyAsDouble(data.deviation[from][to] * data.distance[origin][destination]);
    }

    /**
     * Adds, for each location of a facility, the surcharges of its flows to and from a partner at a given location.
     *
     * @return the number of passes over the row
     */
    int add(double[] row, int facility, int partner, int location, double sign) {
        return add(row, levelOf[facility][partner], location, false, sign)
                + add(row, levelOf[partner][facility], location, true, sign);
    }

    /** Whether two partners put the same surcharges on a facility, so that they can swap without changing any. */
    boolean alike(int facility, int one, int other) {
        return facility != one
                && facility != other
                && levelOf[facility][one] == levelOf[facility][other]
                && levelOf[one][facility] == levelOf[other][facility];
    }

    private int add(double[] row, int level, int location, boolean leaving, double sign) {
        if (level < firstCharged) {
            return 0;
        }
        double[] charges = row(level, location, leaving);
        for (int other = 0; other < row.length; other++) {
            row[other] += sign * charges[other];
        }
        return charges == scratch ? 16 : 1;
    }

    private double[] row(int level, int location, boolean leaving) {
        int slot = 2 * location + (leaving ? 1 : 0);
        if (rows[level] != null && rows[level][slot] != null) {
            return rows[level][slot];
        }
        double[] charges = cells < MOST_CELLS ? keep(level, slot) : scratch;
        for (int other = 0; other < data.size; other++) {
            long distance = leaving ? data.distance[location][other] : data.distance[other][location];
            charges[other] = other == location ? 0 : surcharge.applyAsDouble(levels[level] * distance);
        }
        return charges;
    }

    private double[] keep(int level, int slot) {
        if (rows[level] == null) {
            rows[level] = new double[2 * data.size][];
            cells += data.size;
        }
        cells += data.size;
        rows[level][slot] = new double[data.size];
        return rows[level][slot];
    }
}
