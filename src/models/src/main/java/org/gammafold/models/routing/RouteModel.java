package org.gammafold.models.routing;

import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.function.ToLongBiFunction;
import java.util.function.ToLongFunction;
import org.gammafold.core.Robustness;
import org.gammafold.models.routing.internal.problem.Accessors;
import org.gammafold.models.routing.internal.problem.Annotations;
import org.gammafold.models.routing.internal.problem.PlanAccess;
import org.gammafold.models.routing.internal.problem.Ranges;
import org.gammafold.models.routing.internal.problem.RouteReader;
import org.gammafold.models.routing.internal.rule.BreakInTime;
import org.gammafold.models.routing.internal.rule.LongestRide;
import org.gammafold.models.routing.internal.rule.LongestRoute;
import org.gammafold.models.routing.internal.rule.MoveCost;
import org.gammafold.models.routing.internal.rule.OrdinaryDays;
import org.gammafold.models.routing.internal.rule.PlacesOnBoard;
import org.gammafold.models.routing.internal.rule.PromisedStart;
import org.gammafold.models.routing.internal.rule.RideOrder;
import org.gammafold.models.routing.internal.rule.Rule;
import org.gammafold.models.routing.internal.rule.UsersRule;
import org.gammafold.models.routing.internal.rule.VehicleCost;
import org.jspecify.annotations.Nullable;

/**
 * Describes your own vehicle and visit classes by their accessors, and gives them robust route constraints. The vehicle
 * is a planning entity with a list variable of visits; no shadow variable is needed.
 *
 * <p>All times are whole numbers in one unit of your choice. A deviation is how much worse a value can be, not the worse
 * value itself. {@code Long.MAX_VALUE} stands for no limit.
 *
 * @param <V> the vehicle
 * @param <S> the visit
 */
public final class RouteModel<V, S> {

    private final RouteReader<V, S, ?> reader;

    private RouteModel(RouteReader<V, S, ?> reader) {
        this.reader = reader;
    }

    /** Starts a model with what every route has. Travel times need not be symmetric. */
    public static <V, S, L> Builder<V, S, L> builder(
            Class<V> vehicleClass,
            Class<S> visitClass,
            Function<V, List<S>> visits,
            Function<V, L> depot,
            Function<S, L> location,
            ToLongBiFunction<L, L> travelTime) {
        return new Builder<>(new Accessors<>(vehicleClass, visitClass, visits, depot, location, travelTime));
    }

    /** The constraints, for a constraint provider. */
    public RouteConstraints<V, S> constraints(ConstraintFactory factory) {
        return new RouteConstraints<>(reader, factory);
    }

    /** Adds the solution class and the goal, for reports, simulation, the tuned search and exact verification. */
    public <P> Routing<P, V, S> forPlans(
            RouteGoal goal,
            Function<P, List<V>> vehicles,
            Function<P, List<S>> visits,
            Function<P, @Nullable Robustness> robustness) {
        return new Routing<>(new PlanAccess<>(reader, goal.goal(), vehicles, visits, robustness));
    }

    /**
     * Takes the accessors that apply; whatever is left out sets no limit, takes no time and cannot go wrong.
     *
     * @param <V> the vehicle
     * @param <S> the visit
     * @param <L> the location
     */
    public static final class Builder<V, S, L> {

        private final Accessors<V, S, L> accessors;
        private boolean built;

        private Builder(Accessors<V, S, L> accessors) {
            this.accessors = accessors;
        }

        /** The distance of a leg. The default is its travel time. */
        public Builder<V, S, L> distance(ToLongBiFunction<L, L> distance) {
            open().distance = distance;
            return this;
        }

        /** How much longer a leg or a ride can take. */
        public Builder<V, S, L> travelDelay(ToLongBiFunction<L, L> travelDelay) {
            open().travelDelay = travelDelay;
            return this;
        }

        /** Where a vehicle ends its route. The default is where it starts. */
        public Builder<V, S, L> endDepot(Function<V, L> endDepot) {
            open().endDepot = endDepot;
            return this;
        }

        /** When a vehicle leaves its depot, and when it must be back. */
        public Builder<V, S, L> shift(ToLongFunction<V> start, ToLongFunction<V> end) {
            open().shiftStart = start;
            open().shiftEnd = end;
            return this;
        }

        /** What a vehicle can load on its whole route. */
        public Builder<V, S, L> capacity(ToLongFunction<V> capacity) {
            open().capacity = capacity;
            return this;
        }

