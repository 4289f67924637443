package org.gammafold.timefold.internal.application;

import java.time.Duration;
import org.gammafold.timefold.ExactMode;
import org.gammafold.timefold.Strategy;
import org.jspecify.annotations.Nullable;

/** The properties that say how to solve, for all solvers or for a named one. One that is not set is null. */
public record SolvingProperties(
        @Nullable String phases,
        @Nullable Strategy strategy,
        @Nullable Integer threads,
        @Nullable Duration timeLimit,
        @Nullable ExactMode exactMode,
        @Nullable String exactBackend,
        @Nullable Duration exactTimeLimit) {}
