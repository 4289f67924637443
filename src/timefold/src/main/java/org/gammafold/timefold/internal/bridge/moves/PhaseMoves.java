package org.gammafold.timefold.internal.bridge.moves;

import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import java.util.Iterator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps a search open for the length of a phase. It is the part of {@link PlanMoves} that every Timefold shares. */
final class PhaseMoves<P> {

    private final MoveSource<P> source;
    private @Nullable Supplier<PlanChange> search;

    PhaseMoves(MoveSource<P> source) {
        this.source = source;
    }

    void construct(InnerScoreDirector<P, ?> director) {
        source.construct(new WorkingPlan<>(director));
    }

    <M> Iterator<M> iterator(
            InnerScoreDirector<P, ?> director, RandomGenerator random, Function<PlanChange, M> asMove) {
        if (search == null) {
            search = source.open(new WorkingPlan<>(director), random.nextLong());
        }
        return Stream.generate(search).map(asMove).iterator();
    }

    void end() {
        search = null;
    }

    static UnsupportedOperationException noOriginalOrder() {
        return new UnsupportedOperationException("These moves have no original order. Use the selection order RANDOM.");
    }
}
