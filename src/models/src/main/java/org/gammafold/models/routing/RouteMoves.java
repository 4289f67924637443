package org.gammafold.models.routing;

import ai.timefold.solver.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchType;
import ai.timefold.solver.core.config.phase.PhaseConfig;
import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.gammafold.models.routing.internal.problem.PlanAccess;
import org.gammafold.models.routing.internal.solver.RouteSearch;
import org.gammafold.timefold.internal.bridge.moves.MoveSource;
import org.gammafold.timefold.internal.bridge.moves.PlanChange;
import org.gammafold.timefold.internal.bridge.moves.PlanMoves;
import org.gammafold.timefold.internal.bridge.moves.WorkingPlan;

/**
 * Ruin and recreate for your own routing classes. Timefold creates move factories by reflection, so extend this with a
 * public constructor without parameters, and pass that class to {@link #phases} or {@link #selector}.
 *
 *
 * @param <P> the planning solution
 */
public abstract class RouteMoves<P> extends PlanMoves<P> {

    private final Source<P> source;

    /** Moves for the plans of a routing. */
    protected RouteMoves(Routing<P, ?, ?> routing) {
        this(new Source<>(routing.access()));
    }

    private RouteMoves(Source<P> source) {
        super(source);
        this.source = source;
    }

    final void use(Routing<P, ?, ?> routing) {
        source.access = routing.access();
    }

    /**
     * The tuned search. Each move is a burst of annealing, and Timefold keeps it if its score is better. It is quickest
     * when the constraints are {@link RouteConstraints#all} of the same goal. If the score shows that there are others,
     * the score judges every step.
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
     * Single ruin-and-recreate moves, to mix with others in a local search of your own.
     */
    public static MoveIteratorFactoryConfig selector(Class<? extends RouteMoves<?>> moves) {
        return new MoveIteratorFactoryConfig().withMoveIteratorFactoryClass(moves);
    }

    /** The custom property {@code annealing}: whether a move is a burst of annealing, as in {@link #phases}. */
    public final void setAnnealing(boolean annealing) {
        source.annealing = annealing;
    }

    private static final class Source<P> implements MoveSource<P> {

        private PlanAccess<P, ?, ?> access;
        private boolean annealing;

        Source(PlanAccess<P, ?, ?> access) {
            this.access = access;
        }

        @Override
        public Supplier<PlanChange> open(WorkingPlan<P> plan, long seed) {
            RouteSearch<P, ?, ?> search = new RouteSearch<>(access, plan, seed);
            return annealing ? search::anneal : search::neighbour;
        }

        @Override
        public void construct(WorkingPlan<P> plan) {
            new RouteSearch<>(access, plan, 0).construct();
        }
    }
}
