package org.gammafold.models.routing;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import ai.timefold.solver.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchType;
import ai.timefold.solver.core.config.phase.PhaseConfig;
import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import ai.timefold.solver.core.impl.heuristic.move.AbstractMove;
import ai.timefold.solver.core.impl.heuristic.move.Move;
import ai.timefold.solver.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;
import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.gammafold.models.routing.internal.problem.PlanAccess;
import org.jspecify.annotations.Nullable;

/**
 * Ruin and recreate for your own routing classes. Timefold creates move factories by reflection, so extend this with a
 * public constructor without parameters, and pass that class to {@link #phases} or {@link #selector}.
 *
 * <p>This file holds the routing model's only uses of Timefold's {@code impl} packages, where custom moves live.
 *
 * @param <P> the planning solution
 */
public abstract class RouteMoves<P> implements MoveIteratorFactory<P, Move<P>>, PhaseCommand<P> {

    private PlanAccess<P, ?, ?> access;
    private boolean annealing;
    private @Nullable RouteSearch<P, ?, ?> search;

    /** Moves for the plans of a routing. */
    protected RouteMoves(Routing<P, ?, ?> routing) {
        access = routing.access();
    }

    final void use(Routing<P, ?, ?> routing) {
        access = routing.access();
    }

    /**
     * The tuned search, for a constraint provider that is {@link RouteConstraints#all} of the same goal. Each move is a
     * burst of annealing, and Timefold keeps it if its score is better. Further constraints do not steer it.
     */
    @SuppressWarnings("rawtypes") // As in SolverConfig.withPhaseList.
    public static List<PhaseConfig> phases(Class<? extends RouteMoves<?>> moves) {
        return phases(moves, Map.of());
    }

    @SuppressWarnings("rawtypes")
    static List<PhaseConfig> phases(Class<? extends RouteMoves<?>> moves, Map<String, String> properties) {
        var annealing = new HashMap<>(properties);
        annealing.put("annealing", "true");
        return List.of(
                new CustomPhaseConfig()
                        .withCustomPhaseCommandClassList(List.of(moves))
                        .withCustomProperties(properties),
                new LocalSearchPhaseConfig()
                        .withLocalSearchType(LocalSearchType.HILL_CLIMBING)
                        .withMoveSelectorConfig(selector(moves).withMoveIteratorFactoryCustomProperties(annealing)));
    }

    /**
     * Single ruin-and-recreate moves, for a local search of your own. Its acceptor judges each by the whole score, so
     * this is the choice when you add constraints.
     */
    public static MoveIteratorFactoryConfig selector(Class<? extends RouteMoves<?>> moves) {
        return new MoveIteratorFactoryConfig().withMoveIteratorFactoryClass(moves);
    }

    /** The custom property {@code annealing}: whether a move is a burst of annealing, as in {@link #phases}. */
    public final void setAnnealing(boolean annealing) {
        this.annealing = annealing;
    }

    /** Builds the first plan. */
    @Override
    public final void changeWorkingSolution(ScoreDirector<P> director, BooleanSupplier isPhaseTerminated) {
        open(director, 0).first().applyTo(director);
        director.triggerVariableListeners();
    }

    @Override
    public final void phaseEnded(ScoreDirector<P> director) {
        search = null;
    }

    @Override
    public final long getSize(ScoreDirector<P> director) {
        return Integer.MAX_VALUE;
    }

    @Override
    public final Iterator<Move<P>> createOriginalMoveIterator(ScoreDirector<P> director) {
        throw new UnsupportedOperationException(
                "Ruin and recreate has no original order. Use the selection order RANDOM.");
    }

    @Override
    public final Iterator<Move<P>> createRandomMoveIterator(ScoreDirector<P> director, Random random) {
        if (search == null) {
            search = open(director, random.nextLong());
        }
        RouteSearch<P, ?, ?> source = search;
        return Stream.<Move<P>>generate(() -> new Reroute<>(annealing ? source.anneal() : source.neighbour()))
                .iterator();
    }

    private RouteSearch<P, ?, ?> open(ScoreDirector<P> director, long seed) {
        var variable =
                ((InnerScoreDirector<P, ?>) director).getSolutionDescriptor().getListVariableDescriptor();
        return new RouteSearch<>(
                access,
                director.getWorkingSolution(),
                variable.getVariableName(),
                variable.allowsUnassignedValues(),
                seed);
    }

    private static final class Reroute<P> extends AbstractMove<P> {

        private final RouteChange<?, ?> change;

        Reroute(RouteChange<?, ?> change) {
            this.change = change;
        }

        /** Even if it changes nothing, so that the step ends and step limits are reached. */
        @Override
        public boolean isMoveDoable(ScoreDirector<P> director) {
            return true;
        }

        @Override
        protected void doMoveOnGenuineVariables(ScoreDirector<P> director) {
            change.applyTo(director);
        }

        @Override
        public Collection<?> getPlanningEntities() {
            return change.vehicles();
        }

        @Override
        public Collection<?> getPlanningValues() {
            return change.visits();
        }

        @Override
        public String toString() {
            return "Reroute" + change.vehicles();
        }
    }
}
