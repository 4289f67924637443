package org.gammafold.models.assignment.internal;

import java.util.SplittableRandom;
import java.util.function.LongToDoubleFunction;
import org.gammafold.core.set.Deviations;
import org.gammafold.core.set.Threshold;
import org.gammafold.core.set.UncertaintySet;

/**
 * Simulated annealing over swaps, in runs that grow longer. A run cools in stages of equal work. Each stage minimises
 * the cost at the threshold of the plan that it starts from, and its best plan is then scored by its true worst case.
 */
public final class QuadraticAnnealing implements BatchSearch {

    private static final double COOLING = 0.92;
    private static final double HOT = 0.15;

    /** Where more than this share of the swaps climbs, the plan is still random and the stage is cut short. */
    private static final double TOO_HOT = 0.08;

    private static final double GROWTH = 1.6;
    private static final int FROZEN_STAGES = 3;
    private static final int FIRST_SWEEPS = 100;
    private static final int MOST_SWEEPS = 30_000;
    private static final long MOST_BATCH_WORK = 4_000_000;

    private final QuadraticData data;
    private final UncertaintySet set;
    private final SplittableRandom random;
    private final SwapTable table;
    private final boolean certain;
    private final long pairs;

    private int[] best;
    private long bestCost;

    private double sweepsPerStage = FIRST_SWEEPS;
    private double thresholdFactor = 1;
    private double temperature;
    private long runCost;
    private int idleStages;

    private final int[] stageBest;
    private long stageWork;
    private long stageSweeps;
    private long stageClimbs;
    private double aboveStageBest;

    public QuadraticAnnealing(QuadraticData data, UncertaintySet set, int[] start, long seed) {
        this.data = data;
        this.set = set;
        random = new SplittableRandom(seed);
        table = new SwapTable(data, start);
        certain = set.worstCase(data.largestDeviations()).extra() == 0;
        pairs = Math.max(1, (long) data.size * (data.size - 1) / 2);
        best = start.clone();
        stageBest = start.clone();
        bestCost = worstCost(start);
        table.reprice(deviation -> 0);
        startRun();
    }

    @Override
    public int[] advance() {
        for (long left = Math.min(MOST_BATCH_WORK, 10_000 * pairs); left > 0; ) {
            long work = sweep();
            left -= work;
            stageWork += work;
            boolean melted = stageSweeps >= 5 && (double) stageClimbs > TOO_HOT * (double) (stageSweeps * pairs);
            if (melted || (double) stageWork >= sweepsPerStage * (double) pairs) {
                endStage(melted);
                left -= 100 * pairs;
            }
        }
        return best.clone();
    }

    /** Offers every swap once. Returns the work, in units of about one swap priced. */
    private long sweep() {
        int size = data.size;
        double hopeless = temperature * Tolerances.LARGEST;
        long passes = 0;
        for (int one = 0; one < size; one++) {
            for (int other = one + 1; other < size; other++) {
                double change = table.leastChange(one, other);
                if (change < hopeless) {
                    double tolerance = temperature * Tolerances.draw(random);
                    if (change < tolerance) {
                        passes += swapIfBelow(one, other, change + table.furtherChange(one, other), tolerance);
                    }
                }
            }
        }
        stageSweeps++;
        return pairs + passes * (size + 32) / 10;
    }

    private int swapIfBelow(int one, int other, double change, double tolerance) {
        // Facilities that are alike would swap for nothing in every sweep.
        if (change >= tolerance || (change == 0 && random.nextInt(16) > 0)) {
            return 0;
        }
        int passes = table.swap(one, other);
        stageClimbs += change > temperature / 4 ? 1 : 0;
        aboveStageBest += change;
        if (aboveStageBest < 0) {
            aboveStageBest = 0;
            System.arraycopy(table.plan, 0, stageBest, 0, data.size);
        }
        return passes;
    }

    private void endStage(boolean melted) {
        long cost = worstCost(stageBest);
        if (cost < bestCost) {
            bestCost = cost;
            best = stageBest.clone();
        }
        idleStages = melted || cost < runCost ? 0 : idleStages + 1;
        runCost = Math.min(runCost, cost);
        if (idleStages >= FROZEN_STAGES && stageClimbs < stageSweeps) {
            sweepsPerStage = Math.min(MOST_SWEEPS, sweepsPerStage * GROWTH);
            // A plan's own threshold holds the search near plans with the same one, so runs try others too.
            thresholdFactor = random.nextBoolean() ? 1 : Math.exp(random.nextDouble(-0.4, 0.6));
            startRun();
        } else {
            temperature *= COOLING;
            startStage();
        }
    }

    private void startRun() {
        runCost = Long.MAX_VALUE;
        idleStages = 0;
        startStage();
        double sum = 0;
        for (int one = 0; one < data.size; one++) {
            for (int other = one + 1; other < data.size; other++) {
                sum += Math.abs(table.leastChange(one, other) + table.furtherChange(one, other));
            }
        }
        // Some runs melt even the largest flows, and others keep those in place.
        temperature = HOT * Math.exp(random.nextDouble(3)) * sum / (double) pairs;
    }

    private void startStage() {
        if (!certain) {
            table.reprice(surchargeAt(set.tightest(data.deviations(table.plan, thresholdFactor))));
        }
        System.arraycopy(table.plan, 0, stageBest, 0, data.size);
        aboveStageBest = 0;
        stageWork = 0;
        stageSweeps = 0;
        stageClimbs = 0;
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
