package org.gammafold.models.assignment.internal.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.gammafold.core.set.UncertaintySet;
import org.gammafold.models.assignment.internal.problem.TaskData;

/**
 * Shifts a task to another agent, or swaps two. It may overload agents, at a price that rises while the plan is
 * overloaded and falls while it is not.
 */
public final class TaskExchanges implements AnnealedMoves {

    // Temperatures, as shares of the spread of a task's costs.
    private static final double HOT = 0.15;
    private static final double COLD = 0.02;

    private static final double PRICE_STEP = 1.02;
    private static final long MOVES_PER_TASK = 4;
    private static final int WORK_PER_MOVE = 10;

    private final TaskData data;
    private final TaskTotals totals;
    private final double costSpread;
    private final double usualPrice;

    private int[] best;
    private long bestOverload;
    private long bestCost;

    private double overloadPrice;

    public TaskExchanges(TaskData data, UncertaintySet costSet, UncertaintySet loadSet, int[] start) {
        this.data = data;
        totals = new TaskTotals(data, costSet, loadSet, start);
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
    public long movesPerSweep() {
        return MOVES_PER_TASK * data.tasks();
    }

    @Override
    public int firstStageWork() {
        return 10 * WORK_PER_MOVE;
    }

    @Override
    public double startRun(SplittableRandom random) {
        return HOT * costSpread;
    }

    @Override
    public double coldest() {
        return COLD * costSpread;
    }

    @Override
    public long sweep(Temperature temperature, SplittableRandom random) {
        for (long move = movesPerSweep(); move > 0; move--) {
            tryMove(temperature, random);
        }
        overloadPrice *= totals.overload() > 0 ? PRICE_STEP : 1 / PRICE_STEP;
        overloadPrice = Math.max(usualPrice / 1000, Math.min(usualPrice * 1000, overloadPrice));
        return WORK_PER_MOVE * movesPerSweep();
    }

    /** The price on overload keeps the plan moving, so a run always cools to the end. */
    @Override
    public boolean endStage() {
        return true;
    }

    @Override
    public int[] best() {
        return best.clone();
    }

    private void tryMove(Temperature temperature, SplittableRandom random) {
        double tolerance = temperature.drawTolerance(random);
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
        double change = priced(totals.worstCost() - cost, totals.overload() - overload);
        if (change < tolerance) {
            temperature.noteMove(change);
        } else {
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
