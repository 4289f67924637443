package org.gammafold.models.routing.internal.proof.plan;

import java.util.Arrays;
import org.gammafold.models.routing.internal.problem.RouteData;
import org.gammafold.models.routing.internal.schedule.Goal;
import org.gammafold.models.routing.internal.schedule.Stop;

/**
 * Lateness when delays carry on. For each number of mishaps g, a state holds the <em>front</em> of scenarios (clock, cost
 * so far) that no other with at most g mishaps exceeds in both, latest clock first. The array starts with the index at
 * which each front begins, and at which the last ends. Not thread-safe.
 */
final class DelayCosts implements RouteCosts {

    private static final long NO_WAIT = Long.MIN_VALUE;
    private static final long NO_DUE = 4 * Stop.NO_LIMIT;

    private final RouteData data;
    private final Goal goal;
    private final int[] budgets;
    private final int depth;
    private final int header;
    /** Steps write to these in turn, so that a visit allocates only its result. */
    private long[] written = new long[0];

    private long[] spare = new long[0];

    /** There is one budget for each target. With a budget for each route there can be only one. */
    DelayCosts(RouteData data, Goal goal, int[] budgets) {
        this.data = data;
        this.goal = goal;
        this.budgets = budgets;
        depth = Arrays.stream(budgets).max().orElse(0);
        header = depth + 2;
    }

    @Override
    public long[] nothing() {
        long[] state = new long[header + 2 * (depth + 1)];
        for (int g = 0; g < header; g++) {
            state[g] = header + 2L * g;
        }
        return state;
    }

    @Override
    public long[] start(long[] ended, long clock) {
        return shifted(ended, clock, 0);
    }

    @Override
    public long[] waitUntil(long[] state, long clock) {
        return shifted(step(state, 0, clock, NO_DUE, 0, 0), 0, 0);
    }

    @Override
    public long[] extend(long[] state, int from, int visit, long extra) {
        Stop stop = data.tasks().get(visit).stop();
        boolean chargedOnArrival = !stop.dueAtEnd && stop.dueEarlier == 0;
        long[] next = step(
                state,
                data.travel().get(from, visit),
                stop.ready,
                chargedOnArrival ? stop.due : NO_DUE,
                data.delay().get(from, visit),
                0);
        if (!chargedOnArrival && !stop.dueAtEnd) {
            next = charge(next, stop);
        }
        next = mayDelay(mayDelay(next, stop.serviceDelay), stop.rideDelay);
        return shifted(stop.dueAtEnd ? charge(next, stop) : next, stop.service, extra);
    }

    @Override
    public long[] end(long[] state, long extra) {
        long[] next = nothing();
        for (int g = 0; g <= depth; g++) {
            next[header + 2 * g + 1] = worst(state, goal.kind() == Goal.Kind.FLEET_LATENESS ? g : depth) + extra;
        }
        return next;
    }

    @Override
    public boolean covers(long[] first, long[] second, long allowance) {
        for (int g = 0; g <= depth; g++) {
            int j = (int) second[g];
            for (int i = (int) first[g]; i < first[g + 1]; i += 2) {
                // The latest scenario that costs as much has the best chance to be as late.
                while (j < second[g + 1] && second[j + 1] + allowance < first[i + 1]) {
                    j += 2;
                }
                if (j == second[g + 1] || second[j] < first[i]) {
                    return false;
                }
            }
        }
        return true;
    }

    @Override
    public long rank(long[] state) {
        return worst(state, depth);
    }

    @Override
    public long value(long[] state, int target) {
        return worst(state, budgets[target]);
    }

    private static long worst(long[] state, int g) {
        return state[(int) state[g + 1] - 1];
    }

    private long[] shifted(long[] state, long duration, long extra) {
        long[] next = Arrays.copyOf(state, (int) state[depth + 1]);
        for (int i = header; i < next.length; i += 2) {
            next[i] += duration;
            next[i + 1] += extra;
        }
        return next;
    }

    private long[] mayDelay(long[] state, long delay) {
        return delay == 0 ? state : step(state, 0, NO_WAIT, NO_DUE, delay, 0);
    }

    private long[] charge(long[] state, Stop stop) {
        return step(state, 0, NO_WAIT, stop.due, 0, stop.dueEarlier);
    }

    /**
     * Moves every clock on, waits, and charges the lateness. One more mishap makes the move longer by {@code delay} or the
     * due time {@code earlier}. The result is overwritten by the step after the next.
     */
    private long[] step(long[] state, long duration, long notBefore, long due, long delay, long earlier) {
        int room = 2 * (int) state[depth + 1];
        long[] next = spare.length < room ? new long[2 * room] : spare;
        spare = written;
        written = next;
        int end = header;
        for (int g = 0; g <= depth; g++) {
            next[g] = end;
            int plain = (int) state[g];
            int struck = g > 0 && delay + earlier > 0 ? (int) state[g - 1] : plain;
            while (plain < state[g + 1] || struck < state[g]) {
                boolean strikes = struck < state[g] && (plain == state[g + 1] || state[struck] + delay > state[plain]);
                int i = strikes ? struck : plain;
                long clock = Math.max(notBefore, state[i] + duration + (strikes ? delay : 0));
                long cost = state[i + 1] + goal.latenessWeight() * Math.max(0, clock - due + (strikes ? earlier : 0));
                end = append(next, (int) next[g], end, clock, cost);
                struck += strikes ? 2 : 0;
                plain += strikes ? 0 : 2;
            }
        }
        next[depth + 1] = end;
        return next;
    }

    /** Returns the new end of the front. */
    private static int append(long[] state, int begin, int end, long clock, long cost) {
        if (end > begin && state[end - 1] >= cost) {
            return end;
        }
        int at = end > begin && state[end - 2] == clock ? end - 2 : end;
        state[at] = clock;
        state[at + 1] = cost;
        return at + 2;
    }
}
