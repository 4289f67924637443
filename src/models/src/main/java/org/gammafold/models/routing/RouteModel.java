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
import org.gammafold.models.routing.internal.problem.PlanAccess;
import org.gammafold.models.routing.internal.problem.RouteReader;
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
            open().canServe = canServe;
            return this;
        }

        /**
         * How many visits at the start of a route must stay: the value of {@code @PlanningPinToIndex}. Return {@code
         * Integer.MAX_VALUE} for a vehicle that is pinned as a whole.
         */
        public Builder<V, S, L> pinnedCount(ToIntFunction<V> pinnedCount) {
            open().pinnedCount = pinnedCount;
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

        /** The model. The builder cannot be changed afterwards. */
        public RouteModel<V, S> build() {
            built = true;
            return new RouteModel<>(new RouteReader<>(accessors));
        }

        private Accessors<V, S, L> open() {
            if (built) {
                throw new IllegalStateException("This builder has built its model. Start another one.");
            }
            return accessors;
        }
    }
}
