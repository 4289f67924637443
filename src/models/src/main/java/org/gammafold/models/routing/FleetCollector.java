package org.gammafold.models.routing;

import ai.timefold.solver.core.api.function.TriFunction;
import ai.timefold.solver.core.api.score.stream.bi.BiConstraintCollector;
import java.util.BitSet;
import java.util.function.Function;
import java.util.function.Supplier;
import org.gammafold.core.Robustness;
import org.gammafold.models.routing.internal.schedule.Budgets;
import org.gammafold.models.routing.internal.schedule.FleetLateness;
import org.gammafold.models.routing.internal.schedule.Itinerary;
import org.gammafold.models.routing.internal.schedule.WorstLateness;
import org.jspecify.annotations.Nullable;

/** Collects vehicles that all have the same robustness into the worst lateness of their fleet. */
final class FleetCollector<V> implements BiConstraintCollector<V, Robustness, FleetCollector.Fleet, Long> {

    private final Function<V, Itinerary> itinerary;

    FleetCollector(Function<V, Itinerary> itinerary) {
        this.itinerary = itinerary;
    }

    @Override
    public Supplier<Fleet> supplier() {
        return Fleet::new;
    }

    @Override
    public TriFunction<Fleet, V, Robustness, Runnable> accumulator() {
        return (fleet, vehicle, robustness) -> fleet.add(itinerary.apply(vehicle), Budgets.delays(robustness));
    }

    @Override
    public Function<Fleet, Long> finisher() {
        return fleet -> fleet.lateness == null ? 0 : fleet.lateness.worst();
    }

    static final class Fleet {

        private final WorstLateness routes = new WorstLateness();
        private final BitSet taken = new BitSet();
        private @Nullable FleetLateness lateness;

        private Runnable add(Itinerary route, int gamma) {
            if (lateness == null) {
                lateness = new FleetLateness(gamma);
            }
            FleetLateness target = lateness;
            int slot = taken.nextClearBit(0);
            taken.set(slot);
            target.put(slot, routes.profile(route, gamma));
            return () -> {
                taken.clear(slot);
                target.remove(slot);
            };
        }
    }
}
