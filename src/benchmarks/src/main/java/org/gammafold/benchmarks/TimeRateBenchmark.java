package org.gammafold.benchmarks;

import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import org.gammafold.benchmarks.stock.MoveRate;
import org.gammafold.benchmarks.stock.StockLines;

/** Moves per second with uncertain times at Γ = 2, beside the same model with plain numbers. Argument: the rounds. */
public final class TimeRateBenchmark {

    private static final long MOVES = 150_000;

    private TimeRateBenchmark() {}

    public static void main(String[] args) {
        int rounds = args.length > 0 ? Integer.parseInt(args[0]) : 7;
        System.out.println("| Tasks | On each line | Nominal, moves/s | `UncertainTime` |\n| --- | --- | --- | --- |");
        for (int[] size : new int[][] {{100, 10}, {1000, 25}}) {
            double[] nominal = new double[rounds];
            double[] shares = new double[rounds];
            for (int round = -2; round < rounds; round++) { // The first two warm up, and are overwritten.
                int place = Math.max(0, round);
                nominal[place] = rate(StockLines.generate(size[0], size[1], false, round));
                shares[place] = rate(StockLines.generate(size[0], size[1], true, round)) / nominal[place];
            }
            System.out.printf(
                    "| %d | %d | %.0f | %.0f %% |%n",
                    size[0], size[1], MoveRate.median(nominal), 100 * MoveRate.median(shares));
        }
    }

    private static double rate(StockLines problem) {
        return MoveRate.of(
                StockLines.config().withTerminationConfig(new TerminationConfig().withMoveCountLimit(MOVES)), problem);
    }
}
