package org.gammafold.timefold.internal.search;

import ai.timefold.solver.core.api.score.Score;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.decider.acceptor.LocalSearchAcceptorConfig;
import ai.timefold.solver.core.config.localsearch.decider.forager.LocalSearchForagerConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.gammafold.core.Deadline;
import org.gammafold.timefold.internal.bridge.ScoredPlan;

/**
 * What {@link Strategy#AUTO} does with Timefold's default moves. A worst-case score has wide plateaus, on which late
 * acceptance stalls, and simulated annealing does not. Its temperature is found by a race of short runs.
 */
final class AutoSearch<S> {

    private static final Duration LEAST_TIME = Duration.ofMillis(500);
    private static final double FIRST_SHARE = 0.05;
    private static final double RACE_SHARE = 0.3;

    /** The temperatures that race, as multiples of the cost for each entity. */
    private static final double[] HEATS = {4, 1, 0.25, 0.06};

    private final Search<S> search;

    AutoSearch(Search<S> search) {
        this.search = search;
    }

    /** Cooling needs to know when the search ends, and phases of the user's own are left alone. */
    static boolean suits(SolverConfig config, Deadline deadline) {
        return (config.getPhaseConfigList() == null
                        || config.getPhaseConfigList().isEmpty())
                && config.getNearbyDistanceMeterClass() == null
                && TimefoldRun.endsOnlyByTime(config)
                && deadline.isLimited()
                && deadline.remaining().compareTo(LEAST_TIME) > 0;
    }

    void run(Deadline deadline) {
        search.direct(deadline.share(FIRST_SHARE));
        for (double share = 2 * FIRST_SHARE; !search.bestPlan.get().complete() && !deadline.isOver(); share *= 2) {
            search.direct(deadline.share(Math.min(1, share)));
        }
        ScoredPlan<S> start = search.bestPlan.get();
        if (!start.feasible() || start.cost() == 0) {
            search.direct(deadline);
            return;
        }
        double unit = Math.abs((double) start.cost()) / search.model.entityCount(start.plan());
        double temperature = unit * race(start, unit, deadline.share(RACE_SHARE));
        ScoredPlan<S> best = search.bestPlan.get();
        search.inParallel(worker -> anneal(best, temperature * (worker % 2 == 0 ? 1 : 2), deadline), deadline);
    }

    private double race(ScoredPlan<S> start, double unit, Deadline deadline) {
        int threads = search.options.threads();
        var results = new AtomicReferenceArray<ScoredPlan<S>>(HEATS.length);
        search.inParallel(
                worker -> {
                    for (int heat = worker; heat < HEATS.length; heat += threads) {
                        int left = (HEATS.length - heat + threads - 1) / threads;
                        results.set(heat, anneal(start, unit * HEATS[heat], deadline.share(1.0 / left)));
                    }
                },
                deadline);
        int winner = 0;
        for (int heat = 1; heat < HEATS.length; heat++) {
            winner = results.get(heat).isBetterThan(results.get(winner)) ? heat : winner;
        }
        return results.get(winner).isBetterThan(start) ? HEATS[winner] : HEATS[HEATS.length / 2];
    }

    private ScoredPlan<S> anneal(ScoredPlan<S> start, double temperature, Deadline deadline) {
        var phase = new LocalSearchPhaseConfig()
                .withAcceptorConfig(new LocalSearchAcceptorConfig()
                        .withSimulatedAnnealingStartingTemperature(onLastLevel(start.score(), temperature)))
                .withForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(1));
        return search.solve(search.model.config().withPhases(phase), start.plan(), deadline);
    }

    /** Such as {@code 0hard/25soft}, for any type of score. */
    private static String onLastLevel(Score<?> score, double temperature) {
        var text = new StringBuilder(score.zero().toString());
        int last = text.lastIndexOf("0");
        return text.replace(last, last + 1, Long.toString(Math.max(1, Math.round(temperature))))
                .toString();
    }
}
