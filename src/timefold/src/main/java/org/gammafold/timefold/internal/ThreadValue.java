package org.gammafold.timefold.internal;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value that holds on one thread for the length of a call. Timefold creates constraint providers and move factories by
 * reflection, so this is the only way to them that leaves the user's solution as it is.
 */
public final class ThreadValue<V> {

    @SuppressWarnings("ThreadLocalUsage") // Each instance is a constant.
    private final ThreadLocal<V> value = new ThreadLocal<>();

    public @Nullable V get() {
        return value.get();
    }

    public <T> T during(V inner, Supplier<T> work) {
        V outer = value.get();
        value.set(inner);
        try {
            return work.get();
        } finally {
            if (outer == null) {
                value.remove();
            } else {
                value.set(outer);
            }
        }
    }
}
