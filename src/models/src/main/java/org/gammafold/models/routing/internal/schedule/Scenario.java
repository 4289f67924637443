package org.gammafold.models.routing.internal.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;

/** Finds which mishaps cause a worst case, by leaving out every one that it can do without. */
public final class Scenario {

    /** The ways in which a position can go wrong, in the order in which they are numbered. */
    public static final int KINDS = 4;

    public static final int SLOW_LEG = 0;
    public static final int LONG_SERVICE = 1;
    public static final int SLOW_RIDE = 2;
    public static final int EARLY_DUE = 3;

    private final Itinerary route;
    private final ToLongFunction<Itinerary> worstCase;
    private final long target;
    private long[] deviations;

    private Scenario(Itinerary route, ToLongFunction<Itinerary> worstCase) {
        this.route = route;
        this.worstCase = worstCase;
        target = worstCase.applyAsLong(route);
        deviations = new long[KINDS * (route.size() + 1)];
        for (int i = 0; i <= route.size(); i++) {
            deviations[KINDS * i + SLOW_LEG] = route.delay[i];
            if (i < route.size()) {
                deviations[KINDS * i + LONG_SERVICE] = route.stops[i].serviceDelay;
                deviations[KINDS * i + SLOW_RIDE] = route.stops[i].rideDelay;
                deviations[KINDS * i + EARLY_DUE] = route.stops[i].dueEarlier;
            }
        }
    }

    /** The mishaps that bring about a worst case, none of which can be left out. So they fit its budget. */
    public static List<Hit> of(Itinerary route, ToLongFunction<Itinerary> worstCase) {
        var scenario = new Scenario(route, worstCase);
        scenario.leaveOut(0, scenario.deviations.length);
        var hits = new ArrayList<Hit>();
        for (int i = 0; i < scenario.deviations.length; i++) {
            if (scenario.deviations[i] > 0) {
                hits.add(new Hit(i / KINDS, i % KINDS, scenario.deviations[i]));
            }
        }
        return hits;
    }

    private void leaveOut(int from, int to) {
        long[] without = deviations.clone();
        Arrays.fill(without, from, to, 0);
        if (worstCase.applyAsLong(with(without)) == target) {
            deviations = without;
        } else if (to - from > 1) {
            leaveOut(from, (from + to) / 2);
            leaveOut((from + to) / 2, to);
        }
    }

    private Itinerary with(long[] allowed) {
        Itinerary copy = route.withSamePromises();
        for (int i = 0; i <= route.size(); i++) {
            int at = KINDS * i;
            copy.delay[i] = allowed[at + SLOW_LEG];
            if (i < route.size()) {
                copy.stops[i] = route.stops[i].withDeviations(
                        allowed[at + LONG_SERVICE], allowed[at + SLOW_RIDE], allowed[at + EARLY_DUE]);
            }
        }
        return copy;
    }

    /** One mishap. The position after the last stop is the return to the depot. */
    public record Hit(int position, int kind, long amount) {}
}
