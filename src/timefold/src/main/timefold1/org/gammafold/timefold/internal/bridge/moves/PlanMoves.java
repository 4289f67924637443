package org.gammafold.timefold.internal.bridge.moves;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import ai.timefold.solver.core.impl.heuristic.move.AbstractMove;
import ai.timefold.solver.core.impl.heuristic.move.Move;
import ai.timefold.solver.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;
import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import ai.timefold.solver.core.impl.score.director.VariableDescriptorAwareScoreDirector;
import java.util.Collection;
import java.util.Iterator;
import java.util.Random;
import java.util.function.BooleanSupplier;

/** A {@link MoveSource} as a move factory and as a custom phase of Timefold 1. */
public abstract class PlanMoves<P> implements MoveIteratorFactory<P, Move<P>>, PhaseCommand<P> {

    private final PhaseMoves<P> moves;

    protected PlanMoves(MoveSource<P> source) {
        moves = new PhaseMoves<>(source);
    }

    @Override
    public final void changeWorkingSolution(ScoreDirector<P> director, BooleanSupplier isPhaseTerminated) {
        moves.construct((InnerScoreDirector<P, ?>) director);
    }

    @Override
    public final void phaseEnded(ScoreDirector<P> director) {
        moves.end();
    }

    @Override
    public final long getSize(ScoreDirector<P> director) {
        return Integer.MAX_VALUE;
    }

    @Override
    public final Iterator<Move<P>> createOriginalMoveIterator(ScoreDirector<P> director) {
        throw PhaseMoves.noOriginalOrder();
    }

    @Override
    public final Iterator<Move<P>> createRandomMoveIterator(ScoreDirector<P> director, Random random) {
        return moves.iterator((InnerScoreDirector<P, ?>) director, random, ChangeMove::new);
    }

    private static final class ChangeMove<P> extends AbstractMove<P> {

        private final PlanChange change;

        ChangeMove(PlanChange change) {
            this.change = change;
        }

        /** Even if it changes nothing, so that the step ends and step limits are reached. */
        @Override
        public boolean isMoveDoable(ScoreDirector<P> director) {
            return true;
        }

        @Override
        protected void doMoveOnGenuineVariables(ScoreDirector<P> director) {
            change.applyTo((VariableDescriptorAwareScoreDirector<P>) director);
        }

        @Override
        public Collection<?> getPlanningEntities() {
            return change.entities();
        }

        @Override
        public Collection<?> getPlanningValues() {
            return change.values();
        }

        @Override
        public String toString() {
            return "Change" + change.entities();
        }
    }
}
