package org.gammafold.models.routing.internal.search;

import org.gammafold.models.routing.internal.schedule.PlayedDays;
import org.gammafold.models.routing.internal.tour.Jobs;
import org.gammafold.models.routing.internal.tour.Places;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best place for one job and puts it there. Where rules depend on the order of stops, the places that keep
 * times and load are tried in the order of their detour, until no detour that is left can win.
 */
final class Placer {

    private static final double UNLIMITED = Double.POSITIVE_INFINITY;

    /** The most trials for one job, and the most once it has a place that breaks nothing. */
    private static final int MOST_TRIALS = 200;

    private static final int ENOUGH_TRIALS = 16;
    private static final int FORCED_TRIALS = 12;

    /** After this many places on a route have broken an unknown rule, the others will too. */
    private static final int MOST_BREACHES = 2;

    private final Routes routes;
    private final Scout scout;
    private final Places places;
    private final Trial trial;
    private final boolean opaque;
    private final IntList breached = new IntList();

    /** How much dearer than the shortest detour the first places to try may be. It follows how often that is too little. */
    private double margin;

    private final double unit;
    private int trials;

    /** Every place for a rider on board mends a rule, so the detour does not tell which breaks least. */
    private boolean onBoard;

    private int vehicle;
    private int leg;
    private int secondLeg;
    private double breach;
    private double cost;

    /** The sampled days of the chosen place, which spare playing them again. */
    private @Nullable PlayedDays played;

    /** @param unit about what a place costs */
    Placer(Routes routes, Scout scout, Places places, Trial trial, double unit) {
        this.routes = routes;
        this.scout = scout;
        this.places = places;
        this.trial = trial;
        this.unit = unit;
        opaque = trial.isOpaque();
        margin = unit;
    }

    boolean isOpaque() {
        return opaque;
    }

    /**
     * Inserts a job where it keeps times and load, if there is such a place below the limit.
     *
     * @param mayBreak whether to take the least bad place if each breaks a rule
     */
    boolean fit(int job, Scout.Reach reach, double limit, boolean mayBlink, boolean mayBreak) {
        reset(job, limit, mayBreak);
        boolean tries = trial.isNeeded();
        places.reset(limit, tries ? margin : 0, mayBlink);
        scout.fitting(job, reach);
        if (!tries) {
            if (places.next()) {
                choose(0, places.cost);
            }
            return insert(job);
        }
        double covered = places.cutoff;
        tryPlaces(job, Double.NEGATIVE_INFINITY, covered);
        if (covered < worthTrying() && covered < limit) {
            margin = Math.min(1000 * unit, margin * 1.1);
            places.reset(Math.min(limit, worthTrying()), UNLIMITED, mayBlink);
            scout.fitting(job, reach);
            tryPlaces(job, covered, UNLIMITED);
        } else if (covered < limit) {
            margin = Math.max(unit / 1000, margin * 0.99);
        }
        return insert(job);
    }

    /** Inserts a job where it breaks least, unless every vehicle is pinned as a whole. */
    boolean force(int job, Scout.Reach reach) {
        reset(job, UNLIMITED, true);
        for (int round = 0; round < 3 && vehicle < 0; round++) {
            places.reset(UNLIMITED, UNLIMITED, false);
            scout.any(job, round == 0 ? reach : Scout.Reach.EVERYWHERE, round == 2);
            for (int count = 0; count < FORCED_TRIALS && places.next(); count++) {
                tryPlace(job, false);
            }
        }
        return insert(job);
    }

    private void reset(int job, double limit, boolean mayBreak) {
        vehicle = -1;
        breach = mayBreak ? Double.MAX_VALUE : 0;
        cost = limit;
        trials = 0;
        played = null;
        onBoard = routes.network.jobs.home(job) != Jobs.NONE;
        breached.clear();
        trial.begin(job);
    }

    /** Only a place whose detour costs less than this can win. */
    private double worthTrying() {
        if (trials >= (vehicle >= 0 && breach <= 0 ? ENOUGH_TRIALS : MOST_TRIALS)) {
            return Double.NEGATIVE_INFINITY;
        }
        return breach <= 0 && !onBoard ? cost : UNLIMITED;
    }

    private void tryPlaces(int job, double from, double to) {
        while (places.next() && places.cost < Math.min(to, worthTrying())) {
            if (places.cost >= from && (!opaque || breached.count(places.vehicle) < MOST_BREACHES)) {
                tryPlace(job, true);
            }
        }
    }

    private void tryPlace(int job, boolean fits) {
        trials++;
        trial.run(job, places, fits, breach);
        if (trial.breach > 0) {
            breached.add(places.vehicle);
        }
        if (trial.breach < breach || (trial.breach == breach && trial.cost < cost)) {
            choose(trial.breach, trial.cost);
            played = trial.tried.route.days;
        }
    }

    private void choose(double newBreach, double newCost) {
        vehicle = places.vehicle;
        leg = places.leg;
        secondLeg = places.secondLeg;
        breach = newBreach;
        cost = newCost;
    }

    private boolean insert(int job) {
        trial.end(job);
        if (vehicle >= 0) {
            routes.insert(job, vehicle, leg, secondLeg);
            if (played != null) {
                routes.tours[vehicle].route.days = played;
            }
        }
        return vehicle >= 0;
    }
}
