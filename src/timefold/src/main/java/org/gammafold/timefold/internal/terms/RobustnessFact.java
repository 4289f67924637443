package org.gammafold.timefold.internal.terms;

import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.bi.BiConstraintStream;
import ai.timefold.solver.core.api.score.stream.tri.TriConstraintStream;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import java.util.Set;
import java.util.function.Supplier;
import org.gammafold.core.Robustness;
import org.gammafold.timefold.internal.context.SolveContext;
import org.jspecify.annotations.Nullable;

/**
 * Joins streams to the solution's {@link Robustness}. A match is kept when there is no such fact, as in a {@code
 * ConstraintVerifier} test that gives only entities, because a plain join would silently score nothing.
 */
public final class RobustnessFact {

    private RobustnessFact() {}

    /** Adds the fact to each match, or else the configured robustness. */
    public static <A> BiConstraintStream<A, Robustness> join(
            UniConstraintStream<A> stream, String constraint, @Nullable String budget) {
        var fact = fact(stream.getConstraintFactory(), constraint, budget);
        return stream.join(fact).concat(stream.ifNotExists(fact), unused -> Robustness.configured());
    }

    /** Adds the fact to each match, or else null. */
    public static <A, B> TriConstraintStream<A, B, Robustness> joinOrNull(
            BiConstraintStream<A, B> stream, String constraint, @Nullable String budget) {
        var fact = fact(stream.getConstraintFactory(), constraint, budget);
        return stream.join(fact).concat(stream.ifNotExists(fact));
    }

    /** Runs something that defines constraints, and adds the budgets that they name to the given set. */
    public static <T> T collectingBudgets(Set<String> names, Supplier<T> definition) {
        return SolveContext.current()
                .withRecorder(BudgetUse.class, use -> names.add(use.name()))
                .run(definition);
    }

    /** The message for a solution class without the fact. */
    public static String missingField(String whoNeedsIt) {
        return """
                %s needs a Robustness in the planning solution, which has none.
                Add this field, with a getter, to the @PlanningSolution class:
                    @ProblemFactProperty
                    private Robustness robustness = Robustness.configured();""".formatted(whoNeedsIt);
    }

    private record BudgetUse(String name) {}

    private static UniConstraintStream<Robustness> fact(
            ConstraintFactory factory, String constraint, @Nullable String budget) {
        if (budget != null) {
            SolveContext.current().record(new BudgetUse(budget));
        }
        try {
            return factory.forEach(Robustness.class);
        } catch (IllegalArgumentException notAFact) {
            throw new IllegalStateException(missingField("The constraint \"" + constraint + "\""), notAFact);
        }
    }
}
