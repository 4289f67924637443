package org.gammafold.core.internal;

import java.util.function.Supplier;

/** Whether the uncertain times that start on this thread remember how they came about. */
public final class TimeTracing {

    private static final ThreadLocal<Boolean> ON = ThreadLocal.withInitial(() -> false);

    private TimeTracing() {}

    public static boolean isOn() {
        return ON.get();
    }

    public static <T> T during(Supplier<T> work) {
        boolean before = ON.get();
        ON.set(true);
        try {
            return work.get();
        } finally {
            ON.set(before);
        }
    }
}
