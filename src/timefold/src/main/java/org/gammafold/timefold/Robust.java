package org.gammafold.timefold;

import ai.timefold.solver.core.api.function.ToLongQuadFunction;
import ai.timefold.solver.core.api.function.ToLongTriFunction;
import ai.timefold.solver.core.api.score.stream.bi.BiConstraintStream;
import ai.timefold.solver.core.api.score.stream.quad.QuadConstraintStream;
import ai.timefold.solver.core.api.score.stream.tri.TriConstraintStream;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import ai.timefold.solver.core.api.solver.change.ProblemChange;
import java.util.Objects;
import java.util.function.ToLongBiFunction;
import java.util.function.ToLongFunction;
import org.gammafold.core.Robustness;
import org.gammafold.timefold.internal.bridge.Hooks;
import org.gammafold.timefold.internal.model.RobustnessField;

/**
 * Turns a constraint stream into a constraint that is scored at its worst case.
 *
 * <pre>{@code
 * Robust.terms(factory.forEach(Visit.class), Visit::lateness, Visit::latenessIfDueEarly)
 *         .penalize(HardSoftLongScore.ONE_SOFT)
 *         .asConstraint("Lateness");
 * }</pre>
 *
 * <p>Each match is a term with two values: as planned, and if it goes wrong. The second is the whole value, not the
 * difference: no less than the first for a penalty or {@code atMost}, and no more for a reward or {@code atLeast}.
 * The solution's {@link
 * Robustness} says how many terms may go wrong together, and the score counts those that hurt most.
 */
public final class Robust {

    private Robust() {}

    /** One term for each match of a stream of single objects. */
    public static <A> UniTerms<A> terms(
            UniConstraintStream<A> stream, ToLongFunction<A> nominal, ToLongFunction<A> worst) {
        return new UniTerms<>(stream, nominal, worst);
    }

    /** One term for each match of a stream of pairs. */
    public static <A, B> BiTerms<A, B> terms(
            BiConstraintStream<A, B> stream, ToLongBiFunction<A, B> nominal, ToLongBiFunction<A, B> worst) {
        return new BiTerms<>(stream, nominal, worst);
    }

    /** One term for each match of a stream of triples. */
    public static <A, B, C> TriTerms<A, B, C> terms(
            TriConstraintStream<A, B, C> stream, ToLongTriFunction<A, B, C> nominal, ToLongTriFunction<A, B, C> worst) {
        return new TriTerms<>(stream, nominal, worst);
    }

    /** One term for each match of a stream of quadruples. */
    public static <A, B, C, D> QuadTerms<A, B, C, D> terms(
            QuadConstraintStream<A, B, C, D> stream,
            ToLongQuadFunction<A, B, C, D> nominal,
            ToLongQuadFunction<A, B, C, D> worst) {
        return new QuadTerms<>(stream, nominal, worst);
    }

    /**
     * A change of Γ for a running solver, as in {@code solverManager.addProblemChange(id, Robust.changeTo(robustness))}.
     * Robust constraints and shadow variables follow at once.
     */
    public static <S> ProblemChange<S> changeTo(Robustness robustness) {
        Objects.requireNonNull(robustness, "robustness");
        return (plan, director) -> {
            var field = new RobustnessField(plan.getClass());
            Hooks.changeAndRefresh(plan, director, entities -> field.set(plan, entities, robustness));
        };
    }
}
