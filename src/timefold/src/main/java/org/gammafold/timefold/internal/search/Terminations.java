package org.gammafold.timefold.internal.search;

import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationCompositionStyle;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gammafold.core.Deadline;
import org.gammafold.timefold.internal.bridge.Dialect;
import org.jspecify.annotations.Nullable;

/** Reads a termination configuration as Timefold does, and fits it to the time that a run is given. */
public final class Terminations {

    private final TerminationConfig config;

    public Terminations(@Nullable TerminationConfig config) {
        this.config = config == null ? new TerminationConfig() : config;
    }

    public static Terminations of(SolverConfig solver) {
        return new Terminations(solver.getTerminationConfig());
    }

    /** The spent limit, if it ends a solve whatever else holds. */
    public @Nullable Duration timeLimit() {
        Long millis = config.calculateTimeMillisSpentLimit();
        return millis == null || needsAll() ? null : Duration.ofMillis(millis);
    }

    public boolean endsOnlyByTime() {
        return !hasAny(withSpentLimit(null));
    }

    private boolean needsAll() {
        return config.getTerminationCompositionStyle() == TerminationCompositionStyle.AND && !endsOnlyByTime();
    }

    /** Timefold's {@code isConfigured} overlooks nested terminations without a composition style, though they apply. */
    private static boolean hasAny(TerminationConfig termination) {
        return termination.isConfigured() || nested(termination).anyMatch(Terminations::hasAny);
    }

    private static Stream<TerminationConfig> nested(TerminationConfig termination) {
        return Stream.ofNullable(termination.getTerminationConfigList()).flatMap(List::stream);
    }

    private TerminationConfig withSpentLimit(@Nullable Duration limit) {
        TerminationConfig copy = config.copyConfig();
        copy.overwriteSpentLimit(limit);
        return copy;
    }

    /**
     * The termination of a run that also ends at a deadline.
     *
     * @param timeLimit what the solve has in place of the configured spent limit, which the deadline includes
     */
    TerminationConfig until(Deadline deadline, @Nullable Duration timeLimit) {
        if (!deadline.isLimited()) {
            return config;
        }
        var end = new TerminationConfig()
                .withMillisecondsSpentLimit(Math.max(1, deadline.remaining().toMillis()));
        if (needsAll() && config.calculateTimeMillisSpentLimit() != null) {
            return timeLimit == null ? end.withTerminationConfigList(List.of(config)) : end;
        }
        return endsOnlyByTime() ? end : end.withTerminationConfigList(List.of(withSpentLimit(null)));
    }

    /** The soonest of each limit that cooling can aim at. */
    Horizon horizon() {
        return new Horizon(
                least(config, TerminationConfig::calculateTimeMillisSpentLimit),
                least(config, TerminationConfig::calculateUnimprovedTimeMillisSpentLimit),
                least(config, Dialect::moveLimit));
    }

    private static long least(TerminationConfig termination, Function<TerminationConfig, @Nullable Long> limit) {
        return nested(termination)
                .mapToLong(inner -> least(inner, limit))
                .reduce(Objects.requireNonNullElse(limit.apply(termination), Horizon.NONE), Math::min);
    }
}
