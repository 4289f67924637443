package org.example.fleet;

import org.gammafold.models.routing.RouteGoal;
import org.gammafold.models.routing.RouteMoves;

/** The tuned routing search, which application.properties turns on. */
public class FleetMoves extends RouteMoves<Day> {

    public FleetMoves() {
        super(DayConstraints.MODEL.forPlans(
                RouteGoal.DISTANCE, day -> day.vans, day -> day.deliveries, day -> day.robustness));
    }
}
