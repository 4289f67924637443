package org.gammafold.exact.internal;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.gammafold.core.Deadline;

/**
 * Interrupts a native solve once the deadline is over or the solving thread is interrupted. It asks again and again,
 * because solvers forget a request that comes just before they start.
 */
public final class Watchdog implements AutoCloseable {

    private static final long PAUSE_MILLIS = 10;

    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread thread;

    private Watchdog(Deadline deadline, Runnable interruption) {
        Thread solving = Thread.currentThread();
        thread = new Thread(() -> watch(deadline, solving, interruption), "gammafold-exact-watchdog");
        thread.setDaemon(true);
    }

    /** Starts watching for the calling thread. */
    public static Watchdog start(Deadline deadline, Runnable interruption) {
        var watchdog = new Watchdog(deadline, interruption);
        watchdog.thread.start();
        return watchdog;
    }

    private void watch(Deadline deadline, Thread solving, Runnable interruption) {
        try {
            while (!closed.await(PAUSE_MILLIS, TimeUnit.MILLISECONDS)) {
                if (deadline.isOver() || solving.isInterrupted()) {
                    interruption.run();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Waits for the watching thread to end, after which the native solver can safely be freed. */
    @Override
    public void close() {
        closed.countDown();
        boolean interrupted = false;
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
