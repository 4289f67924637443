package org.gammafold.timefold.internal.bridge;

import ai.timefold.solver.core.impl.domain.variable.descriptor.GenuineVariableDescriptor;
import ai.timefold.solver.core.impl.domain.variable.descriptor.ListVariableDescriptor;
import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Moves an element of a list variable by a few places. Where the order of a list sets times that carry on, nearly every
 * far move is much worse or makes a circle, and Timefold's default moves seldom draw a near one. If the elements have
 * uncertain times, most shifts are within the {@link CriticalRuns}.
 *
 * <p>A step gets only a few shifts. Where they seldom succeed, steps are long, so they take little from other moves.
 *
 * @param <M> Timefold's type for a move
 */
public abstract class ShortShifts<S, M> {

    private static final int SHIFTS_FOR_EACH_STEP = 20;
    private static final int MOST_TRIES = 50;
    private static final double CRITICAL_SHARE = 0.95;
    private static final double TO_END_SHARE = 0.7;

    /** Finding the runs looks at every element, so it waits for a move for each so many of them. */
    private static final int ELEMENTS_FOR_EACH_MOVE = 100;

    private final List<Object> entities = new ArrayList<>();
    private final List<Object> movable = new ArrayList<>();
    private @Nullable ListVariableDescriptor<S> variable;
    private boolean timed;
    private int elements;
    private List<CriticalRuns.Run> runs = List.of();
    private int movesUntilRefresh;

    private boolean pausing;

    /**
     * The custom property {@code pausing}: whether every move is a pause instead, which changes nothing. That ends the
     * step, so that the temperature is set anew even if the plan is frozen.
     */
    public final void setPausing(boolean pausing) {
        this.pausing = pausing;
    }

    abstract M shift(ListVariableDescriptor<S> list, Object entity, int from, int to);

    abstract M pause();

    final void start(InnerScoreDirector<S, ?> director) {
        entities.clear();
        movable.clear();
        for (GenuineVariableDescriptor<S> candidate : ModelShape.variables(director.getSolutionDescriptor())) {
            if (!pausing && candidate instanceof ListVariableDescriptor<S> list) {
                variable = list;
                entities.addAll(list.getEntityDescriptor().extractEntities(director.getWorkingSolution()));
                entities.stream()
                        .filter(entity -> Dialect.isMovable(list, director, entity))
                        .forEach(movable::add);
                timed = lists(list).stream().flatMap(List::stream).anyMatch(CriticalRuns::hasTimes);
                elements = lists(list).stream().mapToInt(List::size).sum();
                // The movable entities come first, so that a run's number tells whether it may change.
                entities.sort(Comparator.comparing(entity -> !Dialect.isMovable(list, director, entity)));
            }
        }
        runs = List.of();
    }

    private List<List<Object>> lists(ListVariableDescriptor<S> list) {
        return entities.stream().map(entity -> Dialect.elements(list, entity)).toList();
    }

    /** The moves of one step. */
    final Iterator<M> moves(RandomGenerator random) {
        if (timed && variable != null && movesUntilRefresh <= 0) {
            runs = CriticalRuns.of(lists(variable));
            movesUntilRefresh = elements / ELEMENTS_FOR_EACH_MOVE;
        }
        return new Iterator<>() {
            private int drawn;

            @Override
            public boolean hasNext() {
                return pausing || drawn < SHIFTS_FOR_EACH_STEP;
            }

            @Override
            public M next() {
                drawn++;
                return draw(random);
            }
        };
    }

    private M draw(RandomGenerator random) {
        movesUntilRefresh = Math.max(0, movesUntilRefresh - 1);
        for (int tries = 0; variable != null && !movable.isEmpty() && tries < MOST_TRIES; tries++) {
            M move = !runs.isEmpty() && random.nextDouble() < CRITICAL_SHARE
                    ? withinRun(variable, random)
                    : anywhere(variable, random);
            if (move != null) {
                return move;
            }
        }
        return pause();
    }

    /** Within a run, the order matters little unless its first or its last element changes. */
    private @Nullable M withinRun(ListVariableDescriptor<S> list, RandomGenerator random) {
        CriticalRuns.Run run = runs.get(random.nextInt(runs.size()));
        int low = run.first() + random.nextInt(run.last() - run.first());
        if (run.entity() >= movable.size()) {
            return null;
        }
        Object entity = entities.get(run.entity());
        if (random.nextDouble() > TO_END_SHARE) {
            return between(list, entity, low, low + 1, random);
        }
        return random.nextBoolean()
                ? between(list, entity, run.first(), low + 1, random)
                : between(list, entity, low, run.last(), random);
    }

    /** By one place in half of the moves, by two in a quarter, and so on. */
    private @Nullable M anywhere(ListVariableDescriptor<S> list, RandomGenerator random) {
        Object entity = movable.get(random.nextInt(movable.size()));
        int low = random.nextInt(Math.max(1, list.getListSize(entity)));
        return between(list, entity, low, low + 1 + Integer.numberOfTrailingZeros(random.nextInt()), random);
    }

    /** Null if a place is pinned or does not exist. */
    private @Nullable M between(
            ListVariableDescriptor<S> list, Object entity, int low, int high, RandomGenerator random) {
        if (low < Dialect.pinnedCount(list, entity) || high >= list.getListSize(entity)) {
            return null;
        }
        return random.nextBoolean() ? shift(list, entity, low, high) : shift(list, entity, high, low);
    }
}
