package org.gammafold.timefold.internal.search;

import java.util.ArrayList;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.function.IntConsumer;
import org.gammafold.core.Deadline;

/** Threads that end with their task, so that a solver needs no closing. */
public final class Threads {

    private Threads() {}

    public static void start(Runnable task) {
        var thread = new Thread(task, "gammafold");
        thread.setDaemon(true);
        thread.start();
    }

    /** Runs tasks 0 to count − 1 and waits for all. One that fails stops the others. */
    public static void runAll(int count, IntConsumer task, Executor executor, Deadline deadline) {
        var futures = new ArrayList<CompletableFuture<?>>();
        for (int i = 0; i < count; i++) {
            int index = i;
            futures.add(run(() -> task.accept(index), executor, deadline));
        }
        await(CompletableFuture.allOf(futures.toArray(CompletableFuture<?>[]::new)), deadline);
    }

    /** Starts a task whose failure stops the deadline. */
    public static CompletableFuture<?> run(Runnable task, Executor executor, Deadline deadline) {
        return CompletableFuture.runAsync(task, executor).whenComplete((nothing, failure) -> {
            if (failure != null) {
                deadline.stop();
            }
        });
    }

    /** Waits, and throws what the task threw. An interrupt stops the work, as it stops a Timefold solver. */
    public static void await(CompletableFuture<?> future, Deadline deadline) {
        try {
            future.get();
        } catch (InterruptedException e) {
            deadline.stop();
            await(future, deadline);
            Thread.currentThread().interrupt();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RuntimeException cause) {
                throw cause;
            }
            if (e.getCause() instanceof Error cause) {
                throw cause;
            }
            throw new CompletionException(e);
        }
    }
}
