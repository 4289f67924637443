package org.gammafold.models.routing.internal.tour;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gammafold.core.Robustness;
import org.gammafold.models.routing.internal.problem.Matrix;
import org.gammafold.models.routing.internal.problem.RouteData;
import org.gammafold.models.routing.internal.rule.Rule;
import org.gammafold.models.routing.internal.schedule.Budgets;
import org.gammafold.models.routing.internal.schedule.Goal;
import org.gammafold.models.routing.internal.schedule.SharedRide;
import org.gammafold.models.routing.internal.schedule.Stop;
import org.jspecify.annotations.Nullable;

/** A routing problem as the search reads it under one goal: arrays with an entry for each stop. */
public final class Network {

    public final RouteData data;
    public final Goal goal;
    public final Jobs jobs;

    /** How many things may go wrong with the times of a route. */
    public final int gamma;

    /** The stops with the narrowest windows that their rides imply. Only places that keep these are worth trying. */
    public final Stop[] narrowed;

    public final Matrix travel;
    public final Matrix distance;
    public final long[] demand;
    public final long[] extraDemand;
    public final long[] rideDistance;
    public final int highDemands;

    /** False if no time is limited or priced, so that the clock need not run. */
    public final boolean timed;

    final Stop[] stops;

    /** Null if delays do not matter. */
    private final @Nullable Matrix delay;

    /** @param start each vehicle's stops, of which the pinned ones stay */
    public Network(RouteData data, Goal goal, Robustness robustness, int[][] start) {
        this.data = data;
        this.goal = goal;
        List<RouteData.Task> tasks = data.tasks();
        gamma = goal.kind().mishaps(robustness);
        stops = tasks.stream().map(task -> goal.kind().view(task.stop())).toArray(Stop[]::new);
        jobs = new Jobs(data, start);
        narrowed = IntStream.range(0, stops.length).mapToObj(this::narrow).toArray(Stop[]::new);
        travel = data.travel();
        distance = data.distance();
        demand = tasks.stream().mapToLong(RouteData.Task::demand).toArray();
        extraDemand = tasks.stream().mapToLong(RouteData.Task::extraDemand).toArray();
        rideDistance = tasks.stream().mapToLong(RouteData.Task::rideDistance).toArray();
        highDemands = Arrays.stream(extraDemand).anyMatch(extra -> extra > 0) ? Budgets.demands(robustness) : 0;
        boolean ruled = data.rules().stream().anyMatch(Rule::dependsOnOrder);
        timed = ruled
                || goal.kind() != Goal.Kind.HARD_WINDOWS
                || Arrays.stream(stops).anyMatch(stop -> stop.due < Stop.NO_LIMIT)
                || data.carriers().stream().anyMatch(carrier -> carrier.shift().end() < Stop.NO_LIMIT);
        delay = timed && goal.kind().hasDelays() && (gamma > 0 || ruled) ? data.delay() : null;
    }

    /** The number of stops. */
    public int size() {
        return stops.length;
    }

    public int delay(int from, int to) {
        return delay == null ? 0 : delay.get(from, to);
    }

    /** A rider who boards too early for the drop-off's window, or is dropped too late for the pickup's, rides too long. */
    private Stop narrow(int node) {
        Stop stop = stops[node];
        SharedRide ride = stop.ride;
        if (ride == null || ride.longest == Stop.NO_LIMIT || jobs.isPinned(node) || jobs.isPinned(jobs.partner(node))) {
            return stop;
        }
        Stop other = stops[jobs.partner(node)];
        if (stop.pickup) {
            return stop.withWindow(Math.max(stop.ready, other.ready - ride.longest - stop.service), stop.due);
        }
        return goal.kind() == Goal.Kind.HARD_WINDOWS && !stop.dueAtEnd && stop.dueEarlier == 0
                ? stop.withWindow(stop.ready, Math.min(stop.due, other.due + other.service + ride.longest))
                : stop;
    }
}
