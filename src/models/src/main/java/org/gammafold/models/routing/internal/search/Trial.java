package org.gammafold.models.routing.internal.search;

import org.gammafold.models.routing.internal.objective.Appraiser;
import org.gammafold.models.routing.internal.objective.Objective;
import org.gammafold.models.routing.internal.tour.Places;
import org.gammafold.models.routing.internal.tour.Tour;

/** Tries a job in one place, and asks the rules what that breaks and costs. */
class Trial {

    static final double HOPELESS = Double.POSITIVE_INFINITY;

    final Routes routes;
    final Tour tried;
    private final Objective objective;
    private final Appraiser appraiser;

    /** Of the last place: how much more is broken, which is 0 or less if nothing is, and what it costs. */
    double breach;

    double cost;

    Trial(Routes routes, Objective objective, Appraiser appraiser) {
        this.routes = routes;
        this.objective = objective;
        this.appraiser = appraiser;
        tried = new Tour(routes.network, 0);
    }

    /** Whether a place that keeps the times and the load must still be tried. */
    boolean isNeeded() {
        return appraiser.needsTrials();
    }

    /** Whether something hard is unknown to the search, so that it may hold for whole routes, or be mended by more stops. */
    boolean isOpaque() {
        return appraiser.hasMendable(true);
    }

    /** Called before the places of a job are tried. */
    void begin(int job) {}

    /** Called after them. */
    void end(int job) {}

    /**
     * @param fits whether the place is known to keep the times and the load
     * @param mostBreach beyond this, the breach may be given as {@link #HOPELESS}
     */
    void run(int job, Places place, boolean fits, double mostBreach) {
        Tour tour = appraiser.appraise(routes.tours[place.vehicle]);
        tried.copy(tour);
        tried.insert(job, place.leg, place.secondLeg);
        if (fits) {
            objective.refreshLoad(tried);
            tried.byTime.set(tour.byTime.total, tour.byTime.certain);
        } else {
            objective.refresh(tried);
        }
        double before = tour.violation.strain();
        if (appraiser.appraise(tried, before + mostBreach)) {
            breach = tried.violation.strain() - before;
            cost = appraiser.dearer(tried, tour);
        } else {
            breach = HOPELESS;
        }
    }
}
