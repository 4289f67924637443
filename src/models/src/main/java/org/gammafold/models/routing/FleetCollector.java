package org.gammafold.models.routing;

import ai.timefold.solver.core.api.function.QuadFunction;
import ai.timefold.solver.core.api.score.stream.tri.TriConstraintCollector;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.gammafold.core.Robustness;
import org.gammafold.models.routing.internal.schedule.FleetLateness;
import org.gammafold.models.routing.internal.schedule.Itinerary;
import org.gammafold.models.routing.internal.schedule.WorstLateness;
import org.gammafold.models.routing.internal.schedule.WorstStarts;
import org.jspecify.annotations.Nullable;

/** Collects routes that all have the same robustness into the worst lateness of their fleet. */
final class FleetCollector<V>
        implements TriConstraintCollector<V, Robustness, Itinerary, FleetCollector.Fleet, FleetCollector.Fleet> {

    @Override
    public Supplier<Fleet> supplier() {
        return Fleet::new;
    }

    @Override
    public QuadFunction<Fleet, V, Robustness, Itinerary, Runnable> accumulator() {
        return (fleet, vehicle, robustness, route) -> fleet.add(route);
    }

    @Override
    public Function<Fleet, Fleet> finisher() {
        return fleet -> fleet;
    }

    static final class Fleet implements RouteCost.Blame {

        private final WorstLateness profiles = new WorstLateness();
        private final BitSet taken = new BitSet();
        private final List<Itinerary> routes = new ArrayList<>();
        private @Nullable FleetLateness lateness;

        long worst() {
            return lateness == null ? 0 : lateness.worst();
        }

        /** Those that can be late with the mishaps that their route meets in the worst case. */
        @Override
        public List<Object> visits() {
            int[] mishaps = lateness == null ? new int[0] : lateness.split(routes.size());
            return taken.stream()
                    .boxed()
                    .flatMap(slot ->
                            new WorstStarts(routes.get(slot), mishaps[slot]).lateVisits(routes.get(slot)).stream())
                    .toList();
        }

        private Runnable add(Itinerary route) {
            if (lateness == null) {
                lateness = new FleetLateness(route.gamma());
            }
            FleetLateness target = lateness;
            int slot = taken.nextClearBit(0);
            taken.set(slot);
            if (slot == routes.size()) {
                routes.add(route);
            }
            routes.set(slot, route);
            target.put(slot, profiles.profile(route, route.gamma()));
            return () -> {
                taken.clear(slot);
                target.remove(slot);
            };
        }
    }
}
