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

    private final RouteData data;
    private final Goal.Kind kind;
    private final int times;
    private final int size;

    public HardLimits(RouteData data, Goal.Kind kind, MishapCounts counts) {
        this.data = data;
        this.kind = kind;
        boolean timed = kind == Goal.Kind.HARD_WINDOWS
                || data.carriers().stream().anyMatch(carrier -> carrier.shift().end() < Stop.NO_LIMIT);
        times = timed ? counts.windows() + 1 : 0;
        size = times + (MishapCounts.canOverload(data) ? counts.demands() + 1 : 0);
    }

    public long[] start(long clock) {
        long[] state = new long[size];
        Arrays.fill(state, 0, times, clock);
        return state;
    }

    public long[] waitUntil(long[] state, long clock) {
        long[] next = state.clone();
        for (int g = 0; g < times; g++) {
            next[g] = Math.max(state[g], clock);
        }
        return next;
    }

    /** Null if the visit breaks a rule. */
    public long @Nullable [] extend(long[] state, Carrier carrier, int from, int visit) {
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
        drive(state, from, visit, kind == Goal.Kind.DUE_TIMES ? Long.MIN_VALUE : stop.ready, next);
        if (kind == Goal.Kind.HARD_WINDOWS && Timing.overdue(next, times - 1, stop) > 0) {
            return null;
        }
        Timing.leave(next, times - 1, stop, next, 0);
        return next[times - 1] > carrier.shift().end() ? null : next;
    }

    public boolean returnsInTime(long[] state, Carrier carrier, int from) {
        if (times == 0) {
            return true;
        }
        long[] back = new long[times];
        drive(state, from, carrier.endDepot(), Long.MIN_VALUE, back);
        return back[times - 1] <= carrier.shift().end();
    }

    private void drive(long[] state, int from, int to, long ready, long[] start) {
        Timing.start(
                state, 0, times - 1, data.travel().get(from, to), data.delay().get(from, to), ready, start);
    }
}
