package org.gammafold.models.routing.internal.schedule;

/**
 * The recurrences of hard windows. A <em>row</em> holds a time for each number of mishaps g from 0 to {@code depth}.
 * Forwards it is the latest that the vehicle can be with at most g so far:
 *
 * <pre>start(j, g) = max(ready_j, leave(i, g) + travel_ij, leave(i, g − 1) + travel_ij + delay_ij)</pre>
 *
 * Backwards it is the latest that it may be with g still to come.
 */
public final class Timing {

    private Timing() {}

    /** Writes the row of starts that follow from the row of departures at an offset. */
    public static void start(long[] leave, int offset, int depth, long travel, long delay, long ready, long[] start) {
        for (int g = depth; g > 0; g--) {
            start[g] = Math.max(ready, Math.max(leave[offset + g], leave[offset + g - 1] + delay) + travel);
        }
        start[0] = Math.max(ready, leave[offset] + travel);
    }

    /** How far past its due time a stop can be with g mishaps; negative if it has slack. */
    public static long overdue(long[] start, int g, Stop stop) {
        return (g == 0 ? start[0] : latest(start, g, stop.delaysToDue)) - stop.due;
    }

    /** Writes the row of departures, which may overwrite the row of starts. */
    public static void leave(long[] start, int depth, Stop stop, long[] leave, int offset) {
        for (int g = depth; g > 0; g--) {
            leave[offset + g] = latest(start, g, stop.delaysToDeparture) + stop.service;
        }
        leave[offset] = start[0] + stop.service;
    }

    private static long latest(long[] start, int g, long[] delays) {
        long latest = start[g];
        for (int k = 1; k < delays.length && k <= g; k++) {
            latest = Math.max(latest, start[g - k] + delays[k]);
        }
        return latest;
    }

    /** Writes a stop's backward row at an offset, from the next stop's, which follows it in the array. */
    public static void allowed(long[] rows, int offset, int depth, Stop stop, long travel, long delay) {
        if (depth == 0) {
            rows[offset] = Math.min(stop.due, rows[offset + 1] - travel - stop.service);
            return;
        }
        int next = offset + depth + 1;
        for (int g = 0; g <= depth; g++) {
            rows[offset + g] = (g == 0 ? rows[next] : Math.min(rows[next + g], rows[next + g - 1] - delay)) - travel;
        }
        long[] delays = stop.delaysToDeparture;
        for (int g = depth; g >= 0; g--) {
            long leave = rows[offset + g];
            for (int k = 1; k < delays.length && k <= g; k++) {
                leave = Math.min(leave, rows[offset + g - k] - delays[k]);
            }
            long onTime = stop.due - stop.delaysToDue[Math.min(g, stop.delaysToDue.length - 1)];
            rows[offset + g] = Math.min(onTime, leave - stop.service);
        }
    }

    /** Whether a row of departures, then a leg, keeps within a backward row however the budget is split. */
    public static boolean fits(long[] leave, int depth, long travel, long delay, long[] rows, int offset) {
        for (int g = 0; g <= depth; g++) {
            long latest = g == 0 ? leave[0] : Math.max(leave[g], leave[g - 1] + delay);
            if (latest + travel > rows[offset + depth - g]) {
                return false;
            }
        }
        return true;
    }
}
