package org.gammafold.cli.internal.input;

import java.util.Locale;

/** What the TYPE of a VRPLIB file says about its routes. */
enum RoutingType {
    /** Any number of routes from the depot back to it. */
    ROUND_TRIPS,
    /** One route through every node. */
    ONE_TOUR,
    /** Routes that end at their last customer. */
    OPEN_ROUTES;

    /** An A stands for asymmetric legs, a C for capacity and TW for time windows, which the sections show anyway. */
    static RoutingType of(Value type) {
        return switch (type.text().toUpperCase(Locale.ROOT).replaceFirst("[-_]?TW$", "")) {
            case "VRP", "CVRP", "AVRP", "ACVRP" -> ROUND_TRIPS;
            case "TSP", "ATSP" -> ONE_TOUR;
            case "OVRP", "COVRP", "OCVRP" -> OPEN_ROUTES;
            default ->
                throw type.fault(
                        "TYPE",
                        "stands for rules that are not supported. Use CVRP, VRPTW, OVRP, TSP or ATSP to plan without them");
        };
    }
}
