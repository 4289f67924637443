package org.gammafold.core.enumeration;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.gammafold.core.Deadline;
import org.jspecify.annotations.Nullable;

/** The oracle calls that are under way. Only the searching thread uses this. */
final class OracleCalls<P> {

    private static final long PATIENCE_MILLIS = 100;

    /** One call, which runs once, on whichever thread claims it. */
    final class Call implements Runnable {
        final Subproblem<P> subproblem;
        private final AtomicBoolean claimed = new AtomicBoolean();
        private Answer<P> answer = Answer.unknown();
        private @Nullable Throwable failure;

        private Call(Subproblem<P> subproblem) {
            this.subproblem = subproblem;
        }

        @Override
        public void run() {
            if (claimed.compareAndSet(false, true)) {
                try {
                    answer = Objects.requireNonNull(
                            oracle.solve(subproblem), "The oracle returned null. Return Answer.unknown() instead.");
                } catch (RuntimeException | Error e) {
                    failure = e;
                } finally {
                    finished.add(this);
                }
            }
        }

        /** Throws what the oracle threw. */
        Answer<P> answer() {
            if (failure instanceof Error error) {
                throw error;
            }
            if (failure instanceof RuntimeException exception) {
                throw exception;
            }
            return answer;
        }
    }

    private final Oracle<P> oracle;
    private final Executor executor;
    private final Deadline deadline;
    private final List<Call> open = new ArrayList<>();
    private final BlockingQueue<Call> finished = new LinkedBlockingQueue<>();
    private boolean interrupted;

    OracleCalls(Oracle<P> oracle, Executor executor, Deadline deadline) {
        this.oracle = oracle;
        this.executor = executor;
        this.deadline = deadline;
    }

    int open() {
        return open.size();
    }

    void start(Subproblem<P> subproblem) {
        var call = new Call(subproblem);
        open.add(call);
        executor.execute(call);
    }

    /** Waits for any open call to end. An interrupt stops the deadline. */
    Call next() {
        while (true) {
            try {
                Call call = finished.poll(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
                if (call != null) {
                    open.remove(call);
                    return call;
                }
                // The executor may have no thread but this one, so waiting for it could last for ever.
                if (open.stream().noneMatch(waiting -> waiting.claimed.get())) {
                    open.get(0).run();
                }
            } catch (InterruptedException e) {
                interrupted = true;
                deadline.stop();
            }
        }
    }

    /** Withdraws the calls that have not begun and waits for the others, so that none outlives the search. */
    void close() {
        open.removeIf(call -> call.claimed.compareAndSet(false, true));
        while (!open.isEmpty()) {
            next();
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
