package org.gammafold.timefold.internal.terms;

import ai.timefold.solver.core.api.function.ToLongTriFunction;
import ai.timefold.solver.core.api.function.TriFunction;
import ai.timefold.solver.core.api.score.Score;
import ai.timefold.solver.core.api.score.stream.tri.TriConstraintBuilder;
import ai.timefold.solver.core.api.score.stream.tri.TriConstraintStream;
import java.util.Collection;

/** Gives a stream a {@code long} match weight on Timefold 2, all of whose whole scores are long. */
public final class Impacts {

    private Impacts() {}

    /** A reward's match weight may be negative; a penalty's may not. */
    public static <A, B, C, W extends Score<W>> TriConstraintBuilder<A, B, C, W> of(
            TriConstraintStream<A, B, C> stream,
            W weight,
            boolean reward,
            ToLongTriFunction<A, B, C> weigher,
            String constraint) {
        return reward ? stream.impact(weight, weigher) : stream.penalize(weight, weigher);
    }

    /** Timefold 2 has no indictments. */
    public static <A, B, C, W extends Score<W>> TriConstraintBuilder<A, B, C, W> indict(
            TriConstraintBuilder<A, B, C, W> builder, TriFunction<A, B, C, Collection<Object>> objects) {
        return builder;
    }
}
