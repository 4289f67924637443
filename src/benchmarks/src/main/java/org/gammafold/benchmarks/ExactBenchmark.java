package org.gammafold.benchmarks;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.gammafold.benchmarks.stock.MoveRate;
import org.gammafold.cli.internal.input.RoutingRules;
import org.gammafold.core.Deadline;
import org.gammafold.core.set.Budget;
import org.gammafold.exact.ExactOptions;
import org.gammafold.exact.linear.DueTimeEnumeration;
import org.gammafold.exact.linear.LinearSolver;
import org.gammafold.exact.linear.Solution;
import org.gammafold.models.routing.RoutingPlan;
import org.gammafold.models.routing.RoutingPlans;
import org.gammafold.timefold.RobustResult;
import org.gammafold.timefold.RobustSolver;

/**
 * Our proof against the paper's formulation with its 2m + 1 subproblems, at Γ = 1 and both without a starting plan.
 * Arguments: the data folder, and the instances to run if not all.
 */
public final class ExactBenchmark {

    private static final Duration CAP = Duration.ofSeconds(60);
    private static final int WARM_UPS = 1000;
    private static final int ROUNDS = 51;
    private static final String BACKEND = "ortools";

    private ExactBenchmark() {}

    public static void main(String[] args) {
        Path data = Path.of(args.length > 0 ? args[0] : "../shared");
        List<String> only = List.of(args).subList(Math.min(1, args.length), args.length);
        int threads = Runtime.getRuntime().availableProcessors();
        LinearSolver backend = LinearSolver.of(new ExactOptions(BACKEND, threads, 0));
        RobustSolver<RoutingPlan> ours = RoutingPlans.solver(RoutingRules.LATENESS.goal())
                .withBackend(BACKEND)
                .withThreads(threads);

        // Loads the native library and lets Java compile both paths, on an instance that is not measured.
        PaperFormulation.enumeration(new PaperSetting(data, "rc101", 5, 2), backend)
                .solve(new Budget(1), Deadline.after(CAP));
        for (int round = 0; round < WARM_UPS; round++) {
            ours.verify(new PaperSetting(data, "rc101", 9, 1 + round % 3).problem(RoutingRules.LATENESS, 1));
        }

        System.out.println("| Setting | Optimum | Ours | The paper's formulation | Speed-up |");
        System.out.println("| --- | ---: | ---: | ---: | ---: |");
        // From the paper's easiest setting to its hardest.
        for (PaperSetting setting : List.of(
                new PaperSetting(data, "c101", 8, 2),
                new PaperSetting(data, "r102", 8, 1),
                new PaperSetting(data, "c102", 8, 3),
                new PaperSetting(data, "r101", 10, 2),
                new PaperSetting(data, "rc102", 10, 3))) {
            if (only.isEmpty() || only.contains(setting.name())) {
                compare(setting, ours, backend);
            }
        }
    }

    /** One run of a few milliseconds is mostly noise. Each round proves afresh. */
    private static double medianSeconds(Runnable proof) {
        double[] seconds = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            long began = System.nanoTime();
            proof.run();
            seconds[round] = (System.nanoTime() - began) / 1e9;
        }
        return MoveRate.median(seconds);
    }

    private static void compare(PaperSetting setting, RobustSolver<RoutingPlan> ours, LinearSolver backend) {
        RoutingPlan problem = setting.problem(RoutingRules.LATENESS, 1);
        RobustResult<RoutingPlan> result = ours.verify(problem);
        double ourSeconds = medianSeconds(() -> ours.verify(problem));

        DueTimeEnumeration enumeration = PaperFormulation.enumeration(setting, backend);
        long began = System.nanoTime();
        Solution paper = enumeration.solve(new Budget(1), Deadline.after(CAP));
        double paperSeconds = (System.nanoTime() - began) / 1e9;

        long optimum = result.report().worstCost();
        boolean solved = paper.status() == Solution.Status.OPTIMAL;
        if (result.status() != RobustResult.Status.OPTIMAL || (solved && Math.round(paper.objective()) != optimum)) {
            throw new IllegalStateException(
                    "On " + setting + " the two do not prove the same optimum: " + result.proof());
        }
        String capped = "cap hit in subproblem %d of %d".formatted(enumeration.solves(), 2 * setting.customers() + 1);
        System.out.printf(
                Locale.ROOT,
                "| %s | %.1f | %.1f ms | %.1f s%s | %s%.0f |%n",
                setting,
                optimum / 10.0,
                1000 * ourSeconds,
                paperSeconds,
                solved ? "" : ", " + capped,
                solved ? "" : "over ",
                paperSeconds / ourSeconds);
    }
}
