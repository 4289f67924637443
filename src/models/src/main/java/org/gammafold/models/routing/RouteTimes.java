package org.gammafold.models.routing;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.gammafold.core.Robustness;
import org.gammafold.core.set.Budget;
import org.gammafold.core.set.Deviations;
import org.gammafold.core.set.UncertaintySet;
import org.gammafold.models.routing.RoutingReport.RideTimes;
import org.gammafold.models.routing.RoutingReport.Route;
import org.gammafold.models.routing.RoutingReport.StopTimes;
import org.gammafold.models.routing.internal.problem.RouteReader;
import org.gammafold.models.routing.internal.schedule.Budgets;
import org.gammafold.models.routing.internal.schedule.Goal;
import org.gammafold.models.routing.internal.schedule.Itinerary;
import org.gammafold.models.routing.internal.schedule.PlannedStarts;
import org.gammafold.models.routing.internal.schedule.WorstStarts;

/** One scheduled route in the terms of a {@link RoutingReport}. */
final class RouteTimes<V, S> {

    private final RouteReader<V, S, ?> reader;
    private final Itinerary route;
    private final PlannedStarts planned;
    private final Robustness robustness;
    private final List<S> visits;
    private final WorstStarts worst;

    /** The most mishaps that the budget allows on this route. */
    private final int budget;

    RouteTimes(RouteReader<V, S, ?> reader, Itinerary route, Goal.Kind kind, Robustness robustness) {
        this.reader = reader;
        this.route = route;
        this.robustness = robustness;
        planned = route.planned();
        visits = reader.visits(reader.vehicleOf(route));
        budget = kind.hasDelays() ? route.gamma() : earlyDueTimes();
        worst = kind.hasDelays() ? route.worst() : new WorstStarts(route, budget);
    }

    Route<V, S> route() {
        int breakAt = route.breakAt();
        return new Route<>(
                reader.vehicleOf(route),
                stops(),
                route.distance,
                planned.start(route.size()),
                worst.start[route.size()],
                reader.worstLoad(visits, 0),
                reader.worstLoad(visits, reader.highDemands(visits, robustness)),
                route.departure(),
                route.hasBreak() ? new RoutingReport.Break(breakAt, planned.start(breakAt), end(breakAt)) : null,
                rides(),
                protection());
    }

    List<StopTimes<S>> stops() {
        return IntStream.range(0, route.visits())
                .map(route::positionOf)
                .mapToObj(at -> new StopTimes<>(
                        reader.visitAt(route, at),
                        route.travel[at] + (route.hasBreak() && route.breakAt() == at - 1 ? route.travel[at - 1] : 0),
                        planned.start(at),
                        end(at),
                        worst.start[at],
                        Math.max(0, planned.start(at) - route.stops[at].due),
                        Math.max(0, worst.overdue[at])))
                .toList();
    }

    private List<RideTimes<S>> rides() {
        return pickups()
                .mapToObj(pickup -> new RideTimes<>(
                        reader.visitAt(route, pickup),
                        reader.visitAt(route, route.dropOffOf(pickup)),
                        planned.start(route.dropOffOf(pickup)) - end(pickup),
                        planned.worstTime(route, pickup, route.dropOffOf(pickup), budget)))
                .toList();
    }

    private IntStream pickups() {
        return IntStream.range(0, route.size()).filter(at -> route.stops[at].pickup && route.dropOffOf(at) >= 0);
    }

    private long end(int position) {
        return planned.start(position) + route.stops[position].service;
    }

    /** A stop has one due time, so more than one mishap does it no more harm. */
    private int earlyDueTimes() {
        String[] categories = visits.stream().map(reader.accessors().category).toArray(String[]::new);
        UncertaintySet set = robustness.set();
        if (Budgets.allowsNothing(set, categories.length == 0 ? new String[] {Deviations.NO_CATEGORY} : categories)) {
            return 0;
        }
        return set instanceof Budget ? Budgets.delays(robustness) : 1;
    }

    /** Bisects, since what holds with some mishaps holds with fewer. */
    private int protection() {
        if (route.size() == 0 || holds(budget)) {
            return budget;
        }
        int safe = -1;
        for (int unsafe = budget; unsafe - safe > 1; ) {
            int middle = (safe + unsafe) / 2;
            if (holds(middle)) {
                safe = middle;
            } else {
                unsafe = middle;
            }
        }
        return safe;
    }

    private boolean holds(int mishaps) {
        var starts = new WorstStarts(route, mishaps);
        int highDemands = Math.min(mishaps, reader.highDemands(visits, robustness));
        return starts.latenessBound() + starts.overtime() + starts.breakOverdue() == 0
                && reader.worstLoad(visits, highDemands) <= reader.capacity(reader.vehicleOf(route))
                && planned.worstTime(route, -1, route.size(), mishaps) <= route.shift.longest()
                && pickups()
                        .allMatch(pickup -> planned.worstTime(route, pickup, route.dropOffOf(pickup), mishaps)
                                <= Objects.requireNonNull(route.stops[pickup].ride).longest);
    }
}
