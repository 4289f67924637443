package org.gammafold.timefold.internal.search;

import ai.timefold.solver.core.api.score.Score;
import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.config.heuristic.selector.move.MoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.composite.UnionMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.decider.acceptor.LocalSearchAcceptorConfig;
import ai.timefold.solver.core.config.localsearch.decider.forager.LocalSearchForagerConfig;
import ai.timefold.solver.core.config.phase.PhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gammafold.timefold.internal.bridge.Dialect;
import org.gammafold.timefold.internal.bridge.Hooks;
import org.gammafold.timefold.internal.bridge.ModelShape;
import org.gammafold.timefold.internal.bridge.ShortShiftMoves;

/**
 * The automatic strategy: Timefold's construction, its default search until the plan is feasible, and then simulated
 * annealing as {@link Cooling} directs. A worst-case score has wide plateaus, on which late acceptance stalls.
 */
@SuppressWarnings("rawtypes") // As in Timefold's configuration.
final class AutoSearch {

    /** How often {@link ShortShiftMoves} and their pauses are drawn, where the default moves together have 1. */
    private static final double SHIFT_WEIGHT = 3;

    private static final double PAUSE_WEIGHT = 0.003;

    private AutoSearch() {}

    /** A search of the user's own is left alone. */
    static boolean suits(SolverConfig config, Horizon horizon) {
        return (config.getPhaseConfigList() == null
                        || config.getPhaseConfigList().isEmpty())
                && !Dialect.hasNearbySelection(config)
                && horizon.suitsCooling();
    }

    static List<PhaseConfig> phases(ModelShape model) {
        var phases = new ArrayList<>(model.constructionPhases());
        if (model.hasHardLevel()) {
            phases.add(new LocalSearchPhaseConfig()
                    .withTerminationConfig(new TerminationConfig().withBestScoreFeasible(true)));
        }
        phases.add(new LocalSearchPhaseConfig()
                .withMoveSelectorConfig(moves(model))
                .withAcceptorConfig(new LocalSearchAcceptorConfig()
                        .withSimulatedAnnealingStartingTemperature(oneOnLastLevel(model.zeroScore())))
                .withForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(1)));
        return phases;
    }

    /** Takes over the temperature of a solver that has these {@link #phases}. */
    static void direct(Solver<?> solver, Horizon horizon) {
        Hooks.regulate(solver, entities -> new Cooling(horizon, entities));
    }

    private static MoveSelectorConfig moves(ModelShape model) {
        var moves = new ArrayList<>(model.defaultMoves());
        double weight = 1.0 / moves.size();
        moves.forEach(kind -> kind.setFixedProbabilityWeight(weight));
        if (model.hasListVariable()) {
            moves.add(shifts(SHIFT_WEIGHT));
        }
        moves.add(shifts(PAUSE_WEIGHT).withMoveIteratorFactoryCustomProperties(Map.of("pausing", "true")));
        return new UnionMoveSelectorConfig(moves);
    }

    private static MoveIteratorFactoryConfig shifts(double weight) {
        return new MoveIteratorFactoryConfig()
                .withMoveIteratorFactoryClass(ShortShiftMoves.class)
                .withFixedProbabilityWeight(weight);
    }

    /** Such as {@code 0hard/1soft}, for any type of score. */
    private static String oneOnLastLevel(Score<?> zero) {
        var text = new StringBuilder(zero.toString());
        text.setCharAt(text.lastIndexOf("0"), '1');
        return text.toString();
    }
}
