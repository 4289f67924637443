package org.gammafold.benchmarks;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.gammafold.core.Deadline;
import org.gammafold.exact.maxima.MaximaResult;
import org.gammafold.exact.maxima.Method;

/** Table 3 of Gorissen and den Hertog, beside ours. The argument is the most seconds for each method (120). */
public final class PaperInventoryBenchmark {

    /** A row of the paper's table: a method's own value, and the true value of the plan that it returned. */
    private record Published(Method method, double own, double trueValue) {}

    /** The paper stops its cuts at this gap. */
    private static final double GAP = 0.1;

    private static final List<Published> TABLE = List.of(
            new Published(Method.SEPARATE, 120, 94.641),
            new Published(Method.AFFINE, 120, 93.315),
            new Published(Method.groups(2), 107.627, 77.957),
            new Published(Method.groups(3), 94.456, 66.637),
            new Published(Method.groups(4), 83.631, 58.140),
            new Published(Method.groups(6), 68.613, 54.162),
            new Published(Method.COMBINATIONS, 48.750, 48.750),
            new Published(Method.VERTEX_CUTS.withGap(GAP), 48.749, 48.796),
            new Published(Method.COMBINATION_CUTS.withGap(GAP), 48.752, 48.802),
            new Published(Method.BOTH_CUTS.withGap(GAP), 48.755, 48.798));

    private PaperInventoryBenchmark() {}

    public static void main(String[] args) {
        Duration limit = Duration.ofSeconds(args.length > 0 ? Long.parseLong(args[0]) : 120);
        PaperInventory inventory = PaperInventory.of(0);
        System.out.println(
                "| Method | Own value | The paper's | True value | The paper's |\n| --- | ---: | ---: | ---: | ---: |");
        System.out.printf(
                Locale.ROOT, "| Trusting the forecast | | | %.3f | 509.903 |%n", inventory.trustingTheForecast());
        for (Published row : TABLE) {
            MaximaResult result = inventory.solve(row.method(), Deadline.after(limit));
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %s | %.3f | %s | %.3f |%n",
                    row.method(),
                    shown(result.ownValue()),
                    row.own(),
                    shown(result.trueValue()),
                    row.trueValue());
        }
    }

    private static String shown(OptionalDouble value) {
        return value.isPresent() ? String.format(Locale.ROOT, "%.3f", value.getAsDouble()) : "not in time";
    }
}
