package org.gammafold.demo.solver;

import org.gammafold.demo.travel.TravelTimes;

/** A place as the solver sees it. */
record Spot(int index, TravelTimes times, int paddingPercent, int slowPercent) {

    long minutesTo(Spot other) {
        return percent(times.minutes(index, other.index), 100 + paddingPercent);
    }

    long delayTo(Spot other) {
        return percent(times.minutes(index, other.index), slowPercent);
    }

    /** Rounded to the nearest minute. */
    static int percent(int minutes, int percent) {
        return (minutes * percent + 50) / 100;
    }
}
