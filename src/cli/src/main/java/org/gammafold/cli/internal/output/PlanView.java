package org.gammafold.cli.internal.output;

import java.util.List;

/**
 * A plan, ready to be shown.
 *
 * @param json the plan as lists of numbers
 * @param overview a row for each route, or one for the assignment
 * @param details a row for each stop or facility
 * @param scenario what goes wrong in the worst case, a sentence each
 * @param paths each route from the depot to its end; none without coordinates
 */
public record PlanView(List<?> json, Table overview, Table details, List<String> scenario, List<List<Place>> paths) {

    /** A node on the map. */
    public record Place(int node, double x, double y) {}
}
