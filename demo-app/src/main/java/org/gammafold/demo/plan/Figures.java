package org.gammafold.demo.plan;

import org.jspecify.annotations.Nullable;

/**
 * A plan in numbers. Driving and lateness leave out the trips that had begun when it was made, and the way home of a vehicle
 * that has no others.
 *
 * @param lateMinutes total lateness if nothing goes wrong
 * @param worstLateMinutes total lateness in the worst scenario
 * @param lateArrivals the mean number of late trips in a simulated day; null until the search has ended
 */
public record Figures(
        int served,
        int unserved,
        int vehicles,
        int drivingMinutes,
        int lateMinutes,
        int worstLateMinutes,
        @Nullable Double lateArrivals) {}
