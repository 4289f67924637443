package org.gammafold.models.routing;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.gammafold.models.routing.internal.problem.RouteReader;

/** New routes for some vehicles, told to Timefold from the first position that differs. */
final class RouteChange<V, S> {

    private final RouteReader<V, S, ?> reader;
    private final String variable;
    private final List<Range<V, S>> ranges = new ArrayList<>();

    RouteChange(RouteReader<V, S, ?> reader, String variable) {
        this.reader = reader;
        this.variable = variable;
    }

    void add(V vehicle, List<S> route) {
        List<S> old = reader.visits(vehicle);
        int from = 0;
        while (from < Math.min(old.size(), route.size()) && old.get(from) == route.get(from)) {
            from++;
        }
        if (from < Math.max(old.size(), route.size())) {
            ranges.add(new Range<>(
                    vehicle, from, List.copyOf(old.subList(from, old.size())), route.subList(from, route.size())));
        }
    }

    List<V> vehicles() {
        return ranges.stream().map(Range::vehicle).toList();
    }

    List<S> visits() {
        return ranges.stream().flatMap(range -> range.after().stream()).toList();
    }

    void applyTo(ScoreDirector<?> director) {
        List<S> before =
                ranges.stream().flatMap(range -> range.before().stream()).toList();
        List<S> assigned = without(visits(), before);
        List<S> unassigned = without(before, visits());
        for (Range<V, S> range : ranges) {
            director.beforeListVariableChanged(
                    range.vehicle(),
                    variable,
                    range.from(),
                    range.from() + range.before().size());
        }
        for (S visit : unassigned) {
            director.beforeListVariableElementUnassigned(ranges.get(0).vehicle(), variable, visit);
        }
        for (S visit : assigned) {
            director.beforeListVariableElementAssigned(ranges.get(0).vehicle(), variable, visit);
        }
        for (Range<V, S> range : ranges) {
            List<S> route = reader.visits(range.vehicle());
            route.subList(range.from(), route.size()).clear();
            route.addAll(range.after());
        }
        for (S visit : unassigned) {
            director.afterListVariableElementUnassigned(ranges.get(0).vehicle(), variable, visit);
        }
        for (S visit : assigned) {
            director.afterListVariableElementAssigned(ranges.get(0).vehicle(), variable, visit);
        }
        for (Range<V, S> range : ranges) {
            director.afterListVariableChanged(
                    range.vehicle(),
                    variable,
                    range.from(),
                    range.from() + range.after().size());
        }
    }

    private List<S> without(List<S> visits, List<S> others) {
        Set<S> excluded = Collections.newSetFromMap(new IdentityHashMap<>());
        excluded.addAll(others);
        return visits.stream().filter(visit -> !excluded.contains(visit)).toList();
    }

    /** The tail of a route, from the first position that changes. */
    private record Range<V, S>(V vehicle, int from, List<S> before, List<S> after) {}
}
