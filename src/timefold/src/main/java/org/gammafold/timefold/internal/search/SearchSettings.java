package org.gammafold.timefold.internal.search;

import java.util.concurrent.Executor;

/** How a search runs. */
public record SearchSettings(Method method, int threads, long seed, Executor executor) {

    /** What the strategies of the same names do. */
    public enum Method {
        AUTO,
        DIRECT,
        ENUMERATE
    }
}
