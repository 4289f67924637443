package org.gammafold.gurobi;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.gammafold.core.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * One environment for many solves, which take turns, as an environment is not thread-safe. It starts on a thread of its own,
 * because a server can keep it in a queue for ever. Thread-safe.
 *
 * @param <E> Gurobi's environment
 */
final class SharedEnvironment<E> {

    /** An open environment holds a licence, so one whose solver is never closed is given back after this long without a solve. */
    private static final long IDLE_MINUTES = 5;

    private static final long PAUSE_MILLIS = 10;

    private final Supplier<E> start;
    private final Consumer<E> dispose;
    private @Nullable CompletableFuture<E> environment;
    /** Completes when the environment has started and all turns so far have ended. */
    private CompletableFuture<?> free = CompletableFuture.completedFuture(true);

    private long turns;

    SharedEnvironment(Supplier<E> start, Consumer<E> dispose) {
        this.start = start;
        this.dispose = dispose;
    }

    /** The work's result, or empty if the deadline came before its turn. Throws what the start or the work threw. */
    <T> Optional<T> use(Deadline deadline, Function<E, T> work) {
        var turn = new CompletableFuture<Boolean>();
        CompletableFuture<E> started;
        CompletableFuture<?> earlier;
        long number;
        synchronized (this) {
            if (environment == null || environment.isCompletedExceptionally()) {
                environment = CompletableFuture.supplyAsync(start, SharedEnvironment::runAsDaemon);
                free = environment;
            }
            started = environment;
            earlier = free;
            free = CompletableFuture.allOf(earlier, turn);
            number = ++turns;
        }
        try {
            return await(earlier, deadline) ? Optional.of(work.apply(started.join())) : Optional.empty();
        } finally {
            turn.complete(true);
            CompletableFuture.delayedExecutor(IDLE_MINUTES, TimeUnit.MINUTES).execute(() -> releaseAfter(number));
        }
    }

    /** Disposes of the environment as soon as nothing uses it, without waiting for that. */
    @SuppressWarnings("FutureReturnValueIgnored") // It fails only if the start did, and then nothing is open.
    synchronized void release() {
        CompletableFuture<E> open = environment;
        if (open != null) {
            free.thenRun(() -> dispose.accept(open.join()));
        }
        environment = null;
    }

    private synchronized void releaseAfter(long turn) {
        if (turn == turns) {
            release();
        }
    }

    private static boolean await(CompletableFuture<?> earlier, Deadline deadline) {
        do {
            try {
                earlier.get(PAUSE_MILLIS, TimeUnit.MILLISECONDS);
                return true;
            } catch (TimeoutException e) {
                // Look at the deadline again.
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            } catch (ExecutionException e) {
                throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
            }
        } while (!deadline.isOver());
        return false;
    }

    private static void runAsDaemon(Runnable work) {
        var thread = new Thread(work, "gammafold-gurobi-start");
        thread.setDaemon(true);
        thread.start();
    }
}
