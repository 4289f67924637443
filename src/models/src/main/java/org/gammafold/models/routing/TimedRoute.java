package org.gammafold.models.routing;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import org.gammafold.models.routing.internal.problem.Accessors;
import org.gammafold.models.routing.internal.schedule.Itinerary;

/**
 * One vehicle's visits with their times, as a {@link RouteRule} sees them. The search asks about routes that it is only
 * trying out, so take the visits from here and not from the vehicle. Do not keep it after the rule has returned.
 *
 * @param <V> the vehicle
 * @param <S> the visit
 */
public final class TimedRoute<V, S> {

    private final Accessors<V, S, ?> classes;
    private final Itinerary route;

    TimedRoute(Accessors<V, S, ?> classes, Itinerary route) {
        this.classes = classes;
        this.route = route;
    }

    /** The vehicle. */
    public V vehicle() {
        return classes.vehicleClass.cast(route.vehicle);
    }

    /** Its visits in order. There is at least one. */
    public List<S> visits() {
        return new AbstractList<>() {
            @Override
            public S get(int index) {
                return classes.visitClass.cast(route.stops[position(index)].visit);
            }

            @Override
            public int size() {
                return route.visits();
            }
        };
    }

    /** When the visit with this index starts if nothing goes wrong. */
    public long plannedStart(int index) {
        return route.planned().start(position(index));
    }

    /** The latest that the visit with this index can start. */
    public long worstStart(int index) {
        return route.worst().start[position(index)];
    }

    /** When the vehicle leaves its depot. */
    public long departure() {
        return route.departure();
    }

    /** When the vehicle is back if nothing goes wrong. */
    public long plannedReturn() {
        return route.planned().start(route.size());
    }

    /** The latest that the vehicle can be back. */
    public long worstReturn() {
        return route.worst().start[route.size()];
    }

    /** The distance driven. */
    public long distance() {
        return route.distance;
    }

    private int position(int index) {
        return route.positionOf(Objects.checkIndex(index, route.visits()));
    }
}
