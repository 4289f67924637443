package org.gammafold.benchmarks;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.gammafold.benchmarks.stock.MoveRate;
import org.gammafold.benchmarks.stock.StockRouting;
import org.gammafold.core.Robustness;
import org.gammafold.core.set.UncertaintySet;

/** Moves per second under every uncertainty set, beside the plain budget's. Arguments: the number of terms, and the rounds. */
public final class SetRateBenchmark {

    /** The deviations of the stock model reach about 2,000. */
    private static final long UNIT = 20;

    private SetRateBenchmark() {}

    public static void main(String[] args) {
        int size = args.length > 0 ? Integer.parseInt(args[0]) : 100;
        int rounds = args.length > 1 ? Integer.parseInt(args[1]) : 5;
        Map<String, UncertaintySet> sets = SetSamples.all(UNIT);
        var rates = new LinkedHashMap<String, double[]>();
        for (int round = -1; round < rounds; round++) { // Round -1 warms up, and is overwritten.
            for (var set : sets.entrySet()) {
                StockRouting problem = StockRouting.generate(size, Robustness.of(set.getValue()), round)
                        .dealt();
                rates.computeIfAbsent(set.getKey(), name -> new double[rounds])[Math.max(0, round)] =
                        MoveRate.of(StockRouting.Protected.class, problem, Duration.ofSeconds(1));
            }
        }
        double budget = MoveRate.median(rates.values().iterator().next());
        System.out.println("| Set | Moves/s, " + size + " terms | Of the budget's |\n| --- | ---: | ---: |");
        rates.forEach((name, rate) -> System.out.printf(
                Locale.ROOT,
                "| %s | %.0f | %.0f %% |%n",
                name,
                MoveRate.median(rate),
                100 * MoveRate.median(rate) / budget));
    }
}
