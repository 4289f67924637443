package org.gammafold.models.routing.internal.schedule;

import org.jspecify.annotations.Nullable;

/**
 * Finds where on a route the driver's break does least harm: before or after driving a leg on which nobody is on board,
 * or after the return. First counts what is broken under every goal, and then how late anything can be.
 */
final class BreakPlacer {

    private final Itinerary route;
    private Itinerary best;
    private Itinerary tried;
    private @Nullable Stop rest;

    BreakPlacer(Itinerary route) {
        this.route = route;
        best = route.emptied();
        tried = route.emptied();
    }

    /** The route must be planned without the break. */
    Itinerary place(DriverBreak wanted) {
        Stop stop = rest != null && rest.visit.equals(wanted) ? rest : wanted.asStop();
        rest = stop;
        long leastBroken = broken(route);
        long leastLate = late(route);
        WorstStarts without = route.worst();
        route.plan(route.hasHardWindows(), route.gamma(), route.size());
        Itinerary chosen = route;
        for (int leg = firstLeg(wanted, without), tries = 0; leg <= route.size(); leg++) {
            if (tries > 0 && leg > 0 && route.planned().start(leg - 1) > wanted.latest()) {
                break;
            }
            for (int side = 0;
                    side < (leg < route.size() ? 2 : 1) && route.occupancy().isEmpty(leg);
                    side++) {
                if (broken(chosen) <= leastBroken && late(chosen) <= leastLate) {
                    return chosen;
                }
                tries++;
                expand(leg, side == 1, stop);
                long gain = broken(chosen) - broken(tried);
                if (gain > 0 || (gain == 0 && late(tried) < late(chosen))) {
                    chosen = tried;
                    tried = best;
                    best = chosen;
                }
            }
        }
        return chosen;
    }

    /** The last empty leg that surely begins before the break may. An earlier one would only delay more stops. */
    private int firstLeg(DriverBreak wanted, WorstStarts without) {
        int first = Math.min(route.shift.past(), route.size());
        for (int leg = first + 1; leg <= route.size(); leg++) {
            Stop before = route.stops[leg - 1];
            if (without.start[leg - 1] + before.service + before.serviceDelay + before.rideDelay > wanted.earliest()) {
                break;
            }
            first = route.occupancy().isEmpty(leg) ? leg : first;
        }
        return first;
    }

    private void expand(int leg, boolean afterDriving, Stop stop) {
        tried.copy(route);
        tried.insert(leg, stop);
        int standing = afterDriving ? leg + 1 : leg;
        tried.travel[standing] = 0;
        tried.delay[standing] = 0;
        int pinned = route.shift.pinned();
        if (leg < pinned && pinned <= route.size()) {
            tried.shift = route.shift.withPinned(pinned + 1);
        }
        tried.plan(route.hasHardWindows(), route.gamma(), leg);
    }

    private static long broken(Itinerary route) {
        PlannedStarts planned = route.planned();
        return planned.breakOverdue(route) + planned.overtime(route) + planned.rideExcess() + planned.routeExcess();
    }

    private static long late(Itinerary route) {
        WorstStarts worst = route.worst();
        return worst.latenessBound() + worst.overtime() + worst.breakOverdue();
    }
}
