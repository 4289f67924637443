package org.gammafold.models.routing.internal.problem;

import java.util.BitSet;
import java.util.List;
import org.gammafold.models.routing.internal.rule.Rule;
import org.gammafold.models.routing.internal.schedule.Itinerary;
import org.gammafold.models.routing.internal.schedule.Shift;
import org.gammafold.models.routing.internal.schedule.Stop;

/**
 * A routing problem as numbers. Stops and vehicles are numbered as in the plan's lists. Node i is stop i, which is
 * entered at its location and left at its end location; the depots follow.
 *
 * @param tasks the stops
 * @param carriers the vehicles
 * @param travel the time between nodes
 * @param delay how much longer each leg can take
 * @param distance the distance between nodes
 * @param idle each vehicle's route without stops, as the rules see it
 * @param rules the rules that can matter for these vehicles and stops
 */
public record RouteData(
        List<Task> tasks,
        List<Carrier> carriers,
        Matrix travel,
        Matrix delay,
        Matrix distance,
        List<Itinerary> idle,
        List<Rule> rules) {

    /** The most visits of one plan. */
    public static final int MOST_VISITS = 50_000;

    /**
     * A stop.
     *
     * @param stop its times
     * @param demand what it loads
     * @param extraDemand how much more it can load
     * @param rideDistance the distance from its location to its end location, which counts when it is served
     * @param optional whether leaving it out costs a medium point, and not a hard one
     * @param category its category for the uncertainty set
     */
    public record Task(
            Stop stop, long demand, long extraDemand, long rideDistance, boolean optional, String category) {}

    /**
     * A vehicle. Equal ones without pinned stops are interchangeable. One that is not used drives nowhere.
     *
     * @param depot the node at which it starts
     * @param endDepot the node at which it ends
     * @param shift its times and pinned stops
     * @param capacity what it can load, or {@link Stop#NO_LIMIT}
     * @param serves the stops that it has the skills for
     */
    public record Carrier(int depot, int endDepot, Shift shift, long capacity, BitSet serves) {}
}
