package org.gammafold.timefold.internal.search;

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
import org.gammafold.timefold.internal.model.UserModel;

/**
 * The automatic strategy: Timefold's construction, its default search until the plan is feasible, and then simulated
 * annealing as {@link Cooling} directs. A worst-case score has wide plateaus, on which late acceptance stalls.
 */
@SuppressWarnings("rawtypes") // As in Timefold's configuration.
final class AutoSearch {

    /** How often {@link ShortShiftMoves} and their pauses are drawn, where the default moves together have 1. */
    private static final double SHIFT_WEIGHT = 3;

    private static final double PAUSE_WEIGHT = 0.003;

    /** A temperature at which costs do not matter, and the steps without a better plan after which they do again. */
    private static final int FREE = Integer.MAX_VALUE;

    private static final int FREE_STEPS = 5000;

    private AutoSearch() {}

    /** A search of the user's own is left alone. */
    static boolean suits(SolverConfig config, Horizon horizon) {
        return (config.getPhaseConfigList() == null
                        || config.getPhaseConfigList().isEmpty())
                && !Dialect.hasNearbySelection(config)
                && horizon.suitsCooling();
    }

    static List<PhaseConfig> phases(UserModel<?> user) {
        ModelShape model = user.shape();
        var phases = new ArrayList<>(model.constructionPhases());
        if (model.hasHardLevel()) {
            // The first Γ terms of a supply count for nothing, and the default search adds none of them if they cost.
            if (user.hasSupply()) {
                phases.add(annealing(model, model.softLevels(), FREE)
                        .withTerminationConfig(new TerminationConfig()
                                .withBestScoreFeasible(true)
                                .withUnimprovedStepCountLimit(FREE_STEPS)));
            }
            phases.add(new LocalSearchPhaseConfig()
                    .withTerminationConfig(new TerminationConfig().withBestScoreFeasible(true)));
        }
        phases.add(annealing(model, 1, 1));
        return phases;
    }

    /** Annealing at a temperature on some of the last levels of the score. */
    private static LocalSearchPhaseConfig annealing(ModelShape model, int levels, int temperature) {
        var text = new StringBuilder(model.zeroScore().toString());
        for (int level = 0, zero = text.length(); level < levels; level++) {
            zero = text.lastIndexOf("0", zero - 1);
            text.replace(zero, zero + 1, String.valueOf(temperature));
        }
        return new LocalSearchPhaseConfig()
                .withMoveSelectorConfig(moves(model))
                .withAcceptorConfig(
                        new LocalSearchAcceptorConfig().withSimulatedAnnealingStartingTemperature(text.toString()))
                .withForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(1));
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
}
