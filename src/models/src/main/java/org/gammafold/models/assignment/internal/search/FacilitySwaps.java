package org.gammafold.models.assignment.internal.search;

import java.util.SplittableRandom;
import java.util.function.LongToDoubleFunction;
import org.gammafold.core.set.Deviations;
import org.gammafold.core.set.Threshold;
import org.gammafold.core.set.UncertaintySet;
import org.gammafold.models.assignment.internal.problem.QuadraticData;

/**
 * Swaps the locations of two facilities. Each stage minimises the cost at the threshold of the plan that it starts from,
 * and its best plan is then scored by its true worst case.
 */
public final class FacilitySwaps implements AnnealedMoves {

    /** As a share of what a swap changes on average. */
    private static final double HOT = 0.15;

    private final QuadraticData data;
    private final UncertaintySet set;
    private final SwapTable table;
    private final boolean certain;

    private int[] best;
    private long bestCost;

    private double thresholdFactor = 1;
    private long runCost = Long.MAX_VALUE;

    private final int[] stageBest;
    private double aboveStageBest;

    public FacilitySwaps(QuadraticData data, UncertaintySet set, int[] start) {
        this.data = data;
        this.set = set;
        table = new SwapTable(data, start);
        certain = set.worstCase(data.largestDeviations()).extra() == 0;
        best = start.clone();
        stageBest = start.clone();
        bestCost = worstCost(start);
        table.reprice(deviation -> 0);
    }

    @Override
    public long movesPerSweep() {
        return Math.max(1, (long) data.size * (data.size - 1) / 2);
    }

    @Override
    public int firstStageWork() {
        return 100;
    }

    @Override
    public double coldest() {
        return 0;
    }

    @Override
    public int[] best() {
        return best.clone();
    }

    @Override
    public double startRun(SplittableRandom random) {
        // A plan's own threshold holds the search near plans with the same one, so later runs try others too.
        thresholdFactor =
                runCost == Long.MAX_VALUE || random.nextBoolean() ? 1 : Math.exp(random.nextDouble(-0.4, 0.6));
        runCost = Long.MAX_VALUE;
        startStage();
        double sum = 0;
        for (int one = 0; one < data.size; one++) {
            for (int other = one + 1; other < data.size; other++) {
                sum += Math.abs(table.leastChange(one, other) + table.furtherChange(one, other));
            }
        }
        // Some runs melt even the largest flows, and others keep those in place.
        return HOT * Math.exp(random.nextDouble(3)) * sum / (double) movesPerSweep();
    }

    @Override
    public long sweep(Temperature temperature, SplittableRandom random) {
        int size = data.size;
        double hopeless = temperature.greatestTolerance();
        long passes = 0;
        for (int one = 0; one < size; one++) {
            for (int other = one + 1; other < size; other++) {
                double change = table.leastChange(one, other);
                if (change < hopeless) {
                    double tolerance = temperature.drawTolerance(random);
                    change += change < tolerance ? table.furtherChange(one, other) : 0;
                    // Facilities that are alike would swap for nothing in every sweep.
                    if (change < tolerance && (change != 0 || random.nextInt(16) == 0)) {
                        temperature.noteMove(change);
                        passes += swap(one, other, change);
                    }
                }
            }
        }
        return movesPerSweep() + passes * (size + 32) / 10;
    }

    @Override
    public boolean endStage() {
        long cost = worstCost(stageBest);
        if (cost < bestCost) {
            bestCost = cost;
            best = stageBest.clone();
        }
        boolean improved = cost < runCost;
        runCost = Math.min(runCost, cost);
        startStage();
        return improved;
    }

    private int swap(int one, int other, double change) {
        int passes = table.swap(one, other);
        aboveStageBest += change;
        if (aboveStageBest < 0) {
            aboveStageBest = 0;
            System.arraycopy(table.plan, 0, stageBest, 0, data.size);
        }
        return passes;
    }

    private void startStage() {
        if (!certain) {
            table.reprice(surchargeAt(set.tightest(data.deviations(table.plan, thresholdFactor))));
        }
        System.arraycopy(table.plan, 0, stageBest, 0, data.size);
        aboveStageBest = 0;
    }

    private LongToDoubleFunction surchargeAt(Threshold threshold) {
        double ofEveryTerm = set.surcharge(0, Deviations.NO_CATEGORY, threshold);
        return deviation -> {
            double surcharge = set.surcharge(deviation, Deviations.NO_CATEGORY, threshold) - ofEveryTerm;
            // An ellipsoid's is infinite at the threshold of a plan without deviations.
            return Double.isFinite(surcharge) ? surcharge : (double) deviation;
        };
    }

    private long worstCost(int[] plan) {
        return certain ? data.nominalCost(plan) : data.worstCost(plan, set);
    }
}
