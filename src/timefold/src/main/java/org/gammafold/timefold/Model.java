package org.gammafold.timefold;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.gammafold.core.Robustness;
import org.gammafold.timefold.internal.RobustnessFact;

/** A user's Timefold model, which scores copies of plans under any robustness. Thread-safe. */
final class Model<S> {

    private static final Robustness NOTHING_GOES_WRONG = Robustness.gamma(0);

    private final SolverConfig config;
    private final Set<String> budgetNames = new TreeSet<>();
    private final TimefoldInternals<S> timefold;
    private final RobustnessField field;

    Model(SolverConfig config) {
        this.config = new SolverConfig(config);
        timefold = new TimefoldInternals<>(
                RobustnessFact.collectingBudgets(budgetNames, () -> SolverFactory.<S>create(this.config)));
        field = new RobustnessField(Objects.requireNonNull(config.getSolutionClass()));
    }

    /** A copy, which the caller may change. */
    SolverConfig config() {
        return new SolverConfig(config);
    }

    Set<String> budgetNames() {
        return Collections.unmodifiableSet(budgetNames);
    }

    Robustness robustnessOf(S plan) {
        return field.get(Objects.requireNonNull(plan, "The problem must not be null."));
    }

    int entityCount(S plan) {
        return timefold.entityCount(plan);
    }

    /** Scores a copy of the plan that carries this robustness. */
    Scored<S> score(S plan, Robustness robustness) {
        S copy = timefold.copy(plan);
        field.set(Objects.requireNonNull(copy), robustness);
        return timefold.score(copy);
    }

    /** Reports on a copy of the plan. */
    Reported<S> report(S plan, Robustness robustness) {
        var sums = new ArrayList<TermSum>();
        Scored<S> worst = TermSum.RECORDED.during(sums, () -> score(plan, robustness));
        Scored<S> nominal = score(plan, NOTHING_GOES_WRONG);
        List<ConstraintWorstCase> constraints = sums.stream()
                .filter(TermSum::isScored)
                .map(TermSum::report)
                .sorted(Comparator.comparing(ConstraintWorstCase::constraint))
                .toList();
        return new Reported<>(
                worst.plan(),
                new WorstCaseReport(
                        worst.feasible(),
                        nominal.cost(),
                        worst.cost(),
                        nominal.score().toString(),
                        worst.score().toString(),
                        constraints));
    }

    /** A report with the copy of the plan to whose entities its matches refer. */
    record Reported<S>(S plan, WorstCaseReport report) {}
}
