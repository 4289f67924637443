package org.gammafold.models.assignment.internal;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.gammafold.timefold.internal.bridge.moves.PlanChange;
import org.gammafold.timefold.internal.bridge.moves.PlanMoves;

/**
 * Runs a {@link BatchSearch} inside Timefold: each move is the search's best plan after one more batch.
 *
 * @param <S> the planning solution
 */
public abstract class BatchMoves<S> extends PlanMoves<S> {

    /**
     * @param variable the name of the entities' one variable
     * @param searchFrom starts a search from a plan and a seed
     */
    protected BatchMoves(
            String variable,
            Function<S, List<?>> entities,
            Function<S, List<?>> values,
            BiFunction<S, Long, BatchSearch> searchFrom) {
        super((working, seed) -> {
            S plan = working.plan();
            BatchSearch search = searchFrom.apply(plan, seed);
            return () -> {
                int[] choices = search.advance();
                var change = new PlanChange();
                for (int index = 0; index < entities.apply(plan).size(); index++) {
                    change.setValue(
                            entities.apply(plan).get(index),
                            variable,
                            values.apply(plan).get(choices[index]));
                }
                return change;
            };
        });
    }
}
