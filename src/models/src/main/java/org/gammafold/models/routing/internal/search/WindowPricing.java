package org.gammafold.models.routing.internal.search;

import java.util.Arrays;
import org.gammafold.core.Robustness;
import org.gammafold.models.routing.internal.problem.RouteData;
import org.gammafold.models.routing.internal.schedule.Budgets;
import org.gammafold.models.routing.internal.schedule.Stop;
import org.gammafold.models.routing.internal.schedule.Timing;

/** Distance under hard windows. With rows in both directions, checking an insertion costs O(Γ). */
final class WindowPricing extends Pricing {

    private final int gamma;

    WindowPricing(RouteData data, Robustness robustness) {
        super(data, stopsOf(data), robustness);
        gamma = Budgets.delays(robustness);
    }

    @Override
    void time(Tour tour) {
        timeForwards(tour, gamma);
        int[] nodes = tour.nodes;
        int depth = tour.depth;
        int width = depth + 1;
        long end = tour.carrier.shift().end();
        Arrays.fill(tour.allowed, tour.size * width, (tour.size + 1) * width, end);
        for (int leg = tour.size - 1; leg >= 0; leg--) {
            int stop = nodes[leg + 1];
            long slow = depth == 0 ? 0 : delay.get(stop, nodes[leg + 2]);
            Timing.allowed(tour.allowed, leg * width, depth, stops[stop], travel.get(stop, nodes[leg + 2]), slow);
            tour.violation += tour.boundLateness[leg];
        }
        if (tour.size > 0) {
            int last = nodes[tour.size];
            int depot = nodes[tour.size + 1];
            Timing.start(
                    tour.leave, tour.size * width, depth, travel.get(last, depot), delay.get(last, depot), end, row);
            tour.violation += row[depth] - end;
        }
    }

    @Override
    void scan(Tour tour, int stop, Insertion best) {
        Stop times = stops[stop];
        int[] to = distance.to(stop);
        int[] from = distance.from(stop);
        int[] nodes = tour.nodes;
        int depth = tour.depth;
        long earliestEnd = times.ready + times.service;
        for (int leg = tour.firstOpenLeg(); leg <= tour.size; leg++) {
            int deepest = leg * (depth + 1) + depth;
            if (tour.leave[deepest] > times.due) {
                return;
            }
            if (earliestEnd <= tour.allowed[deepest]) {
                double detour = (double) ((long) to[nodes[leg]] + from[nodes[leg + 1]] - tour.legs[leg]);
                if (detour < best.cost && fits(tour, leg, stop)) {
                    best.offer(tour, leg, detour);
                }
            }
        }
    }

    private boolean fits(Tour tour, int leg, int stop) {
        int depth = tour.depth;
        int offset = leg * (depth + 1);
        int previous = tour.nodes[leg];
        int next = tour.nodes[leg + 1];
        Stop times = stops[stop];
        long slowIn = depth == 0 ? 0 : delay.to(stop)[previous];
        Timing.start(tour.leave, offset, depth, travel.to(stop)[previous], slowIn, times.ready, row);
        if (Timing.overdue(row, depth, times) > 0) {
            return false;
        }
        Timing.leave(row, depth, times, row, 0);
        return Timing.fits(
                row, depth, travel.get(stop, next), depth == 0 ? 0 : delay.get(stop, next), tour.allowed, offset);
    }
}
