package org.gammafold.models.routing.internal.objective;

import org.gammafold.models.routing.internal.tour.Network;
import org.gammafold.models.routing.internal.tour.Places;
import org.gammafold.models.routing.internal.tour.Tour;

/** Distance where nothing is ever due, so that no clock need run. */
final class DistanceAlone extends HardWindows {

    DistanceAlone(Network network) {
        super(network);
    }

    @Override
    void time(Tour tour) {}

    @Override
    public void scan(Tour tour, int stop, double base, Places places) {
        for (int leg = tour.firstOpenLeg(); leg <= tour.size; leg++) {
            double cost = base + detour(tour, leg, stop);
            if (cost < places.cutoff) {
                places.offer(tour, leg, leg, cost);
            }
        }
    }
}
