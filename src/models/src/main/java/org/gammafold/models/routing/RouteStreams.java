package org.gammafold.models.routing;

import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.Joiners;
import ai.timefold.solver.core.api.score.stream.bi.BiConstraintStream;
import ai.timefold.solver.core.api.score.stream.tri.TriConstraintStream;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import java.util.EnumMap;
import java.util.Map;
import org.gammafold.core.Robustness;
import org.gammafold.models.routing.internal.problem.Annotations;
import org.gammafold.models.routing.internal.problem.RouteReader;
import org.gammafold.models.routing.internal.schedule.Goal;
import org.gammafold.models.routing.internal.schedule.Itinerary;
import org.gammafold.timefold.internal.terms.RobustnessFact;
import org.jspecify.annotations.Nullable;

/** The streams that route constraints share, so that a changed route is read and scheduled once. */
final class RouteStreams<V, S> {

    private final RouteReader<V, S, ?> reader;
    private final ConstraintFactory factory;
    private final Map<Goal.Kind, TriConstraintStream<V, Robustness, Itinerary>> scheduled =
            new EnumMap<>(Goal.Kind.class);
    private @Nullable UniConstraintStream<V> vehicles;

    RouteStreams(RouteReader<V, S, ?> reader, ConstraintFactory factory) {
        this.reader = reader;
        this.factory = factory;
    }

    UniConstraintStream<S> visits() {
        return factory.forEachIncludingUnassigned(reader.accessors().visitClass);
    }

    /** The vehicles, of which unused ones may be missing. Each is matched anew when anything on its route changes. */
    UniConstraintStream<V> vehicles() {
        if (vehicles == null) {
            UniConstraintStream<V> all = factory.forEach(reader.accessors().vehicleClass);
            vehicles = Annotations.changesOnItsOwn(reader.accessors().visitClass) ? followingVisits(all) : all;
        }
        return vehicles;
    }

    BiConstraintStream<V, Robustness> withRobustness(@Nullable String budget) {
        return RobustnessFact.join(vehicles(), "on routes", budget);
    }

    /** Each route with its planned starts and its break. */
    TriConstraintStream<V, Robustness, Itinerary> scheduled(Goal.Kind kind) {
        Goal.Kind same = kind == Goal.Kind.FLEET_LATENESS ? Goal.Kind.ROUTE_LATENESS : kind;
        return scheduled.computeIfAbsent(
                same,
                unused -> withRobustness(null)
                        .expand((vehicle, robustness) -> reader.scheduled(vehicle, same, same.mishaps(robustness))));
    }

    /** An accessor may read a variable of the visit, whose change Timefold does not count as one of the vehicle. */
    private UniConstraintStream<V> followingVisits(UniConstraintStream<V> all) {
        return all.expand(reader::visits)
                .flattenLast(route -> route)
                .join(visits(), Joiners.equal((vehicle, visit) -> visit, visit -> visit))
                .groupBy((vehicle, visit, same) -> vehicle, ConstraintCollectors.countTri())
                .map((vehicle, count) -> vehicle);
    }
}
