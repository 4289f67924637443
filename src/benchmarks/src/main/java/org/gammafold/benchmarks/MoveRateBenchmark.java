package org.gammafold.benchmarks;

import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.gammafold.benchmarks.stock.MoveRate;
import org.gammafold.benchmarks.stock.StockRouting;
import org.gammafold.core.Robustness;

/** Moves per second of the robust constraint, beside the nominal one and a hand-written sort. Argument: the rounds. */
public final class MoveRateBenchmark {

    private static final List<Class<? extends ConstraintProvider>> VARIANTS =
            List.of(StockRouting.Nominal.class, StockRouting.Protected.class, StockRouting.Sorted.class);

    /** Early moves are dearer, as most are accepted, so both constraints get the same number. The sort gets two seconds. */
    private static final long MOVES = 750_000;

    private MoveRateBenchmark() {}

    public static void main(String[] args) {
        int rounds = args.length > 0 ? Integer.parseInt(args[0]) : 5;
        System.out.println(
                "| Terms | Nominal, moves/s | `Robust.terms` | `toList` and sort |\n| --- | --- | --- | --- |");
        for (int size : new int[] {100, 1000}) {
            double[][] rates = new double[VARIANTS.size()][rounds];
            for (int round = -1; round < rounds; round++) { // Round -1 warms up, and is overwritten.
                for (int variant = 0; variant < rates.length; variant++) {
                    StockRouting problem = StockRouting.generate(size, Robustness.gamma(size / 20.0), round)
                            .dealt();
                    rates[variant][Math.max(0, round)] = MoveRate.of(
                            VARIANTS.get(variant),
                            problem,
                            new TerminationConfig()
                                    .withMoveCountLimit(MOVES)
                                    .withSpentLimit(Duration.ofSeconds(variant == 2 ? 2 : 60)));
                }
            }
            System.out.printf(
                    "| %d | %.0f | %.0f %% | %.0f %% |%n",
                    size, MoveRate.median(rates[0]), percent(rates[1], rates[0]), percent(rates[2], rates[0]));
        }
    }

    private static double percent(double[] rates, double[] nominal) {
        return 100
                * MoveRate.median(IntStream.range(0, rates.length)
                        .mapToDouble(round -> rates[round] / nominal[round])
                        .toArray());
    }
}
