package org.gammafold.timefold.internal.solve;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.gammafold.core.Deadline;
import org.gammafold.timefold.internal.search.Threads;

/**
 * Stops a solve when its thread is interrupted or its executor is shut down. A proof runs on the caller's thread, often
 * in native code, and notices neither by itself.
 *
 * <p>It is also the executor that the solve uses. Once the solve is over, it runs the tasks that the real one has
 * refused, dropped or not reached. They then return at once, so nobody waits for them for ever.
 */
final class Watch implements Executor {

    private static final long PERIOD_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

    private final Executor executor;
    private final Set<Task> waiting = ConcurrentHashMap.newKeySet();
    private volatile Deadline deadline = Deadline.none();

    Watch(Executor executor) {
        this.executor = executor;
    }

    /** Does work that ends at the deadline. */
    void over(Deadline end, Runnable work) {
        deadline = end;
        Thread caller = Thread.currentThread();
        var done = new AtomicBoolean();
        Threads.start(() -> {
            for (LockSupport.parkNanos(PERIOD_NANOS); !done.get(); LockSupport.parkNanos(PERIOD_NANOS)) {
                if ((caller.isInterrupted() || isShutDown()) && !done.get()) {
                    end.stop();
                }
                if (end.isOver()) {
                    waiting.forEach(Task::run);
                }
            }
        });
        try {
            work.run();
        } finally {
            done.set(true);
        }
        if (caller.isInterrupted()) {
            end.stop();
        }
    }

    private boolean isShutDown() {
        try {
            return executor instanceof ExecutorService service && service.isShutdown();
        } catch (IllegalStateException | UnsupportedOperationException managedByAContainer) {
            return false;
        }
    }

    @Override
    public void execute(Runnable work) {
        var task = new Task(work);
        waiting.add(task);
        try {
            executor.execute(task);
        } catch (RejectedExecutionException e) {
            if (!isShutDown()) {
                waiting.remove(task);
                throw e;
            }
            deadline.stop();
            task.run();
        }
    }

    /** Runs once, for whoever comes first. */
    private final class Task implements Runnable {

        private final Runnable work;

        Task(Runnable work) {
            this.work = work;
        }

        @Override
        public void run() {
            if (waiting.remove(this)) {
                work.run();
                if (Thread.currentThread().isInterrupted()) {
                    deadline.stop();
                }
            }
        }
    }
}
