package org.gammafold.models.routing;

import java.util.List;
import java.util.stream.IntStream;
import org.gammafold.core.risk.Chance;
import org.gammafold.core.risk.Outcomes;

/**
 * How a routing plan fared on simulated days.
 *
 * @param lateStops the number of late visits on each day
 * @param lateness the total lateness on each day
 * @param overloaded the chance that some vehicle is over its capacity
 * @param overtime the chance that some vehicle returns after its shift
 * @param stops each visit that is served, route by route
 * @param overlongRides the number of shared rides on each day that take longer than their limit
 * @param <S> the visit
 */
public record RouteSimulation<S>(
        Outcomes lateStops,
        Outcomes lateness,
        Chance overloaded,
        Chance overtime,
        List<StopRisk<S>> stops,
        Outcomes overlongRides) {

    /** A simulation without shared rides. */
    public RouteSimulation(
            Outcomes lateStops, Outcomes lateness, Chance overloaded, Chance overtime, List<StopRisk<S>> stops) {
        this(lateStops, lateness, overloaded, overtime, stops, none(lateStops.days()));
    }

    private static Outcomes none(int days) {
        var recorder = new Outcomes.Recorder();
        IntStream.range(0, days).forEach(day -> recorder.add(0));
        return recorder.outcomes();
    }

    /**
     * One visit.
     *
     * @param visit the visit
     * @param lateness its lateness on each day
     */
    public record StopRisk<S>(S visit, Outcomes lateness) {

        /** The chance that it is late. */
        public Chance late() {
            return lateness.chanceAbove(0);
        }
    }
}