        /** Whether a vehicle has the skills for a visit. */
        public Builder<V, S, L> canServe(BiPredicate<V, S> canServe) {
            return canServe(visit -> true, canServe);
        }

        Builder<V, S, L> canServe(Predicate<S> needsSkill, BiPredicate<V, S> canServe) {
            open().needsSkill = needsSkill;
            open().canServe = canServe;
            return this;
        }

        /**
         * How many visits at the start of a route must stay, or {@code Integer.MAX_VALUE} for a vehicle that is pinned as a
         * whole. What {@code @PlanningPin} and {@code @PlanningPinToIndex} say holds without this.
         */
        public Builder<V, S, L> pinnedCount(ToIntFunction<V> pinnedCount) {
            open().pinnedCount =
                    vehicle -> Math.max(pinnedCount.applyAsInt(vehicle), Annotations.pinnedCountIfReadable(vehicle));
            return this;
        }

        /** The earliest time at which a vehicle leaves for what follows its pinned visits: "now", when replanning. */
        public Builder<V, S, L> resumeAt(ToLongFunction<V> resumeAt) {
            open().resumeAt = resumeAt;
            return this;
        }

        /**
         * Where a visit ends, or null if it ends where it starts. The ride between the two adds to the service time
         * and the distance, and can be slow like any leg.
         */
        public Builder<V, S, L> endLocation(Function<S, @Nullable L> endLocation) {
            open().endLocation = endLocation;
            return this;
        }

        /** When service may start, and when it is due to. A vehicle that is early waits. */
        public Builder<V, S, L> window(ToLongFunction<S> ready, ToLongFunction<S> due) {
            open().ready = ready;
            open().due = due;
            return this;
        }

        /** Whether the due time is for the end of service and ride, as an appointment is, and not for the start. */
        public Builder<V, S, L> dueAtEnd(Predicate<S> dueAtEnd) {
            open().dueAtEnd = dueAtEnd;
            return this;
        }

        /** How long a visit takes, without any ride. */
        public Builder<V, S, L> service(ToLongFunction<S> service) {
            open().service = service;
            return this;
        }

        /** How much longer the service can take. */
        public Builder<V, S, L> serviceDelay(ToLongFunction<S> serviceDelay) {
            open().serviceDelay = serviceDelay;
            return this;
        }

        /** How much earlier a visit can turn out to be due. */
        public Builder<V, S, L> dueEarlier(ToLongFunction<S> dueEarlier) {
            open().dueEarlier = dueEarlier;
            return this;
        }

        /** What a visit loads. */
        public Builder<V, S, L> demand(ToLongFunction<S> demand) {
            open().demand = demand;
            return this;
        }

        /** How much more a visit can load. */
        public Builder<V, S, L> extraDemand(ToLongFunction<S> extraDemand) {
            open().extraDemand = extraDemand;
            return this;
        }

        /** Whether a visit may be left out, which needs {@code allowsUnassignedValues} on the list variable. */
        public Builder<V, S, L> optional(Predicate<S> optional) {
            open().optional = optional;
            return this;
        }

        /** A visit's category, for due-time lateness under an uncertainty set that tells terms apart. */
        public Builder<V, S, L> category(Function<S, String> category) {
            open().category = category;
            return this;
        }

        /** What tells a visit from others on simulated days, by its hash code. The default is its {@code @PlanningId}. */
        public Builder<V, S, L> id(Function<S, @Nullable Object> id) {
            open().id = id;
            return this;
        }

        /**
         * Shared rides: a pickup and its drop-off are two visits, and other stops may come between. A ride's places, its
         * longest time and whether it is optional are read from its pickup.
         *
         * @param ride equal for the two visits of one ride, and null for any other visit
         */
        public Builder<V, S, L> rides(Function<S, @Nullable Object> ride, Predicate<S> isPickup) {
            open().ride = ride;
            open().isPickup = isPickup;
            return with(new RideOrder()).with(new PlacesOnBoard());
        }

        /** The places that a vehicle has and that a ride takes. Call it once for each kind, such as seats and wheelchairs. */
        public Builder<V, S, L> places(ToLongFunction<V> offered, ToLongFunction<S> taken) {
            return allPlaces(
                    Accessors.oneMore(open().placesOffered, offered), Accessors.oneMore(open().placesTaken, taken));
        }

        Builder<V, S, L> allPlaces(Function<V, long[]> offered, Function<S, long[]> taken) {
            open().placesOffered = offered;
            open().placesTaken = taken;
            return this;
        }

