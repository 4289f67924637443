package org.gammafold.quarkus.internal;

import io.quarkus.runtime.annotations.ConfigDocDefault;
import io.quarkus.runtime.annotations.ConfigGroup;
import io.smallrye.config.WithName;
import java.time.Duration;
import java.util.Optional;
import org.gammafold.timefold.ExactMode;
import org.gammafold.timefold.Strategy;

/** How a robust solver searches and verifies. Nothing has a default here, so that a named solver can inherit. */
@ConfigGroup
public interface SolvingConfig {

    /**
     * A search for your own {@code SolverManager} as well as the {@code RobustSolver}: {@code auto}, which anneals, or
     * the full name of your subclass of {@code RouteMoves}, for the tuned routing search.
     */
    @ConfigDocDefault("Timefold's")
    Optional<String> phases();

    /**
     * How to search: {@code direct} scores the worst case, {@code enumerate} solves nominal subproblems, and
     * {@code auto} chooses.
     */
    @ConfigDocDefault("auto")
    Optional<Strategy> strategy();

    /** How many searches or subproblems of one solve run at once. */
    @ConfigDocDefault("1")
    Optional<Integer> threads();

    /** The time to search for each gamma. Timefold's other terminations still end each of its runs. */
    @ConfigDocDefault("Timefold's spent limit")
    Optional<Duration> timeLimit();

    /**
     * Whether to verify plans with the application's {@code Formulation} bean: {@code verify} after the full search, or
     * {@code prove}, which returns as soon as the plan is proven optimal.
     */
    @WithName("exact.mode")
    @ConfigDocDefault("off")
    Optional<ExactMode> exactMode();

    /**
     * The exact back end: {@code ortools}, {@code gurobi}, or {@code auto}, which takes Gurobi if it is present and
     * licensed. One that is named must be able to run, or the application does not start.
     */
    @WithName("exact.backend")
    @ConfigDocDefault("auto")
    Optional<String> exactBackend();

    /** The time to verify a plan, on top of the search. */
    @WithName("exact.time-limit")
    @ConfigDocDefault("30s")
    Optional<Duration> exactTimeLimit();
}
