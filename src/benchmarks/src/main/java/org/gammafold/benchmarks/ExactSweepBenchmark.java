package org.gammafold.benchmarks;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.gammafold.cli.internal.input.RoutingRules;
import org.gammafold.core.Deadline;
import org.gammafold.core.Robustness;
import org.gammafold.exact.ExactOptions;
import org.gammafold.exact.Proof;
import org.gammafold.exact.Prover;
import org.gammafold.models.routing.RouteFormulation;
import org.gammafold.models.routing.RoutingPlan;
import org.gammafold.models.routing.RoutingPlans;
import org.gammafold.timefold.ExactMode;
import org.gammafold.timefold.RobustResult;
import org.gammafold.timefold.RobustSolver;

/** An exact sweep over Γ = 0..10 against the mean of those values proven one at a time. Argument: the data folder. */
public final class ExactSweepBenchmark {

    private static final List<Double> GAMMAS =
            IntStream.rangeClosed(0, 10).asDoubleStream().boxed().toList();

    private ExactSweepBenchmark() {}

    public static void main(String[] args) {
        Path data = Path.of(args.length > 0 ? args[0] : "../shared");
        System.out.println(
                "| Model | Setting | One Γ | Sweep | Ratio | One Γ, proof alone | Sweep, proof alone | Ratio |");
        System.out.println("| --- | --- | ---: | ---: | ---: | ---: | ---: | ---: |");
        for (RoutingRules rules : List.of(RoutingRules.LATENESS, RoutingRules.SOFT)) {
            RobustSolver<RoutingPlan> solver =
                    RoutingPlans.solver(rules.goal()).withExact(ExactMode.PROVE).withTimeLimit(Duration.ofSeconds(60));
            solve(solver, new PaperSetting(data, "c102", 10, 2).problem(rules, 0), GAMMAS); // Warms up.
            // With three vehicles nobody is late in the soft rc102, which leaves nothing to prove.
            for (PaperSetting setting : List.of(
                    new PaperSetting(data, "r101", 10, 1),
                    new PaperSetting(data, "r102", 10, 2),
                    new PaperSetting(data, "rc102", 10, rules == RoutingRules.SOFT ? 1 : 3))) {
                System.out.printf(
                        "| %s | %s | %s | %s |%n",
                        rules.name().toLowerCase(Locale.ROOT),
                        setting,
                        compare(1, gammas -> solve(solver, setting.problem(rules, 0), gammas)),
                        compare(4, gammas -> prove(rules, setting.problem(rules, 0), gammas)));
            }
        }
    }

    /** Takes the least of some rounds, so that Java's compiling does not count against whichever runs first. */
    private static String compare(int rounds, Consumer<List<Double>> run) {
        double one = Double.POSITIVE_INFINITY;
        double all = Double.POSITIVE_INFINITY;
        for (int round = 0; round < rounds; round++) {
            long began = System.nanoTime();
            GAMMAS.forEach(gamma -> run.accept(List.of(gamma)));
            long between = System.nanoTime();
            run.accept(GAMMAS);
            all = Math.min(all, (System.nanoTime() - between) / 1e6);
            one = Math.min(one, (between - began) / 1e6 / GAMMAS.size());
        }
        return String.format(Locale.ROOT, "%.0f ms | %.0f ms | %.1f", one, all, all / one);
    }

    private static void solve(RobustSolver<RoutingPlan> solver, RoutingPlan problem, List<Double> gammas) {
        for (RobustResult<RoutingPlan> result : solver.sweep(problem, gammas).results()) {
            requireProven(result.proof());
        }
    }

    /** Without Timefold's first search, which a sweep pays for only once and which would flatter it. */
    private static void prove(RoutingRules rules, RoutingPlan problem, List<Double> gammas) {
        List<Robustness> sweep = gammas.stream().map(Robustness::gamma).toList();
        try (Prover<RoutingPlan> prover = RouteFormulation.of(RoutingPlans.routing(rules.goal()))
                .prover(new ExactOptions(ExactOptions.AUTO, 1, 0))) {
            prover.expect(sweep);
            sweep.forEach(robustness ->
                    requireProven(prover.prove(problem, OptionalLong.empty(), robustness, Deadline.none())));
        }
    }

    private static void requireProven(Proof proof) {
        if (proof.outcome() != Proof.Outcome.PROVEN) {
            throw new IllegalStateException("A value was not proven: " + proof.note());
        }
    }
}
