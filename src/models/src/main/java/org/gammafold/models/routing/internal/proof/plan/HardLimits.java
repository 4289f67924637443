package org.gammafold.models.routing.internal.proof.plan;

import java.util.Arrays;
import org.gammafold.models.routing.internal.problem.RouteData;
import org.gammafold.models.routing.internal.problem.RouteData.Carrier;
import org.gammafold.models.routing.internal.problem.RouteData.Task;
import org.gammafold.models.routing.internal.schedule.Goal;
import org.gammafold.models.routing.internal.schedule.Stop;
import org.gammafold.models.routing.internal.schedule.Timing;
import org.jspecify.annotations.Nullable;

/**
 * The hard rules of one route. A state holds the latest departure for each number of mishaps, and then the highest load
 * for each number of high demands. A part that cannot break a rule is left out. Lower is better in every entry.
 */
public final class HardLimits {

    /** The tolerance where lateness only costs. */
    static final long ANY_LATENESS = 2 * Stop.NO_LIMIT;

    private final RouteData data;
    private final boolean waits;
    private final long tolerated;
    private final int times;
    /** The number of mishaps under which a shift must end in time. */
    private final int shiftMishaps;

    private final int size;

    /** @param tolerated how late a visit may be under the mishaps that count for windows */
    HardLimits(RouteData data, Goal.Kind kind, MishapCounts counts, long tolerated) {
        this.data = data;
        this.tolerated = tolerated;
        waits = kind != Goal.Kind.DUE_TIMES;
        boolean timed =
                data.carriers().stream().anyMatch(carrier -> carrier.shift().end() < Stop.NO_LIMIT)
                        || (tolerated < ANY_LATENESS
                                && data.tasks().stream().anyMatch(task -> task.stop().due < NumberRange.LARGEST));
        times = timed ? counts.windows() + 1 : 0;
        shiftMishaps = kind == Goal.Kind.HARD_WINDOWS ? counts.windows() : 0;
        size = times + (MishapCounts.canOverload(data) ? counts.demands() + 1 : 0);
    }

    /** When the vehicle leaves if nothing goes wrong; far in the past if no rule is about time. */
    public long clock(long[] state) {
        return times == 0 ? -ANY_LATENESS : state[0];
    }

    /** No route that keeps the rules starts the visit later. */
    public long latestStart(int visit) {
        return data.tasks().get(visit).stop().due + tolerated;
    }

    /** No route leaves the visit earlier. */
    public long earliestDeparture(int visit) {
        Stop stop = data.tasks().get(visit).stop();
        long first = data.carriers().stream()
                .mapToLong(carrier -> carrier.shift().start())
                .min()
                .orElse(0);
        return (waits ? Math.max(first, stop.ready) : first) + stop.service;
    }

    long[] start(long clock) {
        long[] state = new long[size];
        Arrays.fill(state, 0, times, clock);
        return state;
    }

    long[] waitUntil(long[] state, long clock) {
        long[] next = state.clone();
        for (int g = 0; g < times; g++) {
            next[g] = Math.max(state[g], clock);
        }
        return next;
    }

    /** Null if the visit breaks a rule. */
    long @Nullable [] extend(long[] state, Carrier carrier, int from, int visit) {
        if (!carrier.serves().get(visit)) {
            return null;
        }
        Task task = data.tasks().get(visit);
        long[] next = new long[size];
        for (int g = times; g < size; g++) {
            next[g] = task.demand() + (g == times ? state[g] : Math.max(state[g], state[g - 1] + task.extraDemand()));
        }
        if (size > times && next[size - 1] > carrier.capacity()) {
            return null;
        }
        if (times == 0) {
            return next;
        }
        Stop stop = task.stop();
        drive(state, from, visit, waits ? stop.ready : Long.MIN_VALUE, next);
        if (Timing.overdue(next, times - 1, stop) > tolerated) {
            return null;
        }
        Timing.leave(next, times - 1, stop, next, 0);
        return next[shiftMishaps] > carrier.shift().end() ? null : next;
    }

    boolean returnsInTime(long[] state, Carrier carrier, int from) {
        if (times == 0) {
            return true;
        }
        long[] back = new long[times];
        drive(state, from, carrier.endDepot(), Long.MIN_VALUE, back);
        return back[shiftMishaps] <= carrier.shift().end();
    }

    private void drive(long[] state, int from, int to, long ready, long[] start) {
        Timing.start(
                state, 0, times - 1, data.travel().get(from, to), data.delay().get(from, to), ready, start);
    }
}
