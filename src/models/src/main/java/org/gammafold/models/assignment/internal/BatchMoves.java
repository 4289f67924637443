package org.gammafold.models.assignment.internal;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.AbstractMove;
import ai.timefold.solver.core.impl.heuristic.move.Move;
import ai.timefold.solver.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs a {@link BatchSearch} inside Timefold: each move is the search's best plan after one more batch. This is the only
 * assignment class that uses Timefold's {@code impl} packages.
 *
 * @param <S> the planning solution
 * @param <E> its entity
 * @param <V> the value of the entity's one variable
 */
public abstract class BatchMoves<S, E, V> implements MoveIteratorFactory<S, Move<S>> {

    private final String variable;
    private final Function<E, @Nullable V> getter;
    private final BiConsumer<E, V> setter;
    private @Nullable BatchSearch search;

    protected BatchMoves(String variable, Function<E, @Nullable V> getter, BiConsumer<E, V> setter) {
        this.variable = variable;
        this.getter = getter;
        this.setter = setter;
    }

    protected abstract BatchSearch searchFrom(S plan, long seed);

    protected abstract List<E> entities(S plan);

    protected abstract List<V> values(S plan);

    @Override
    public final void phaseEnded(ScoreDirector<S> scoreDirector) {
        search = null;
    }

    @Override
    public final long getSize(ScoreDirector<S> scoreDirector) {
        return 1;
    }

    @Override
    public final Iterator<Move<S>> createOriginalMoveIterator(ScoreDirector<S> scoreDirector) {
        throw new UnsupportedOperationException("These moves need the selection order RANDOM.");
    }

    @Override
    public final Iterator<Move<S>> createRandomMoveIterator(ScoreDirector<S> scoreDirector, Random random) {
        BatchSearch running =
                search == null ? searchFrom(scoreDirector.getWorkingSolution(), random.nextLong()) : search;
        search = running;
        return Stream.<Move<S>>generate(() -> new Reassign(running.advance())).iterator();
    }

    private final class Reassign extends AbstractMove<S> {

        private final int[] choices;

        Reassign(int[] choices) {
            this.choices = choices;
        }

        /** Also when nothing changes, because Timefold looks at its termination only after a move that it could do. */
        @Override
        public boolean isMoveDoable(ScoreDirector<S> scoreDirector) {
            return true;
        }

        @Override
        protected void doMoveOnGenuineVariables(ScoreDirector<S> scoreDirector) {
            List<E> entities = entities(scoreDirector.getWorkingSolution());
            List<V> values = values(scoreDirector.getWorkingSolution());
            for (int index = 0; index < entities.size(); index++) {
                E entity = entities.get(index);
                V value = values.get(choices[index]);
                if (!value.equals(getter.apply(entity))) {
                    scoreDirector.beforeVariableChanged(entity, variable);
                    setter.accept(entity, value);
                    scoreDirector.afterVariableChanged(entity, variable);
                }
            }
        }
    }
}
