package org.gammafold.benchmarks;

import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import java.time.Duration;
import java.util.List;
import org.gammafold.benchmarks.stock.MoveRate;
import org.gammafold.benchmarks.stock.StockRouting;
import org.gammafold.core.Robustness;

/** Moves per second of the robust constraint, beside the nominal one and a hand-written sort. Argument: the rounds. */
public final class MoveRateBenchmark {

    private static final List<Class<? extends ConstraintProvider>> VARIANTS =
            List.of(StockRouting.Nominal.class, StockRouting.Protected.class, StockRouting.Sorted.class);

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
                    rates[variant][Math.max(0, round)] =
                            MoveRate.of(VARIANTS.get(variant), problem, Duration.ofSeconds(2));
                }
            }
            double nominal = MoveRate.median(rates[0]);
            System.out.printf(
                    "| %d | %.0f | %.0f %% | %.0f %% |%n",
                    size,
                    nominal,
                    100 * MoveRate.median(rates[1]) / nominal,
                    100 * MoveRate.median(rates[2]) / nominal);
        }
    }
}
