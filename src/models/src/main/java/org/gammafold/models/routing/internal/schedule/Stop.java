package org.gammafold.models.routing.internal.schedule;

import java.util.Arrays;

/** What one visit asks of a route, whichever vehicle makes it. */
public final class Stop {

    /** Stands for a due time, shift end or capacity that was not given. Sums of a few of these do not overflow. */
    public static final long NO_LIMIT = Long.MAX_VALUE / 8;

    private static final long[] NOTHING = {0};

    public final long ready;

    /** The latest start that is on time if nothing goes wrong at this stop. */
    public final long due;

    /** From the start until the vehicle is free again, the ride included. */
    public final long service;

    /** Whether a long service or a slow ride makes this stop itself late, and not only later ones. */
    public final boolean dueAtEnd;

    public final long serviceDelay;
    public final long rideDelay;
    public final long dueEarlier;

    /** At index k, the most that k mishaps here add to the departure. */
    final long[] delaysToDeparture;

    /** At index k, the most that k mishaps here add to this stop's own lateness. */
    final long[] delaysToDue;

    public Stop(
            long ready, long due, long service, boolean dueAtEnd, long serviceDelay, long rideDelay, long dueEarlier) {
        this.ready = ready;
        this.due = due;
        this.service = service;
        this.dueAtEnd = dueAtEnd;
        this.serviceDelay = serviceDelay;
        this.rideDelay = rideDelay;
        this.dueEarlier = dueEarlier;
        delaysToDeparture = sumsOfLargest(serviceDelay, rideDelay);
        delaysToDue = dueAtEnd ? sumsOfLargest(serviceDelay, rideDelay, dueEarlier) : sumsOfLargest(dueEarlier);
    }

    /** How many things can go wrong here, apart from the leg that leads here. */
    public int mishaps() {
        return Long.signum(serviceDelay) + Long.signum(rideDelay) + Long.signum(dueEarlier);
    }

    /** The same stop with other deviations. */
    public Stop withDeviations(long newServiceDelay, long newRideDelay, long newDueEarlier) {
        return new Stop(ready, due, service, dueAtEnd, newServiceDelay, newRideDelay, newDueEarlier);
    }

    /** The same stop without a ready time or delays. */
    public Stop withDueTimeOnly() {
        return new Stop(-NO_LIMIT, due, service, dueAtEnd, 0, 0, dueEarlier);
    }

    private static long[] sumsOfLargest(long... delays) {
        Arrays.sort(delays);
        if (delays[delays.length - 1] == 0) {
            return NOTHING;
        }
        long[] sums = new long[delays.length + 1];
        int count = 0;
        for (int i = delays.length - 1; i >= 0 && delays[i] > 0; i--, count++) {
            sums[count + 1] = sums[count] + delays[i];
        }
        return Arrays.copyOf(sums, count + 1);
    }
}
