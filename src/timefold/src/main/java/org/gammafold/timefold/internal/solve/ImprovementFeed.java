package org.gammafold.timefold.internal.solve;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.gammafold.core.Deadline;
import org.gammafold.timefold.internal.search.Threads;
import org.jspecify.annotations.Nullable;

/**
 * Hands improvements to a listener on a thread of its own. It skips ahead to the latest, and rests after each, so that
 * neither reports nor a slow listener take much time from the search.
 */
final class ImprovementFeed<T> implements Consumer<T>, AutoCloseable {

    private static final long LEAST_REST_NANOS = TimeUnit.MILLISECONDS.toNanos(50);
    private static final long MOST_REST_NANOS = TimeUnit.SECONDS.toNanos(1);

    private final Deadline deadline;
    private final CompletableFuture<?> done;
    private @Nullable T latest;
    private boolean closed;

    ImprovementFeed(Consumer<T> listener, Deadline deadline) {
        this.deadline = deadline;
        done = Threads.run(() -> deliver(listener), Threads::start, deadline);
    }

    @Override
    public synchronized void accept(T improvement) {
        if (latest == null) {
            notifyAll();
        }
        latest = improvement;
    }

    private void deliver(Consumer<T> listener) {
        try {
            for (T next = take(0); next != null; ) {
                long began = System.nanoTime();
                listener.accept(next);
                next = take(Math.min(MOST_REST_NANOS, Math.max(LEAST_REST_NANOS, 10 * (System.nanoTime() - began))));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Null once the feed is closed and the last improvement delivered. */
    private synchronized @Nullable T take(long restNanos) throws InterruptedException {
        long end = System.nanoTime() + restNanos;
        for (long left = restNanos; left > 0 && !closed; left = end - System.nanoTime()) {
            TimeUnit.NANOSECONDS.timedWait(this, left);
        }
        while (latest == null && !closed) {
            wait();
        }
        T next = latest;
        latest = null;
        return next;
    }

    /** Waits for the listener, and throws what it threw. */
    @Override
    public void close() {
        synchronized (this) {
            closed = true;
            notifyAll();
        }
        Threads.await(done, deadline);
    }
}
