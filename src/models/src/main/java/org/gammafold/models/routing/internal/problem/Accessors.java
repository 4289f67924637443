package org.gammafold.models.routing.internal.problem;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.function.ToLongBiFunction;
import java.util.function.ToLongFunction;
import org.gammafold.core.set.Deviations;
import org.gammafold.models.routing.internal.schedule.Stop;
import org.jspecify.annotations.Nullable;

/** How to read a user's vehicles V, visits S and locations L. A builder fills it in; nothing changes it afterwards. */
public final class Accessors<V, S, L> {

    public final Class<V> vehicleClass;
    public final Class<S> visitClass;
    public final Function<V, List<S>> visits;
    public final Function<V, L> depot;
    public final Function<S, L> location;
    public final ToLongBiFunction<L, L> travelTime;

    public ToLongBiFunction<L, L> distance;
    public ToLongBiFunction<L, L> travelDelay = (from, to) -> 0;
    public Function<V, L> endDepot;
    public ToLongFunction<V> shiftStart = vehicle -> 0;
    public ToLongFunction<V> shiftEnd = vehicle -> Stop.NO_LIMIT;
    public ToLongFunction<V> capacity = vehicle -> Stop.NO_LIMIT;
    public ToIntFunction<V> pinnedCount = vehicle -> 0;
    public ToLongFunction<V> resumeAt = vehicle -> -Stop.NO_LIMIT;
    public BiPredicate<V, S> canServe = (vehicle, visit) -> true;
    public Function<S, @Nullable L> endLocation = visit -> null;
    public ToLongFunction<S> ready = visit -> -Stop.NO_LIMIT;
    public ToLongFunction<S> due = visit -> Stop.NO_LIMIT;
    public Predicate<S> dueAtEnd = visit -> false;
    public ToLongFunction<S> service = visit -> 0;
    public ToLongFunction<S> serviceDelay = visit -> 0;
    public ToLongFunction<S> dueEarlier = visit -> 0;
    public ToLongFunction<S> demand = visit -> 0;
    public ToLongFunction<S> extraDemand = visit -> 0;
    public Predicate<S> optional = visit -> false;
    public Function<S, String> category = visit -> Deviations.NO_CATEGORY;

    public Accessors(
            Class<V> vehicleClass,
            Class<S> visitClass,
            Function<V, List<S>> visits,
            Function<V, L> depot,
            Function<S, L> location,
            ToLongBiFunction<L, L> travelTime) {
        this.vehicleClass = vehicleClass;
        this.visitClass = visitClass;
        this.visits = visits;
        this.depot = depot;
        this.location = location;
        this.travelTime = travelTime;
        distance = travelTime;
        endDepot = depot;
    }
}
