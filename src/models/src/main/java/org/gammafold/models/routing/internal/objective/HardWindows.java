package org.gammafold.models.routing.internal.objective;

import org.gammafold.models.routing.internal.schedule.Itinerary;
import org.gammafold.models.routing.internal.schedule.Timing;
import org.gammafold.models.routing.internal.tour.Network;
import org.gammafold.models.routing.internal.tour.Places;
import org.gammafold.models.routing.internal.tour.TimeRows;
import org.gammafold.models.routing.internal.tour.Tour;
import org.gammafold.models.routing.internal.tour.Violation;

/** Distance under hard windows. With rows in both directions, checking an insertion costs O(Γ). */
class HardWindows extends Objective {

    HardWindows(Network network) {
        super(network);
    }

    @Override
    void time(Tour tour) {
        TimeRows times = tour.times;
        timeForwards(tour, network.gamma);
        times.backwards(tour, stops);
        tour.byTime.set(times.worstSum + times.worstOvertime, times.plannedSum + times.plannedOvertime);
    }

    @Override
    public void scan(Tour tour, int stop, double base, Places places) {
        long[] leave = tour.times.leave;
        long[] allowed = tour.times.allowed;
        int width = tour.times.depth + 1;
        long due = stops[stop].due;
        long earliestEnd = stops[stop].ready + stops[stop].service;
        int leg = tour.firstOpenLeg();
        for (int deepest = (leg + 1) * width - 1; leg <= tour.size && leave[deepest] <= due; leg++, deepest += width) {
            if (earliestEnd <= allowed[deepest]) {
                double cost = base + detour(tour, leg, stop);
                if (cost < places.cutoff && lateness(tour, leg, stop, NEVER) == 0) {
                    places.offer(tour, leg, leg, cost);
                }
            }
        }
    }

    @Override
    final double serve(Tour tour, int stop, int position, long[] times) {
        int depth = tour.times.depth;
        if (Timing.overdue(times, depth, stops[stop]) > 0) {
            return NEVER;
        }
        Timing.leave(times, depth, stops[stop], times, 0);
        return 0;
    }

    @Override
    final double rest(Tour tour, int leg, int from, long[] times, double limit) {
        int depth = tour.times.depth;
        int next = tour.nodes[leg + 1];
        long slow = depth == 0 ? 0 : network.delay(from, next);
        return Timing.fits(times, depth, travel.get(from, next), slow, tour.times.allowed, tour.times.at(leg))
                ? 0
                : NEVER;
    }

    @Override
    final void violation(Itinerary scheduled, Violation violation) {
        long planned =
                scheduled.planned().lateness(scheduled) + scheduled.planned().overtime(scheduled);
        violation.add(
                scheduled.gamma() == 0
                        ? planned
                        : scheduled.worst().latenessBound() + scheduled.worst().overtime(),
                planned);
    }

    @Override
    final double estimate(Itinerary scheduled) {
        return 0;
    }

    @Override
    final boolean hasHardWindows() {
        return network.timed;
    }
}
