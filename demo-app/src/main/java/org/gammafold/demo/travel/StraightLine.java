package org.gammafold.demo.travel;

import com.graphhopper.util.DistanceCalcEarth;
import org.gammafold.demo.day.Place;

/** Estimates a driving time from the great-circle distance. */
public final class StraightLine {

    private static final double DETOUR = 1.3;
    private static final double TOWN_KILOMETRES = 5;
    private static final double TOWN_SPEED = 28;
    private static final double OPEN_ROAD_SPEED = 55;

    private StraightLine() {}

    /** Whole minutes, rounded up. */
    public static int minutes(Place from, Place to) {
        double kilometres = DETOUR
                * DistanceCalcEarth.DIST_EARTH.calcDist(
                        from.latitude(), from.longitude(), to.latitude(), to.longitude())
                / 1000;
        double inTown = Math.min(kilometres, TOWN_KILOMETRES);
        return (int) Math.ceil(60 * (inTown / TOWN_SPEED + (kilometres - inTown) / OPEN_ROAD_SPEED));
    }
}
