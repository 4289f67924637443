package org.gammafold.models.routing.internal.schedule;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What one visit asks of a route, whichever vehicle makes it. */
public final class Stop {

    /** Stands for a due time, shift end or capacity that was not given. Sums of a few of these do not overflow. */
    public static final long NO_LIMIT = Long.MAX_VALUE / 8;

    private static final long[] NOTHING = {0};

    /** The user's object, or the {@link DriverBreak} if this stop is one. */
    public final Object visit;

    /** Tells the visit from others on simulated days, in whichever plan it is. */
    public final long key;
    /** The shared ride that begins or ends here. Both of its stops hold the same object. */
    public final @Nullable SharedRide ride;

    public final boolean pickup;

    /** Whether no shared ride may be on board during this stop, which is not the end of one. */
    public final boolean alone;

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
            Object visit,
            long key,
            @Nullable SharedRide ride,
            boolean pickup,
            boolean alone,
            long ready,
            long due,
            long service,
            boolean dueAtEnd,
            long serviceDelay,
            long rideDelay,
            long dueEarlier) {
        this.visit = visit;
        this.key = key;
        this.ride = ride;
        this.pickup = pickup;
        this.alone = alone;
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

    public boolean isDropOff() {
        return ride != null && !pickup;
    }

    /** How many things can go wrong here, apart from the leg that leads here. */
    public int mishaps() {
        return Long.signum(serviceDelay) + Long.signum(rideDelay) + Long.signum(dueEarlier);
    }

    /** The same stop with other deviations. */
    public Stop withDeviations(long newServiceDelay, long newRideDelay, long newDueEarlier) {
        return new Stop(
                visit,
                key,
                ride,
                pickup,
                alone,
                ready,
                due,
                service,
                dueAtEnd,
                newServiceDelay,
                newRideDelay,
                newDueEarlier);
    }

    /** The same stop with another window. */
    public Stop withWindow(long newReady, long newDue) {
        return new Stop(
                visit,
                key,
                ride,
                pickup,
                alone,
                newReady,
                newDue,
                service,
                dueAtEnd,
                serviceDelay,
                rideDelay,
                dueEarlier);
    }

    /** The same stop without a ready time or delays. */
    public Stop withDueTimeOnly() {
        return new Stop(visit, key, ride, pickup, alone, -NO_LIMIT, due, service, dueAtEnd, 0, 0, dueEarlier);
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
