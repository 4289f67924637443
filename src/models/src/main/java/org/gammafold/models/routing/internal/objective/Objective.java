package org.gammafold.models.routing.internal.objective;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.gammafold.core.Robustness;
import org.gammafold.core.set.WorstCaseTracker;
import org.gammafold.models.routing.internal.problem.Matrix;
import org.gammafold.models.routing.internal.schedule.Itinerary;
import org.gammafold.models.routing.internal.schedule.Load;
import org.gammafold.models.routing.internal.schedule.Stop;
import org.gammafold.models.routing.internal.schedule.Timing;
import org.gammafold.models.routing.internal.tour.Network;
import org.gammafold.models.routing.internal.tour.Places;
import org.gammafold.models.routing.internal.tour.TimeRows;
import org.gammafold.models.routing.internal.tour.Tour;
import org.gammafold.models.routing.internal.tour.Violation;

/**
 * What routes and insertions cost under one goal, apart from the rules. A plan's cost is exact; an insertion's may be an
 * estimate. Costs are in units of distance under hard windows, and else in units of lateness.
 */
public abstract class Objective {

    static final double NEVER = Double.POSITIVE_INFINITY;

    final Network network;
    final Stop[] stops;
    final Matrix travel;
    final Matrix distance;
    private final int mishapsPerStop;

    /** Scratch space for one row of {@link Timing}. */
    long[] row = new long[1];

    /** What one unit of distance, and one of a rule's cost, are worth. The annealer changes them as it cools. */
    public double distanceWorth = 1;

    public double ruleWorth = 1;

    Objective(Network network) {
        this.network = network;
        stops = network.narrowed;
        travel = network.travel;
        distance = network.distance;
        mishapsPerStop = 1 + Arrays.stream(stops).mapToInt(Stop::mishaps).max().orElse(0);
    }

    /**
     * The objective of the network's goal.
     *
     * @param dueTimeTracker how the deviations of due times add up, for that goal
     */
    public static Objective of(Network network, Robustness robustness, Supplier<WorstCaseTracker> dueTimeTracker) {
        return switch (network.goal.kind()) {
            case HARD_WINDOWS -> network.timed ? new HardWindows(network) : new DistanceAlone(network);
            case DUE_TIMES -> new DueTimeLateness(network, robustness.set(), dueTimeTracker.get());
            case FLEET_LATENESS -> new CarriedLateness(network, true);
            case ROUTE_LATENESS -> new CarriedLateness(network, false);
        };
    }

    /** Works out the times of a route that has changed, and what they break. */
    abstract void time(Tour tour);

    /** Offers every place on a route that keeps its times and costs less than the cut-off. */
    public abstract void scan(Tour tour, int stop, double base, Places places);

    /**
     * Turns a row of starts at a stop into its departures.
     *
     * @param position where the stop is on the tour, or −1 if it is new
     * @return what the stop costs more than before, or {@link #NEVER} if it breaks a window
     */
    abstract double serve(Tour tour, int stop, int position, long[] times);

    /**
     * What the stops from the end of a leg onwards cost more than before, after a row of departures from another node.
     * It may overwrite the row, and stop counting at the limit.
     */
    abstract double rest(Tour tour, int leg, int from, long[] times, double limit);

    /** What the times of a scheduled route break. */
    void violation(Itinerary scheduled, Violation violation) {
        long overtime = scheduled.planned().overtime(scheduled);
        violation.add(overtime, overtime);
    }

    /** What the lateness of a scheduled route is estimated to cost. */
    double estimate(Itinerary scheduled) {
        return (double) scheduled.planned().lateness(scheduled);
    }

    /** Makes an appraised route count towards {@link #lateness}, in place of the one that its vehicle had. */
    public void count(Tour tour) {}

    /** Stops counting a stop that is on no route. */
    public void uncount(int stop) {}

    /** The plan's worst lateness. */
    public long lateness() {
        return 0;
    }

    /** Varies the estimates, before the jobs of one step are inserted. */
    public void vary(SplittableRandom random) {}

    /** Whether a stop's due time is hard. */
    boolean hasHardWindows() {
        return false;
    }

    /** Works out the load and the times of a route that has changed. */
    public final void refresh(Tour tour) {
        refreshLoad(tour);
        time(tour);
    }

    public final void refreshLoad(Tour tour) {
        BitSet serves = tour.carrier.serves();
        Load load = tour.load.reset(network.highDemands);
        long planned = 0;
        long unskilled = 0;
        for (int i = 1; i <= tour.size; i++) {
            int stop = tour.nodes[i];
            planned += network.demand[stop];
            unskilled += serves.get(stop) ? 0 : 1;
            load.add(network.demand[stop], network.highDemands == 0 ? 0 : network.extraDemand[stop]);
        }
        long capacity = tour.carrier.capacity();
        tour.byLoad.set(Math.max(0, load.worst() - capacity) + unskilled, Math.max(0, planned - capacity) + unskilled);
    }

    /** Whether the vehicle has the skills and the capacity for one more stop. */
    public final boolean hasRoom(Tour tour, int stop) {
        return tour.load.with(network.demand[stop], network.extraDemand[stop]) <= tour.carrier.capacity()
                && tour.carrier.serves().get(stop);
    }

    /** Fills the route's departures and each stop's lateness, with rows deep enough for two more stops. */
    final void timeForwards(Tour tour, int gamma) {
        int depth = Math.min(gamma, mishapsPerStop * (tour.size + 3));
        if (row.length <= depth) {
            row = new long[2 * depth];
        }
        tour.times.forwards(tour, stops, depth, row);
    }

    /** For soft windows, under which only the end of the shift is hard, and that as planned. */
    final void timeSoftly(Tour tour, int gamma) {
        timeForwards(tour, gamma);
        tour.times.backwardsFromShiftEnd(tour);
        tour.byTime.set(tour.times.plannedOvertime, tour.times.plannedOvertime);
    }

    /** Writes the starts at a stop that follow from a row of departures at another node. */
    final void startAt(int stop, int from, long[] leave, int offset, int depth, long[] starts) {
        long slow = depth == 0 ? 0 : network.delay(from, stop);
        Timing.start(leave, offset, depth, travel.getInto(from, stop), slow, stops[stop].ready, starts);
    }

    /** What a stop on a leg adds to the distance. */
    final double detour(Tour tour, int leg, int stop) {
        return (double) ((long) distance.getInto(tour.nodes[leg], stop)
                + distance.get(stop, tour.nodes[leg + 1])
                - tour.legs[leg]);
    }

    /** What a stop on a leg adds to the lateness, as far as the limit. */
    final double lateness(Tour tour, int leg, int stop, double limit) {
        TimeRows times = tour.times;
        startAt(stop, tour.nodes[leg], times.leave, times.at(leg), times.depth, row);
        double own = serve(tour, stop, -1, row);
        return own >= limit ? NEVER : own + rest(tour, leg, stop, row, limit - own);
    }

    /** Whether a departure from a node to the end of a leg makes the vehicle miss the end of its shift as planned. */
    final boolean missesShiftEnd(Tour tour, int leg, int from, long leave) {
        return leave + travel.get(from, tour.nodes[leg + 1]) > tour.times.allowed[tour.times.at(leg)];
    }
}
