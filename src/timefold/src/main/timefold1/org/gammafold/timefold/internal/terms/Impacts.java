package org.gammafold.timefold.internal.terms;

import ai.timefold.solver.core.api.function.ToIntTriFunction;
import ai.timefold.solver.core.api.function.ToLongTriFunction;
import ai.timefold.solver.core.api.function.TriFunction;
import ai.timefold.solver.core.api.score.Score;
import ai.timefold.solver.core.api.score.stream.tri.TriConstraintBuilder;
import ai.timefold.solver.core.api.score.stream.tri.TriConstraintStream;
import java.util.Collection;

/** Gives a stream a {@code long} match weight on Timefold 1, which has int and long scores. */
public final class Impacts {

    private Impacts() {}

    /** A reward's match weight may be negative; a penalty's may not. */
    public static <A, B, C, W extends Score<W>> TriConstraintBuilder<A, B, C, W> of(
            TriConstraintStream<A, B, C> stream,
            W weight,
            boolean reward,
            ToLongTriFunction<A, B, C> weigher,
            String constraint) {
        if (!(weight.toLevelNumbers()[0] instanceof Integer)) {
            return reward ? stream.impactLong(weight, weigher) : stream.penalizeLong(weight, weigher);
        }
        ToIntTriFunction<A, B, C> narrow = (a, b, c) -> toInt(weigher.applyAsLong(a, b, c), constraint);
        return reward ? stream.impact(weight, narrow) : stream.penalize(weight, narrow);
    }

    private static int toInt(long value, String constraint) {
        if (value != (int) value) {
            throw new IllegalStateException("""
                    The worst case (%d) of constraint "%s" overflows an int score.
                    Use a long score, such as HardSoftLongScore, or coarser units.""".formatted(value, constraint));
        }
        return (int) value;
    }

    /** Sets the objects that Timefold blames for a match. */
    public static <A, B, C, W extends Score<W>> TriConstraintBuilder<A, B, C, W> indict(
            TriConstraintBuilder<A, B, C, W> builder, TriFunction<A, B, C, Collection<Object>> objects) {
        return builder.indictWith(objects);
    }
}
