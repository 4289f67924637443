package org.gammafold.demo.job;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A request, and how far it has got.
 *
 * @param message what it is doing, or how it ended
 * @param started null while it waits
 * @param seconds about how long it runs; 0 while it waits
 */
public record Job(
        String id,
        String day,
        JobRequest request,
        State state,
        String message,
        @Nullable Instant started,
        long seconds) {

    /** The life of a job. However it ends, the best plan that it saved stays. */
    public enum State {
        QUEUED,
        RUNNING,
        DONE,
        STOPPED,
        FAILED,
        /** The app ended while it ran. */
        INTERRUPTED
    }

    Job with(State next, String text) {
        return new Job(id, day, request, next, text, started, seconds);
    }

    Job starting(long expectedSeconds) {
        return new Job(id, day, request, State.RUNNING, message, Instant.now(), expectedSeconds);
    }
}
