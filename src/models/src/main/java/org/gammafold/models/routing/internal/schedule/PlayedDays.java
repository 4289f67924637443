package org.gammafold.models.routing.internal.schedule;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A scheduled route played on all sampled days at once. Each stop has a row that says, for each day, how far the
 * vehicle is behind its plan when it leaves. Rows advance by adding and by taking maxima, which the compiler turns into
 * vector instructions. Immutable, so a similar route shares the stops at which nothing differs.
 */
public final class PlayedDays {

    /** A stop counts as late gradually, from this share of its delay before the due time to as much after. */
    private static final float RAMP = 0.1f;

    /** The days, and what counts on them. */
    public interface Days {
        int count();

        /** The share of its deviation that strikes on each day, for one of the things at a stop. */
        float[] shares(Stop stop, Deviation what);

        float greatestShare();

        /** Whether anything may take less time than planned. */
        boolean canRunEarly();

        /** Whether the shares take so few values that a ramp would only blur them. */
        boolean hasFewValues();

        /** Whether late stops are counted, and not the time by which they are late. */
        boolean countsStops();
    }

    private final Days days;
    private final Played[] stops;
    private final double total;

    private PlayedDays(Days days, Played[] stops) {
        this.days = days;
        this.stops = stops;
        double sum = 0;
        for (Played stop : stops) {
            sum += stop.late;
        }
        total = sum;
    }

    /** The late stops, or the total lateness, of a mean day. */
    public double mean() {
        return total / days.count();
    }

    /** Plays a route. The result does not depend on the similar one, which only saves time. */
    public static PlayedDays of(Itinerary route, Days days, @Nullable PlayedDays similar) {
        int size = route.size();
        Played[] old = similar == null || similar.days != days ? new Played[0] : similar.stops;
        Played[] stops = new Played[size];
        int head = 0;
        while (head < Math.min(size, old.length) && old[head].isAt(route, head)) {
            stops[head] = old[head];
            head++;
        }
        int shift = old.length - size;
        int tail = size;
        while (tail > Math.max(head, -shift) && old[tail - 1 + shift].isAt(route, tail - 1)) {
            tail--;
        }
        for (int i = head; i < size; i++) {
            stops[i] = new Played(route, i, i == 0 ? null : stops[i - 1], days);
            if (i >= tail && stops[i].leavesAs(old[i + shift])) {
                System.arraycopy(old, i + 1 + shift, stops, i + 1, size - i - 1);
                break;
            }
        }
        return new PlayedDays(days, stops);
    }

    /** One stop on every day. */
    private static final class Played {
        private final Stop stop;
        private final long start;
        private final long travel;
        private final long delay;
        /** The planned time from being free at the stop before until the start here, which is not spent driving. */
        private final long wait;
        /** How much earlier than planned it may start. */
        private final long headStart;
        /** Null if every day leaves as planned. */
        private float @Nullable [] behind;
        /** No day is further behind than this. */
        private float most;

        /** Whether some day may be ahead of the plan. */
        private boolean ahead;

        private double late;

        Played(Itinerary route, int position, @Nullable Played before, Days days) {
            stop = route.stops[position];
            start = route.planned().start(position);
            travel = route.travel[position];
            delay = route.delay[position];
            wait = waitAt(route, position);
            headStart = start - route.notBefore(position);
            float[] row = before == null ? null : before.behind;
            most = before == null ? 0 : before.most;
            ahead = days.canRunEarly() || (before != null && before.ahead);
            long idle = 0;
            if (position == route.shift.pinned() && position > 0) {
                long free = start - wait - travel;
                idle = route.shift.leave(position, free) - free;
                row = row == null ? null : resumed(row, idle, free + idle - route.shift.resume());
                ahead = true;
            }
            most = Math.max(0, most + days.greatestShare() * (float) delay - (float) (wait - idle));
            if (most > 0 || headStart > 0 || stop.mishaps() > 0) {
                behind = arrive(row, (float) (wait - idle), days);
                serve(behind, days);
            } else {
                late = days.count()
                        * (days.countsStops() ? Long.signum(plannedLateness()) : (double) plannedLateness());
            }
        }

