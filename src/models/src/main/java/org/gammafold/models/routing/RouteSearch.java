package org.gammafold.models.routing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.gammafold.core.Robustness;
import org.gammafold.models.routing.internal.problem.PlanAccess;
import org.gammafold.models.routing.internal.problem.RouteData;
import org.gammafold.models.routing.internal.schedule.Goal;
import org.gammafold.models.routing.internal.search.Annealer;
import org.gammafold.timefold.internal.context.SolveContext;

/** Connects an {@link Annealer} to Timefold's working solution for one phase. */
final class RouteSearch<P, V, S> {

    /** Steps for each move: a few milliseconds, so that scoring takes little of the time and a stop is prompt. */
    private static final int BURST = 200;

    private static final int BURST_WITH_DELAYS = 50;

    private final PlanAccess<P, V, S> access;
    private final P plan;
    private final String variable;
    private final boolean allowsUnassigned;
    private final RouteData data;
    private final IdentityHashMap<S, Integer> numbers;
    private final Annealer annealer;
    private int[][] offered = {};

    RouteSearch(PlanAccess<P, V, S> access, P plan, String variable, boolean allowsUnassigned, long seed) {
        this.access = access;
        this.plan = plan;
        this.variable = variable;
        this.allowsUnassigned = allowsUnassigned;
        data = access.data(plan);
        numbers = access.numbers(plan);
        Robustness robustness = access.robustness(plan);
        annealer = new Annealer(
                data,
                access.goal(),
                robustness,
                () -> SolveContext.current().tracker(RouteConstraints.LATENESS, robustness.set()),
                access.routes(plan, numbers),
                seed);
    }

    RouteChange<V, S> first() {
        return changeTo(annealer.best());
    }

    /** Offers each best plan once; in between, a change of nothing. */
    @SuppressWarnings("ArrayEquals") // The annealer keeps the same array until it has a better plan.
    RouteChange<V, S> anneal() {
        Goal.Kind kind = access.goal().kind();
        annealer.run(
                kind == Goal.Kind.HARD_WINDOWS || kind == Goal.Kind.DUE_TIMES ? BURST : BURST_WITH_DELAYS,
                SolveContext.current().progress());
        if (annealer.best() == offered) {
            return new RouteChange<>(access.reader(), variable);
        }
        offered = annealer.best();
        return changeTo(offered);
    }

    RouteChange<V, S> neighbour() {
        return changeTo(annealer.neighbour(access.routes(plan, numbers)));
    }

    private RouteChange<V, S> changeTo(int[][] routes) {
        int[][] complete = allowsUnassigned ? routes : withEveryStop(routes);
        var change = new RouteChange<>(access.reader(), variable);
        List<V> vehicles = access.vehicles().apply(plan);
        for (int vehicle = 0; vehicle < complete.length; vehicle++) {
            change.add(vehicles.get(vehicle), access.visitsOf(plan, complete[vehicle]));
        }
        return change;
    }

    /** Where Timefold wants every visit on a route, those that fit nowhere go last on a short one, and break a rule. */
    private int[][] withEveryStop(int[][] routes) {
        int[][] complete = routes.clone();
        var missing = new BitSet();
        missing.set(0, data.tasks().size());
        Arrays.stream(routes).flatMapToInt(Arrays::stream).forEach(missing::clear);
        missing.stream()
                .forEach(stop -> IntStream.range(0, complete.length)
                        .boxed()
                        .filter(vehicle -> data.carriers().get(vehicle).shift().pinned() <= complete[vehicle].length)
                        .min(Comparator.<Integer, Boolean>comparing(vehicle ->
                                        !data.carriers().get(vehicle).serves().get(stop))
                                .thenComparing(vehicle -> complete[vehicle].length))
                        .ifPresent(vehicle -> complete[vehicle] = IntStream.concat(
                                        Arrays.stream(complete[vehicle]), IntStream.of(stop))
                                .toArray()));
        return complete;
    }
}
