package org.gammafold.models.routing.internal.search;

import org.gammafold.models.routing.internal.objective.Appraiser;
import org.gammafold.models.routing.internal.objective.ForcedScan;
import org.gammafold.models.routing.internal.objective.Objective;
import org.gammafold.models.routing.internal.objective.RideScan;
import org.gammafold.models.routing.internal.tour.Jobs;
import org.gammafold.models.routing.internal.tour.Places;
import org.gammafold.models.routing.internal.tour.Tour;

/** Chooses the routes on which to look for a job's place. */
final class Scout {

    /** How far to look. */
    enum Reach {
        /** Only at unused vehicles. */
        UNUSED,
        /** At the routes of the job's neighbours, at those that have just changed, and at a few unused vehicles. */
        NEARBY,
        EVERYWHERE
    }

    private static final int NEAREST = 25;

    /** Up to this many stops, looking everywhere is as quick as looking nearby. */
    static final int SMALL = 120;

    /** Beyond this many stops, most of a plan is out of one step's reach. */
    static final int LARGE = 2 * SMALL;

    private static final int UNUSED_NEARBY = 4;

    private final Routes routes;
    private final Jobs jobs;
    private final Objective objective;
    private final Appraiser appraiser;
    private final RideScan rides;
    private final ForcedScan forced;
    private final Neighbours neighbours;
    private final Places places;

    /** The last search that looked at each route. */
    private final long[] seenAt;

    private long searches;
    private int nextKind;
    private int job;
    private int second;
    private boolean forcing;
    private boolean anySkills;

    Scout(Routes routes, Objective objective, Appraiser appraiser, Neighbours neighbours, Places places) {
        this.routes = routes;
        this.objective = objective;
        this.appraiser = appraiser;
        this.neighbours = neighbours;
        this.places = places;
        jobs = routes.network.jobs;
        rides = new RideScan(objective);
        forced = new ForcedScan(objective);
        seenAt = new long[routes.tours.length];
    }

    /** Offers the places that keep the route's times and load. */
    void fitting(int wanted, Reach reach) {
        forcing = false;
        look(wanted, reach);
    }

    /** Offers places whatever they break; if asked, also on vehicles without the skills. */
    void any(int wanted, Reach reach, boolean unskilledToo) {
        forcing = true;
        anySkills = unskilledToo;
        look(wanted, reach);
    }

    private void look(int wanted, Reach reach) {
        job = wanted;
        second = jobs.second(job);
        searches++;
        if (jobs.home(job) != Jobs.NONE) {
            scan(jobs.home(job));
            return;
        }
        Garage garage = routes.garage;
        if (reach == Reach.NEARBY) {
            lookNear(job);
            for (int i = 0; i < routes.changedVehicles.size(); i++) {
                int vehicle = routes.changedVehicles.get(i);
                if (routes.tours[vehicle].size > 0 || garage.mayOpen()) {
                    scan(vehicle);
                }
            }
        } else if (reach == Reach.EVERYWHERE) {
            for (int vehicle = garage.used.nextSetBit(0); vehicle >= 0; vehicle = garage.used.nextSetBit(vehicle + 1)) {
                scan(vehicle);
            }
        }
        int kinds = reach == Reach.NEARBY ? Math.min(UNUSED_NEARBY, garage.kinds()) : garage.kinds();
        for (int tried = 0; tried < kinds && garage.mayOpen(); tried++) {
            nextKind = nextKind + 1 < garage.kinds() ? nextKind + 1 : 0;
            scan(garage.unused(nextKind));
        }
    }

    private void lookNear(int stop) {
        int[] near = neighbours.of(stop, false);
        for (int i = 0; i < Math.min(NEAREST, near.length); i++) {
            scan(routes.vehicleOf[near[i]]);
        }
    }

    private void scan(int vehicle) {
        if (vehicle < 0 || seenAt[vehicle] == searches) {
            return;
        }
        seenAt[vehicle] = searches;
        Tour tour = routes.tours[vehicle];
        if (forcing) {
            if (anySkills || tour.carrier.serves().get(job)) {
                forced.scan(appraiser.appraise(tour), job, places);
            }
        } else if (objective.hasRoom(tour, job)) {
            if (second == Jobs.NONE) {
                objective.scan(tour, job, appraiser.base(tour, job, second), places);
            } else if (objective.hasRoom(tour, second)) {
                rides.scan(appraiser.appraise(tour), job, second, appraiser.base(tour, job, second), places);
            }
        }
    }
}
