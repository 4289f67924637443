package org.gammafold.timefold.internal.search;

import java.time.Duration;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** How a search runs. */
public record SearchSettings(
        Method method,
        int threads,
        long seed,
        Executor executor,
        @Nullable Duration timeLimit) {

    /** What the strategies of the same names do. */
    public enum Method {
        AUTO,
        DIRECT,
        ENUMERATE
    }
}
