package org.gammafold.timefold.internal.bridge.moves;

import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import ai.timefold.solver.core.api.solver.phase.PhaseCommandContext;
import ai.timefold.solver.core.impl.heuristic.move.AbstractSelectorBasedMove;
import ai.timefold.solver.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;
import ai.timefold.solver.core.impl.move.MoveDirector;
import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import ai.timefold.solver.core.impl.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.score.director.VariableDescriptorAwareScoreDirector;
import ai.timefold.solver.core.preview.api.move.Move;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.SequencedCollection;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** A {@link MoveSource} as a move factory and as a custom phase of Timefold 2. */
public abstract class PlanMoves<P> implements MoveIteratorFactory<P, Move<P>>, PhaseCommand<P> {

    private final PhaseMoves<P> moves;

    protected PlanMoves(MoveSource<P> source) {
        moves = new PhaseMoves<>(source);
    }

    @Override
    public final void changeWorkingSolution(PhaseCommandContext<P> context) {
        context.execute(
                view -> moves.construct((InnerScoreDirector<P, ?>) ((MoveDirector<P, ?>) view).getScoreDirector()));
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
    public final Iterator<Move<P>> createRandomMoveIterator(ScoreDirector<P> director, RandomGenerator random) {
        return moves.iterator((InnerScoreDirector<P, ?>) director, random, ChangeMove::new);
    }

    private static final class ChangeMove<P> extends AbstractSelectorBasedMove<P> {

        private final PlanChange change;

        ChangeMove(PlanChange change) {
            this.change = change;
        }

        @Override
        protected void execute(VariableDescriptorAwareScoreDirector<P> director) {
            change.applyTo(director);
        }

        @Override
        public SequencedCollection<Object> getPlanningEntities() {
            return change.entities();
        }

        @Override
        public SequencedCollection<@Nullable Object> getPlanningValues() {
            return new ArrayList<>(change.values());
        }

        @Override
        public String toString() {
            return "Change" + change.entities();
        }
    }
}
