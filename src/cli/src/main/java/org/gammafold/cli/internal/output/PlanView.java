package org.gammafold.cli.internal.output;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A plan, ready to be shown.
 *
 * @param json the plan as lists of numbers
 * @param overview a row for each route, or one for the assignment
 * @param details a row for each stop or facility
 * @param scenario what goes wrong in the worst case, a sentence each
 * @param paths each route from the depot to its end; none without coordinates
 * @param starts for each route with shared rides, its departure and then each stop's planned start
 */
public record PlanView(
        List<?> json,
        Table overview,
        Table details,
        List<String> scenario,
        List<List<Place>> paths,
        @Nullable List<List<BigDecimal>> starts) {

    /** A plan that promises no starts. */
    public PlanView(List<?> json, Table overview, Table details, List<String> scenario, List<List<Place>> paths) {
        this(json, overview, details, scenario, paths, null);
    }

    /** A node on the map. */
    public record Place(int node, double x, double y) {}
}
