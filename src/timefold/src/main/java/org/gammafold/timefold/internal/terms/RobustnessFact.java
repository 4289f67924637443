package org.gammafold.timefold.internal.terms;

import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.bi.BiConstraintStream;
import ai.timefold.solver.core.api.score.stream.tri.TriConstraintStream;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.WeakHashMap;
import org.gammafold.core.Robustness;
import org.gammafold.core.TimeBudgets;
import org.gammafold.core.internal.BudgetNames;
import org.gammafold.timefold.internal.bridge.Hooks;
import org.gammafold.timefold.internal.bridge.Linkage;
import org.jspecify.annotations.Nullable;

/**
 * Joins streams to the solution's {@link Robustness}. A match is kept when there is no such fact, as in a {@code
 * ConstraintVerifier} test that gives only entities, because a plain join would silently score nothing.
 */
public final class RobustnessFact {

    /** The budgets of all the constraints of one solver, which is known by its factory. */
    private static final Map<ConstraintFactory, Set<String>> BUDGETS = Collections.synchronizedMap(new WeakHashMap<>());

    private RobustnessFact() {}

    /** Adds the fact to each match, or else the configured robustness. */
    public static <A> BiConstraintStream<A, Robustness> join(
            UniConstraintStream<A> stream, String constraint, @Nullable String budget) {
        return Joins.orConfigured(stream, fact(stream.getConstraintFactory(), constraint, budget));
    }

    /** Adds the fact to each match, or else null. */
    public static <A, B> TriConstraintStream<A, B, Robustness> joinOrNull(
            BiConstraintStream<A, B> stream, String constraint, @Nullable String budget) {
        return Joins.orNull(stream, fact(stream.getConstraintFactory(), constraint, budget));
    }

    /** The budgets that a solution class declares for its uncertain times. */
    public static List<String> timeBudgets(Class<?> solutionClass) {
        TimeBudgets declared = solutionClass.getAnnotation(TimeBudgets.class);
        return declared == null ? List.of() : List.of(declared.value());
    }

    /** The message for a solution class without the fact. */
    public static String missingField(String whoNeedsIt) {
        return """
                %s needs a Robustness in the planning solution, which has none.
                Add this field, with a getter, to the @PlanningSolution class:
                    @ProblemFactProperty
                    private Robustness robustness = Robustness.configured();""".formatted(whoNeedsIt);
    }

    private static UniConstraintStream<Robustness> fact(
            ConstraintFactory factory, String constraint, @Nullable String budget) {
        if (budget != null) {
            ConstraintSurvey.noteBudget(budget);
        }
        Linkage.requireMajorVersion();
        try {
            return checkingBudgets(factory, budget);
        } catch (IllegalArgumentException notAFact) {
            throw new IllegalStateException(missingField("The constraint \"" + constraint + "\""), notAFact);
        }
    }

    /** A plain Timefold solver calls nothing else of this library, so the stream itself refuses a misspelt budget. */
    private static UniConstraintStream<Robustness> checkingBudgets(ConstraintFactory factory, @Nullable String budget) {
        UniConstraintStream<Robustness> facts = Joins.facts(factory);
        Optional<Class<?>> solutionClass = Hooks.solutionClassOfSolver(factory);
        if (solutionClass.isEmpty()) {
            return facts;
        }
        Set<String> used = BUDGETS.computeIfAbsent(factory, unused -> new TreeSet<>(timeBudgets(solutionClass.get())));
        if (budget != null) {
            used.add(budget);
        }
        return facts.filter(robustness -> {
            BudgetNames.check(robustness.budgets().keySet(), used);
            return true;
        });
    }
}
