package org.gammafold.models.routing.internal.problem;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import org.gammafold.core.Robustness;
import org.gammafold.models.routing.internal.rule.Rule;
import org.gammafold.models.routing.internal.schedule.Goal;
import org.jspecify.annotations.Nullable;

/** Reads and writes the routes of a user's plans P, with vehicles V and visits S. */
public record PlanAccess<P, V, S>(
        RouteReader<V, S, ?> reader,
        Goal goal,
        Function<P, List<V>> vehicles,
        Function<P, List<S>> visits,
        Function<P, @Nullable Robustness> robustnessOrNull) {

    public Robustness robustness(P plan) {
        Robustness own = robustnessOrNull.apply(plan);
        return own == null ? Robustness.configured() : own;
    }

    public RouteData data(P plan) {
        return new PlanReader<>(reader, vehicles.apply(plan), visits.apply(plan)).data();
    }

    /** The rules that can matter for a plan. */
    public List<Rule> rules(P plan) {
        return reader.rules().isEmpty()
                ? List.of()
                : new PlanReader<>(reader, vehicles.apply(plan), visits.apply(plan)).rules();
    }

    /** For each vehicle, the numbers of its stops. */
    public int[][] routes(P plan) {
        return routes(plan, numbers(plan));
    }

    public int[][] routes(P plan, IdentityHashMap<S, Integer> numbers) {
        return vehicles.apply(plan).stream()
                .map(vehicle -> reader.visits(vehicle).stream()
                        .mapToInt(visit -> number(numbers, visit, vehicle))
                        .toArray())
                .toArray(int[][]::new);
    }

    public IdentityHashMap<S, Integer> numbers(P plan) {
        var numbers = new IdentityHashMap<S, Integer>();
        List<S> all = visits.apply(plan);
        for (int i = 0; i < all.size(); i++) {
            numbers.put(all.get(i), i);
        }
        return numbers;
    }

    private int number(IdentityHashMap<S, Integer> numbers, S visit, V vehicle) {
        Integer number = numbers.get(visit);
        if (number == null) {
            throw new IllegalArgumentException(
                    "%s is on the route of %s, but that object is not in the plan's list of visits. Add it there."
                            .formatted(visit, vehicle));
        }
        return number;
    }

    /** Overwrites the routes of a plan that no solver is working on. */
    public void write(P plan, int[][] routes) {
        List<V> fleet = vehicles.apply(plan);
        for (int vehicle = 0; vehicle < routes.length; vehicle++) {
            List<S> route = reader.visits(fleet.get(vehicle));
            route.clear();
            route.addAll(visitsOf(plan, routes[vehicle]));
        }
    }

    public List<S> visitsOf(P plan, int[] route) {
        return Arrays.stream(route).mapToObj(visits.apply(plan)::get).toList();
    }
}
