package org.gammafold.demo.job;

import java.time.Duration;
import java.time.LocalTime;
import java.util.List;
import java.util.Objects;
import org.gammafold.core.Robustness;
import org.gammafold.demo.day.Fields;
import org.gammafold.demo.day.Limits;
import org.gammafold.demo.plan.PlanKind;
import org.jspecify.annotations.Nullable;

/**
 * What to compute for a day.
 *
 * @param gamma how many things may go wrong for each vehicle; null for the day's own, or else {@code quarkus.gammafold.gamma}
 * @param seconds the time for each plan; null to choose it by the number of trips
 * @param from keep what has begun by this time, and plan the rest close to the robust plan
 * @param nextDay whether that time is after the midnight that ends the day
 * @param kinds the plans that {@code COMPARE} makes; all three if it is left out
 */
public record JobRequest(
        Task task,
        @Nullable Integer gamma,
        @Nullable Integer seconds,
        @Nullable LocalTime from,
        boolean nextDay,
        List<PlanKind> kinds) {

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
        kinds = kinds == null || kinds.isEmpty()
                ? List.of(PlanKind.values())
                : Fields.list(kinds, "kinds").stream().distinct().sorted().toList();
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

    /** A replan changes little, so it needs little time. */
    Duration timeLimit(int trips, boolean replans) {
        if (seconds == null && replans && task == Task.PLAN) {
            return Duration.ofMillis(Math.min(10_000, 500 + 4L * trips));
        }
        return Duration.ofSeconds(
                Objects.requireNonNullElse(seconds, task == Task.VERIFY ? 30 : Math.min(20, 1 + trips / 25)));
    }
}
