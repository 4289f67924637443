package org.gammafold.timefold.internal.bridge;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.domain.variable.descriptor.ListVariableDescriptor;
import ai.timefold.solver.core.impl.heuristic.move.AbstractMove;
import ai.timefold.solver.core.impl.heuristic.move.Move;
import ai.timefold.solver.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;
import ai.timefold.solver.core.impl.heuristic.selector.move.generic.list.ListChangeMove;
import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import java.util.Iterator;
import java.util.Random;

/** Hands the moves of {@link ShortShifts} to Timefold 1. It is public because Timefold creates it by reflection. */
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
    public Iterator<Move<S>> createRandomMoveIterator(ScoreDirector<S> director, Random random) {
        return moves(random);
    }

    @Override
    Move<S> shift(ListVariableDescriptor<S> variable, Object entity, int from, int to) {
        return new ListChangeMove<>(variable, entity, from, entity, to);
    }

    @Override
    Move<S> pause() {
        return new Pause<>();
    }

    private static final class Pause<S> extends AbstractMove<S> {

        @Override
        public boolean isMoveDoable(ScoreDirector<S> director) {
            return true;
        }

        @Override
        @SuppressWarnings("removal") // OptaPlanner, which is built from this file too, needs it.
        protected AbstractMove<S> createUndoMove(ScoreDirector<S> director) {
            return this;
        }

        @Override
        protected void doMoveOnGenuineVariables(ScoreDirector<S> director) {}

        @Override
        public Move<S> rebase(ScoreDirector<S> director) {
            return this;
        }
    }
}
