package org.gammafold.models.assignment.internal;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.gammafold.core.set.UncertaintySet;

/**
 * Simulated annealing that shifts and swaps tasks, in runs that double in length. It may overload agents, at a price that
 * rises while the plan is overloaded and falls while it is not.
 */
public final class TaskAnnealing implements BatchSearch {

    // Temperatures, as shares of the spread of a task's costs.
    private static final double HOT = 0.15;
    private static final double COLD = 0.02;

    private static final double PRICE_STEP = 1.02;
    private static final long MOST_ROUNDS = 1 << 20;

    private final TaskData data;
    private final TaskTotals totals;
    private final SplittableRandom random;
    private final double costSpread;
    private final double usualPrice;

    private int[] best;
    private long bestOverload;
    private long bestCost;

    private long rounds = 256;
    private long round;
    private double overloadPrice;

    public TaskAnnealing(TaskData data, UncertaintySet costSet, UncertaintySet loadSet, int[] start, long seed) {
        this.data = data;
        totals = new TaskTotals(data, costSet, loadSet, start);
        random = new SplittableRandom(seed);
        costSpread = Math.max(1, spread(data.cost) + spread(data.costDeviation)) / Math.sqrt(data.agents());
        double usualLoad =
                Arrays.stream(data.load).flatMapToLong(Arrays::stream).average().orElse(1);
        usualPrice = costSpread / Math.max(1, usualLoad);
        overloadPrice = usualPrice;
        best = start.clone();
        bestOverload = totals.overload();
        bestCost = totals.worstCost();
    }

    private static double spread(long[][] matrix) {
        return Arrays.stream(matrix)
                .map(row -> Arrays.stream(row).summaryStatistics())
                .mapToLong(row -> row.getMax() - row.getMin())
                .average()
                .orElse(0);
    }

    @Override
    public int[] advance() {
        int movesPerRound = 4 * data.tasks();
        for (long left = Math.min(200_000, 1000L * movesPerRound); left > 0; left -= movesPerRound) {
            double temperature = costSpread * HOT * Math.pow(COLD / HOT, (double) round / (double) rounds);
            for (int move = 0; move < movesPerRound; move++) {
                tryMove(temperature * Tolerances.draw(random));
            }
            overloadPrice *= totals.overload() > 0 ? PRICE_STEP : 1 / PRICE_STEP;
            overloadPrice = Math.max(usualPrice / 1000, Math.min(usualPrice * 1000, overloadPrice));
            if (++round == rounds) {
                round = 0;
                rounds = Math.min(MOST_ROUNDS, 2 * rounds);
            }
        }
        return best.clone();
    }

    private void tryMove(double tolerance) {
        int task = random.nextInt(data.tasks());
        int partner = random.nextInt(4) == 0 ? -1 : random.nextInt(data.tasks());
        int from = totals.plan[task];
        int to = partner < 0 ? random.nextInt(data.agents()) : totals.plan[partner];
        if (from == to) {
            return;
        }
        long hopedCost = totals.hopedCostChange(task, to) + (partner < 0 ? 0 : totals.hopedCostChange(partner, from));
        long hopedOverload =
                totals.hopedOverloadChange(from, task, partner) + totals.hopedOverloadChange(to, partner, task);
        if (priced(hopedCost, hopedOverload) >= tolerance) {
            return;
        }
        long cost = totals.worstCost();
        long overload = totals.overload();
        exchange(task, to, partner, from);
        keepIfBest();
        if (priced(totals.worstCost() - cost, totals.overload() - overload) >= tolerance) {
            exchange(task, from, partner, to);
        }
    }

    private double priced(long cost, long overload) {
        return (double) cost + overloadPrice * (double) overload;
    }

    private void exchange(int task, int agent, int partner, int partnersAgent) {
        totals.move(task, agent);
        if (partner >= 0) {
            totals.move(partner, partnersAgent);
        }
    }

    private void keepIfBest() {
        if (totals.overload() < bestOverload || (totals.overload() == bestOverload && totals.worstCost() < bestCost)) {
            bestOverload = totals.overload();
            bestCost = totals.worstCost();
            System.arraycopy(totals.plan, 0, best, 0, best.length);
        }
    }
}
