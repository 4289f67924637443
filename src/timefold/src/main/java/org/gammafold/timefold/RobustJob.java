package org.gammafold.timefold;

import java.util.concurrent.CompletableFuture;
import org.gammafold.core.Deadline;

/**
 * A solve that runs in the background.
 *
 * @param <S> the planning solution
 */
public final class RobustJob<S> {

    private final Deadline deadline;
    private final CompletableFuture<RobustResult<S>> result;

    RobustJob(Deadline deadline, CompletableFuture<RobustResult<S>> result) {
        this.deadline = deadline;
        this.result = result;
    }

    /** Asks the job to end. It does not wait: {@link #result} soon completes with the best plan so far. */
    public void stop() {
        deadline.stop();
    }

    /** Completes when search and proof have ended. Cancelling it stops the job. */
    public CompletableFuture<RobustResult<S>> result() {
        return result;
    }
}