        /** Whether a visit needs the vehicle to itself. For a shared ride, no stop may then come between its two ends. */
        public Builder<V, S, L> alone(Predicate<S> alone) {
            open().alone = alone;
            return this;
        }

        /** The most time from the end of a ride's pickup to the start of its drop-off, whatever Γ things go wrong. */
        public Builder<V, S, L> longestRide(ToLongFunction<S> longestRide) {
            open().longestRide = longestRide;
            return with(new LongestRide());
        }

        /** The most time from a vehicle's departure to its return, whatever Γ things go wrong. It may leave later for that. */
        public Builder<V, S, L> longestRoute(ToLongFunction<V> longestRoute) {
            open().longestRoute = longestRoute;
            return with(new LongestRoute());
        }

        /**
         * A break that starts between two times, with nobody on board, unless the vehicle is back by the later one. A
         * duration of 0 stands for no break.
         */
        public Builder<V, S, L> driverBreak(
                ToLongFunction<V> earliest, ToLongFunction<V> latestStart, ToLongFunction<V> duration) {
            open().driverBreak = vehicle -> duration.applyAsLong(vehicle) == 0
                    ? null
                    : Ranges.driverBreak(
                            earliest.applyAsLong(vehicle),
                            latestStart.applyAsLong(vehicle),
                            duration.applyAsLong(vehicle),
                            vehicle);
            return with(new BreakInTime());
        }

        /** What it costs to use a vehicle at all, in units of distance. */
        public Builder<V, S, L> vehicleCost(ToLongFunction<V> cost) {
            return with(new VehicleCost(Accessors.amount("vehicle cost", accessors.vehicleClass, cost)));
        }

        /** What it costs to have a visit on a vehicle, in units of distance: 0 on the one that an earlier plan gave it. */
        public Builder<V, S, L> moveCost(ToLongBiFunction<V, S> cost) {
            return with(new MoveCost((vehicle, visit) -> Ranges.amount(
                    "move cost",
                    cost.applyAsLong(accessors.vehicleClass.cast(vehicle), accessors.visitClass.cast(visit)),
                    visit)));
        }

        /** The start that an earlier plan promised, and what each unit of time away from it costs; 0 if none was promised. */
        public Builder<V, S, L> promisedStart(ToLongFunction<S> start, ToLongFunction<S> costPerTimeUnit) {
            return with(new PromisedStart(
                    visit -> start.applyAsLong(accessors.visitClass.cast(visit)),
                    Accessors.amount("cost of leaving the promised start", accessors.visitClass, costPerTimeUnit)));
        }

        /** What lateness costs on a vehicle's route on ordinary days, or null if it is not priced. Visits need an {@link #id}. */
        public Builder<V, S, L> lateCost(Function<V, @Nullable LateCost> lateCost) {
            return with(new OrdinaryDays(vehicle -> {
                LateCost own = lateCost.apply(accessors.vehicleClass.cast(vehicle));
                return own == null ? null : own.price();
            }));
        }

        /** A rule of your own that must hold. The name is that of its constraint. */
        public Builder<V, S, L> hardRule(String name, RouteRule<V, S> rule) {
            return withOwn(name, true, rule);
        }

        /** A cost of your own, in units of distance. The name is that of its constraint. */
        public Builder<V, S, L> softRule(String name, RouteRule<V, S> rule) {
            return withOwn(name, false, rule);
        }

        /** The model. The builder cannot be changed afterwards. */
        public RouteModel<V, S> build() {
            built = true;
            return new RouteModel<>(new RouteReader<>(accessors));
        }

        private Builder<V, S, L> withOwn(String name, boolean hard, RouteRule<V, S> rule) {
            if (accessors.rules.containsKey(name)) {
                throw new IllegalArgumentException(
                        "There is a rule named \"%s\" already. Give this one another name.".formatted(name));
            }
            String amount = "amount of the rule \"" + name + "\"";
            return with(new UsersRule(
                    name,
                    hard,
                    route -> Ranges.amount(amount, rule.amount(new TimedRoute<>(accessors, route)), route.vehicle)));
        }

        private Builder<V, S, L> with(Rule rule) {
            open().rules.put(rule.name(), rule);
            return this;
        }

        private Accessors<V, S, L> open() {
            if (built) {
                throw new IllegalStateException("This builder has built its model. Start another one.");
            }
            return accessors;
        }
    }
}
