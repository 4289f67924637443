package org.gammafold.timefold.internal.bridge;

import ai.timefold.solver.core.api.domain.common.Lookup;
import ai.timefold.solver.core.impl.domain.variable.descriptor.ListVariableDescriptor;
import ai.timefold.solver.core.impl.heuristic.move.AbstractSelectorBasedMove;
import ai.timefold.solver.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;
import ai.timefold.solver.core.impl.heuristic.selector.move.generic.list.SelectorBasedListChangeMove;
import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import ai.timefold.solver.core.impl.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.score.director.VariableDescriptorAwareScoreDirector;
import ai.timefold.solver.core.preview.api.move.Move;
import java.util.Iterator;
import java.util.random.RandomGenerator;

/** Hands the moves of {@link ShortShifts} to Timefold 2. It is public because Timefold creates it by reflection. */
public final class ShortShiftMoves<S> extends ShortShifts<S, Move<S>> implements MoveIteratorFactory<S, Move<S>> {

    @Override
    public void phaseStarted(ScoreDirector<S> director) {
        start((InnerScoreDirector<S, ?>) director);
    }

    @Override
    public long getSize(ScoreDirector<S> director) {
        return Integer.MAX_VALUE;
    }

    @Override
    public Iterator<Move<S>> createOriginalMoveIterator(ScoreDirector<S> director) {
        throw new UnsupportedOperationException("Short shifts have only a random order.");
    }

    @Override
    public Iterator<Move<S>> createRandomMoveIterator(ScoreDirector<S> director, RandomGenerator random) {
        return moves(random);
    }

    @Override
    Move<S> shift(ListVariableDescriptor<S> variable, Object entity, int from, int to) {
        return new SelectorBasedListChangeMove<>(variable, entity, from, entity, to);
    }

    @Override
    Move<S> pause() {
        return new Pause<>();
    }

    private static final class Pause<S> extends AbstractSelectorBasedMove<S> {

        @Override
        protected void execute(VariableDescriptorAwareScoreDirector<S> director) {}

        @Override
        public Move<S> rebase(Lookup lookup) {
            return this;
        }
    }
}