        private long plannedLateness() {
            return Math.max(0, start - stop.due);
        }

        private static long waitAt(Itinerary route, int position) {
            PlannedStarts planned = route.planned();
            long free = position == 0
                    ? planned.departure()
                    : planned.start(position - 1) + route.stops[position - 1].service;
            return planned.start(position) - free - route.travel[position];
        }

        boolean isAt(Itinerary route, int position) {
            return stop == route.stops[position]
                    && start == route.planned().start(position)
                    && travel == route.travel[position]
                    && delay == route.delay[position]
                    && wait == waitAt(route, position)
                    && headStart == start - route.notBefore(position);
        }

        boolean leavesAs(Played other) {
            return most == other.most && Arrays.equals(behind, other.behind);
        }

        private static float[] resumed(float[] row, long idle, long early) {
            float[] resumed = new float[row.length];
            for (int day = 0; day < row.length; day++) {
                resumed[day] = Math.max((float) -early, row[day] - (float) idle);
            }
            return resumed;
        }

        private float[] arrive(float @Nullable [] before, float absorbed, Days days) {
            float[] shares = days.shares(stop, Deviation.SLOW_LEG);
            float[] row = new float[shares.length];
            float[] from = before == null ? row : before;
            float slow = (float) delay;
            ahead |= headStart > 0 && absorbed > 0;
            if (!ahead) {
                // The same as below, without Math.max, which is several times as slow because it looks out for NaN.
                for (int day = 0; day < row.length; day++) {
                    float arrival = from[day] + shares[day] * slow - absorbed;
                    row[day] = 0.5f * (arrival + Math.abs(arrival));
                }
                return row;
            }
            float fastest = (float) -travel;
            float earliest = (float) -headStart;
            for (int day = 0; day < row.length; day++) {
                row[day] = Math.max(earliest, from[day] + Math.max(fastest, shares[day] * slow) - absorbed);
            }
            return row;
        }

        private void serve(float[] row, Days days) {
            if (!stop.dueAtEnd) {
                charge(row, days);
            }
            if (stop.serviceDelay + stop.rideDelay > 0) {
                float[] service = days.shares(stop, Deviation.LONG_SERVICE);
                float[] ride = days.shares(stop, Deviation.SLOW_RIDE);
                float longer = (float) stop.serviceDelay;
                float slower = (float) stop.rideDelay;
                float fastest = (float) -stop.service;
                for (int day = 0; day < row.length; day++) {
                    row[day] += Math.max(fastest, service[day] * longer + ride[day] * slower);
                }
                most += days.greatestShare() * (longer + slower);
            }
            if (stop.dueAtEnd) {
                charge(row, days);
            }
        }

        private void charge(float[] row, Days days) {
            float slack = (float) (stop.due - start);
            float earlier = (float) stop.dueEarlier;
            float ramp = days.countsStops() && !days.hasFewValues()
                    ? Math.min(Math.abs(slack), RAMP * (float) (delay + stop.dueEarlier))
                    : 0;
            if (most + days.greatestShare() * earlier <= slack - ramp) {
                return;
            }
            float[] overdue = row;
            if (earlier > 0) {
                float[] shares = days.shares(stop, Deviation.EARLY_DUE);
                overdue = new float[row.length];
                for (int day = 0; day < row.length; day++) {
                    overdue[day] = row[day] + shares[day] * earlier;
                }
            }
            // Times are whole numbers, so without a ramp the first unit past the due time counts in full.
            float width = Math.max(1, 2 * ramp);
            late = days.countsStops()
                    ? sumAbove(overdue, slack - ramp, width) / width
                    : sumAbove(overdue, slack, Float.MAX_VALUE);
        }

        /** Few days are late, so the branch is rarely taken. */
        private static double sumAbove(float[] row, float from, float cap) {
            double sum = 0;
            for (float value : row) {
                if (value > from) {
                    sum += Math.min(cap, value - from);
                }
            }
            return sum;
        }
    }
}
