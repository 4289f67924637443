package org.gammafold.models.routing.internal.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.gammafold.core.Robustness;
import org.gammafold.models.routing.internal.problem.Matrix;
import org.gammafold.models.routing.internal.problem.RouteData;
import org.gammafold.models.routing.internal.problem.RouteData.Task;
import org.gammafold.models.routing.internal.schedule.Budgets;
import org.gammafold.models.routing.internal.schedule.Shift;
import org.gammafold.models.routing.internal.schedule.Stop;
import org.gammafold.models.routing.internal.schedule.Timing;

/** What routes and insertions cost under one goal. A plan's cost is exact; an insertion's may be an estimate. */
abstract class Pricing {

    final RouteData data;
    final Task[] tasks;
    final Stop[] stops;
    final Matrix travel;
    final Matrix delay;
    final Matrix distance;
    private final int demandBudget;
    private final int mishapsPerStop;

    /** Scratch space for one row of {@link Timing}. */
    long[] row = new long[1];

    /** What one unit of distance is worth in units of lateness, for insertions. */
    double distanceWorth;

    Pricing(RouteData data, Stop[] stops, Robustness robustness) {
        this.data = data;
        this.stops = stops;
        tasks = data.tasks().toArray(Task[]::new);
        travel = data.travel();
        delay = data.delay();
        distance = data.distance();
        demandBudget = Arrays.stream(tasks).anyMatch(task -> task.extraDemand() > 0) ? Budgets.demands(robustness) : 0;
        mishapsPerStop = 1 + Arrays.stream(stops).mapToInt(Stop::mishaps).max().orElse(0);
    }

    /** Works out the times of a route that has changed, and adds to its violation. */
    abstract void time(Tour tour);

    /** Offers every place on a route that has room for the stop, if it is cheaper than the best so far. */
    abstract void scan(Tour tour, int stop, Insertion best);

    /** Makes a route count towards {@link #lateness}, in place of the one that its vehicle had. */
    void count(Tour tour) {}

    /** Stops counting a stop that is on no route. */
    void uncount(int stop) {}

    /** The plan's worst lateness. */
    long lateness() {
        return 0;
    }

    /** Varies the estimates, before the stops of one step are inserted. */
    void vary(SplittableRandom random) {}

    final void refresh(Tour tour) {
        int[] nodes = tour.nodes;
        tour.load.reset(demandBudget);
        tour.legs[tour.size] = tour.size == 0 ? 0 : distance.get(nodes[tour.size], nodes[tour.size + 1]);
        long sum = tour.legs[tour.size];
        for (int leg = 0; leg < tour.size; leg++) {
            Task task = tasks[nodes[leg + 1]];
            tour.legs[leg] = distance.get(nodes[leg], nodes[leg + 1]);
            sum += tour.legs[leg] + task.rideDistance();
            tour.load.add(task.demand(), task.extraDemand());
        }
        tour.distance = sum;
        tour.violation = Math.max(0, tour.load.worst() - tour.carrier.capacity());
        tour.stale = true;
        time(tour);
    }

    final boolean hasRoom(Tour tour, int stop) {
        return tour.load.with(tasks[stop].demand(), tasks[stop].extraDemand()) <= tour.carrier.capacity()
                && tour.carrier.serves().get(stop);
    }

    /** Fills the route's departures and each stop's lateness, with rows deep enough for one more stop. */
    final void timeForwards(Tour tour, int gamma) {
        int depth = Math.min(gamma, mishapsPerStop * (tour.size + 2));
        tour.setDepth(depth);
        if (row.length <= depth) {
            row = new long[2 * depth];
        }
        Shift shift = tour.carrier.shift();
        int[] nodes = tour.nodes;
        long[] leave = tour.leave;
        Arrays.fill(leave, 0, depth + 1, shift.start());
        for (int leg = 0, offset = 0; ; leg++, offset += depth + 1) {
            for (int g = 0; leg == shift.pinned() && g <= depth; g++) {
                leave[offset + g] = shift.leave(leg, leave[offset + g]);
            }
            if (leg == tour.size) {
                return;
            }
            Stop stop = stops[nodes[leg + 1]];
            startAt(nodes[leg + 1], nodes[leg], leave, offset, depth);
            tour.plannedLateness[leg] = Math.max(0, row[0] - stop.due);
            tour.boundLateness[leg] = Math.max(0, Timing.overdue(row, depth, stop));
            Timing.leave(row, depth, stop, leave, offset + depth + 1);
        }
    }

    /** Sets {@link #row} to the starts at a stop that follow from a row of departures at another node. */
    final void startAt(int stop, int from, long[] leave, int offset, int depth) {
        long slow = depth == 0 ? 0 : delay.get(from, stop);
        Timing.start(leave, offset, depth, travel.get(from, stop), slow, stops[stop].ready, row);
    }

    /** For soft goals: notes in {@code allowed}, one for each leg, the latest start that keeps the shift as planned. */
    final void timeShiftEnd(Tour tour) {
        int[] nodes = tour.nodes;
        long end = tour.carrier.shift().end();
        tour.allowed[tour.size] = end;
        for (int leg = tour.size - 1; leg >= tour.firstOpenLeg(); leg--) {
            int stop = nodes[leg + 1];
            tour.allowed[leg] = tour.allowed[leg + 1] - travel.get(stop, nodes[leg + 2]) - stops[stop].service;
        }
        if (tour.size > 0) {
            long back = tour.leave[tour.size * (tour.depth + 1)] + travel.get(nodes[tour.size], nodes[tour.size + 1]);
            tour.violation += Math.max(0, back - end);
        }
    }

    static Stop[] stopsOf(RouteData data) {
        return data.tasks().stream().map(Task::stop).toArray(Stop[]::new);
    }
}
