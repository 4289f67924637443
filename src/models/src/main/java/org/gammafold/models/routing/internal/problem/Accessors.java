package org.gammafold.models.routing.internal.problem;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.function.ToLongBiFunction;
import java.util.function.ToLongFunction;
import org.gammafold.core.set.Deviations;
import org.gammafold.models.routing.internal.rule.Rule;
import org.gammafold.models.routing.internal.schedule.DriverBreak;
import org.gammafold.models.routing.internal.schedule.Stop;
import org.jspecify.annotations.Nullable;

/** How to read a user's vehicles V, visits S and locations L. A builder fills it in; nothing changes it afterwards. */
public final class Accessors<V, S, L> {

    static final long[] NO_PLACES = {};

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
    public ToIntFunction<V> pinnedCount = Annotations::pinnedCount;
    public ToLongFunction<V> resumeAt = vehicle -> -Stop.NO_LIMIT;
    public BiPredicate<V, S> canServe = (vehicle, visit) -> true;

    /** False for a visit that every vehicle can serve, which spares asking each. */
    public Predicate<S> needsSkill = visit -> false;

    public ToLongFunction<V> longestRoute = vehicle -> Stop.NO_LIMIT;
    public Function<V, @Nullable DriverBreak> driverBreak = vehicle -> null;
    public Function<V, long[]> placesOffered = vehicle -> NO_PLACES;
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
    public Function<S, @Nullable Object> id = Annotations::id;

    public Function<S, @Nullable Object> ride = visit -> null;
    public Predicate<S> isPickup = visit -> false;
    public Function<S, long[]> placesTaken = visit -> NO_PLACES;
    public Predicate<S> alone = visit -> false;
    public ToLongFunction<S> longestRide = visit -> Stop.NO_LIMIT;

    /** By name, in the order in which they were declared. */
    public final Map<String, Rule> rules = new LinkedHashMap<>();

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

    /** The places of the kinds so far, followed by one more kind. */
    public static <T> Function<T, long[]> oneMore(Function<T, long[]> kinds, ToLongFunction<T> kind) {
        return owner -> {
            long[] before = kinds.apply(owner);
            long[] places = Arrays.copyOf(before, before.length + 1);
            places[before.length] = kind.applyAsLong(owner);
            return places;
        };
    }

    /** An accessor for a rule, which does not know the user's classes, with its value checked. */
    public static <T> ToLongFunction<Object> amount(String name, Class<T> type, ToLongFunction<T> accessor) {
        return owner -> Ranges.amount(name, accessor.applyAsLong(type.cast(owner)), owner);
    }
}
