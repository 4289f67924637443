package org.gammafold.timefold.internal.model;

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
import org.gammafold.timefold.internal.bridge.Linkage;
import org.gammafold.timefold.internal.bridge.ModelShape;
import org.gammafold.timefold.internal.bridge.PlanScorer;
import org.gammafold.timefold.internal.bridge.ScoredPlan;
import org.gammafold.timefold.internal.context.SolveContext;
import org.gammafold.timefold.internal.terms.ConstraintSurvey;
import org.gammafold.timefold.internal.terms.GroupTotal;
import org.gammafold.timefold.internal.terms.RobustnessFact;
import org.gammafold.timefold.internal.terms.TermSum;

/** A user's Timefold model, which scores copies of plans under any robustness. Thread-safe. */
public final class UserModel<S> {

    private final SolverConfig config;
    private final Set<String> budgetNames = new TreeSet<>();
    private final ConstraintSurvey survey = new ConstraintSurvey();
    private final PlanScorer<S> timefold;
    private final RobustnessField field;

    public UserModel(SolverConfig config) {
        this.config = new SolverConfig(config);
        Linkage.requireMajorVersion();
        timefold = Linkage.checked(() -> new PlanScorer<>(survey.watch(() -> SolverFactory.<S>create(this.config))));
        Class<?> solutionClass = Objects.requireNonNull(config.getSolutionClass());
        field = new RobustnessField(solutionClass);
        budgetNames.addAll(survey.budgets());
        budgetNames.addAll(RobustnessFact.timeBudgets(solutionClass));
    }

    /** A copy, which the caller may change. */
    public SolverConfig config() {
        return new SolverConfig(config);
    }

    public Set<String> budgetNames() {
        return Collections.unmodifiableSet(budgetNames);
    }

    /** Whether some constraint has {@code atLeast}. */
    public boolean hasSupply() {
        return survey.hasSupply();
    }

    public Robustness robustnessOf(S plan) {
        return field.get(Objects.requireNonNull(plan, "The problem must not be null."));
    }

    public ModelShape shape() {
        return timefold.shape();
    }

    /** Scores a copy of the plan that carries this robustness. */
    public ScoredPlan<S> score(S plan, Robustness robustness) {
        return Linkage.checked(() -> {
            S copy = timefold.copy(plan);
            field.set(Objects.requireNonNull(copy), timefold.entities(copy), robustness);
            return timefold.score(copy);
        });
    }

    /** Scores a copy of the plan, and keeps the totals of its robust constraints, whose matches refer to that copy. */
    public Analysis<S> analyze(S plan, Robustness robustness) {
        var sums = new ArrayList<TermSum>();
        ScoredPlan<S> scored =
                SolveContext.current().withRecorder(TermSum.class, sums::add).run(() -> score(plan, robustness));
        return new Analysis<>(
                scored,
                sums.stream()
                        .filter(TermSum::isScored)
                        .map(TermSum::total)
                        .sorted(Comparator.comparing(total -> total.constraint().name()))
                        .toList());
    }

    /** A plan with the totals of its robust constraints. */
    public record Analysis<S>(ScoredPlan<S> scored, List<GroupTotal> totals) {}
}
