package org.gammafold.demo.job;

import java.time.Duration;
import java.time.LocalTime;
import java.util.Objects;
import org.gammafold.core.Robustness;
import org.gammafold.demo.day.Fields;
import org.gammafold.demo.day.Limits;
import org.jspecify.annotations.Nullable;

/**
 * What to compute for a day.
 *
 * @param gamma how many things may go wrong for each vehicle; null for {@code quarkus.gammafold.gamma}
 * @param seconds the time for each plan; null to choose it by the number of trips
 * @param from keep what has begun by this time in the robust plan, and plan the rest
 */
public record JobRequest(
        Task task,
        @Nullable Integer gamma,
        @Nullable Integer seconds,
        @Nullable LocalTime from) {

    /** The kinds of job. */
    public enum Task {
        /** The robust plan. */
        PLAN,
        /** The robust, the ordinary and the padded plan. */
        COMPARE,
        /** Cost against risk over Γ. */
        SWEEP,
        /** Try to prove the robust plan optimal, for its own Γ. */
        VERIFY
    }

    public JobRequest {
        task = Objects.requireNonNullElse(task, Task.PLAN);
        if (gamma != null) {
            Fields.between(gamma, 0, Limits.GAMMA, "gamma");
        }
        if (seconds != null) {
            Fields.between(seconds, 1, Limits.SOLVE_SECONDS, "time in seconds");
        }
    }

    /** The Γ of {@code application.properties}, as the whole number of things that the page counts. */
    public static int configuredGamma() {
        return (int)
                Math.min(Limits.GAMMA, Math.ceil(Robustness.configured().set().gamma()));
    }

    Duration timeLimit(int trips) {
        return Duration.ofSeconds(
                Objects.requireNonNullElse(seconds, task == Task.VERIFY ? 30 : Math.min(20, 1 + trips / 25)));
    }
}
