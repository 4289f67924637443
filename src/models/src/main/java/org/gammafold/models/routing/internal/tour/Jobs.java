package org.gammafold.models.routing.internal.tour;

import java.util.Arrays;
import java.util.IdentityHashMap;
import org.gammafold.models.routing.internal.problem.RouteData;
import org.gammafold.models.routing.internal.schedule.SharedRide;

/**
 * What the search moves as one: a visit, or the two stops of a shared ride. A job goes by the number of its first stop.
 * If one end of a ride is pinned, as when the rider is on board, the other is a job of its own that is bound to that
 * vehicle.
 */
public final class Jobs {

    /** No stop, or no vehicle. */
    public static final int NONE = -1;

    private final int[] partner;
    private final int[] pinnedTo;
    private final boolean[] dropOff;
    private final boolean[] optional;

    Jobs(RouteData data, int[][] start) {
        int size = data.tasks().size();
        partner = new int[size];
        pinnedTo = new int[size];
        dropOff = new boolean[size];
        optional = new boolean[size];
        Arrays.fill(partner, NONE);
        Arrays.fill(pinnedTo, NONE);
        var seen = new IdentityHashMap<SharedRide, Integer>();
        for (int stop = 0; stop < size; stop++) {
            RouteData.Task task = data.tasks().get(stop);
            dropOff[stop] = task.stop().isDropOff();
            optional[stop] = task.optional();
            Integer other = task.stop().ride == null ? null : seen.put(task.stop().ride, stop);
            if (other != null) {
                partner[stop] = other;
                partner[other] = stop;
            }
        }
        for (int vehicle = 0; vehicle < start.length; vehicle++) {
            int pinned = Math.min(
                    start[vehicle].length, data.carriers().get(vehicle).shift().pinned());
            for (int position = 0; position < pinned; position++) {
                pinnedTo[start[vehicle][position]] = vehicle;
            }
        }
    }

    /** The job that a stop belongs to, if it is not pinned. */
    public int of(int stop) {
        return dropOff[stop] && !isPinned(partner[stop]) ? partner[stop] : stop;
    }

    /** A job's second stop, or {@link #NONE}. */
    public int second(int job) {
        return partner[job] == NONE || isPinned(partner[job]) ? NONE : partner[job];
    }

    /** The only vehicle that may do a job, or {@link #NONE} if it is not bound to one. */
    public int home(int job) {
        return partner[job] == NONE ? NONE : pinnedTo[partner[job]];
    }

    public boolean isPinned(int stop) {
        return pinnedTo[stop] != NONE;
    }

    /** Whether leaving this stop out counts. A ride counts once, at its pickup. */
    public boolean counts(int stop) {
        return !dropOff[stop];
    }

    public boolean isOptional(int job) {
        return optional[job];
    }

    int partner(int stop) {
        return partner[stop];
    }
}
