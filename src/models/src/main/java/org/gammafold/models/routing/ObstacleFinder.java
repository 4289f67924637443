package org.gammafold.models.routing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammafold.core.Robustness;
import org.gammafold.models.routing.Obstacle.Reason;
import org.gammafold.models.routing.internal.problem.RideEnds;
import org.gammafold.models.routing.internal.problem.RouteReader;
import org.gammafold.models.routing.internal.rule.Rule;
import org.gammafold.models.routing.internal.schedule.Goal;
import org.gammafold.models.routing.internal.schedule.Itinerary;

/** Tries each visit or shared ride on each vehicle, alone but for the pinned stops and the riders on board. */
final class ObstacleFinder<V, S> {

    private final RouteReader<V, S, ?> reader;
    private final Goal.Kind kind;
    private final Robustness robustness;

    ObstacleFinder(RouteReader<V, S, ?> reader, Goal.Kind kind, Robustness robustness) {
        this.reader = reader;
        this.kind = kind;
        this.robustness = robustness;
    }

    List<Obstacle<S>> find(List<V> vehicles, List<S> visits) {
        IdentityHashMap<S, S> otherEnds = RideEnds.of(reader, visits);
        List<List<S>> fixed = vehicles.stream()
                .map(vehicle -> fixedVisits(vehicle, otherEnds))
                .toList();
        Set<S> settled = Collections.newSetFromMap(new IdentityHashMap<>());
        fixed.forEach(settled::addAll);
        return visits.stream()
                .filter(visit -> !settled.contains(visit) && !reader.isDropOff(visit))
                .map(visit -> Stream.concat(Stream.of(visit), Stream.ofNullable(otherEnds.get(visit)))
                        .toList())
                .flatMap(job -> closest(vehicles, fixed, job).stream())
                .toList();
    }

    /** The pinned visits, and then the drop-offs of those on board. */
    private List<S> fixedVisits(V vehicle, IdentityHashMap<S, S> otherEnds) {
        List<S> own = reader.visits(vehicle);
        List<S> pinned = own.subList(0, Math.min(reader.accessors().pinnedCount.applyAsInt(vehicle), own.size()));
        return Stream.concat(
                        pinned.stream(),
                        pinned.stream().map(otherEnds::get).filter(end -> end != null && !pinned.contains(end)))
                .toList();
    }

    /** A rule is checked last, so a vehicle that only breaks a rule comes closest. */
    private Optional<Obstacle<S>> closest(List<V> vehicles, List<List<S>> fixed, List<S> job) {
        var obstacles = new ArrayList<>(List.of(new Obstacle<>(job.get(0), Reason.NO_VEHICLE, 0)));
        for (int i = 0; i < vehicles.size(); i++) {
            Optional<Obstacle<S>> obstacle = check(vehicles.get(i), fixed.get(i), job);
            if (obstacle.isEmpty()) {
                return obstacle;
            }
            obstacles.add(obstacle.get());
        }
        return obstacles.stream()
                .max(Comparator.<Obstacle<S>, Boolean>comparing(each -> each.rule() != null)
                        .thenComparing(Obstacle::reason)
                        .thenComparing(each -> -each.excess()));
    }

    private Optional<Obstacle<S>> check(V vehicle, List<S> fixed, List<S> job) {
        S visit = job.get(0);
        if (reader.accessors().pinnedCount.applyAsInt(vehicle)
                        > reader.visits(vehicle).size()
                || !job.stream().allMatch(each -> reader.accessors().canServe.test(vehicle, each))) {
            return Optional.of(new Obstacle<>(visit, Reason.NO_VEHICLE, 0));
        }
        List<S> visits = Stream.concat(fixed.stream(), job.stream()).toList();
        Itinerary route = schedule(vehicle, visits);
        boolean hard = route.hasHardWindows();
        long late = IntStream.range(fixed.size(), visits.size())
                .mapToLong(index -> hard ? route.worst().overdue[route.positionOf(index)] : 0)
                .max()
                .orElseThrow();
        long load = reader.worstLoad(visits, reader.highDemands(visits, robustness));
        return over(visit, Reason.CAPACITY, load - reader.capacity(vehicle))
                .or(() -> over(visit, Reason.TIME_WINDOW, late))
                .or(() -> over(
                        visit,
                        Reason.SHIFT_END,
                        hard ? route.worst().overtime() : route.planned().overtime(route)))
                .or(() -> brokenRule(visit, route, schedule(vehicle, fixed)));
    }

    private Optional<Obstacle<S>> brokenRule(S visit, Itinerary route, Itinerary without) {
        return reader.rules().stream()
                .filter(Rule::isHard)
                .map(rule -> new Obstacle<>(visit, Reason.NO_VEHICLE, rule.of(route) - rule.of(without), rule.name()))
                .filter(obstacle -> obstacle.excess() > 0)
                .findFirst();
    }

    private Itinerary schedule(V vehicle, List<S> visits) {
        return reader.itinerary(vehicle, visits, kind).schedule(kind, kind.mishaps(robustness));
    }

    private Optional<Obstacle<S>> over(S visit, Reason reason, long excess) {
        return excess > 0 ? Optional.of(new Obstacle<>(visit, reason, excess)) : Optional.empty();
    }
}
