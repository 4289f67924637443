package org.gammafold.models.routing.internal.solver;

import ai.timefold.solver.core.api.score.Score;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.gammafold.models.routing.internal.problem.PlanAccess;
import org.gammafold.models.routing.internal.problem.RouteData;
import org.gammafold.models.routing.internal.schedule.Shift;
import org.gammafold.models.routing.internal.search.PlanScore;
import org.gammafold.timefold.internal.bridge.moves.PlanChange;
import org.gammafold.timefold.internal.bridge.moves.WorkingPlan;

/** One of Timefold's plans, whose routes are read and written as the numbers of their stops. */
final class NumberedPlan<P, V, S> implements PlanScore {

    private final PlanAccess<P, V, S> access;
    private final WorkingPlan<P> working;
    private final List<V> vehicles;
    private final IdentityHashMap<S, Integer> numbers;
    private final Map<Integer, int[]> pending = new TreeMap<>();

    NumberedPlan(PlanAccess<P, V, S> access, WorkingPlan<P> working) {
        this.access = access;
        this.working = working;
        vehicles = access.vehicles().apply(working.plan());
        numbers = access.numbers(working.plan());
    }

    NumberedPlan<P, V, S> copy() {
        return new NumberedPlan<>(access, working.copy());
    }

    int[][] routes() {
        return access.routes(working.plan(), numbers);
    }

    /** The problem, with what Timefold itself forbids: moving a pinned vehicle, and leaving a value range. */
    RouteData data() {
        RouteData data = access.data(working.plan());
        List<S> visits = access.visits().apply(working.plan());
        var carriers = new ArrayList<>(data.carriers());
        for (int index = 0; index < carriers.size(); index++) {
            V vehicle = vehicles.get(index);
            RouteData.Carrier carrier = carriers.get(index);
            Optional<Predicate<Object>> range =
                    working.isMovable(vehicle) ? working.ownRange(vehicle) : Optional.empty();
            BitSet serves = range.isEmpty() ? carrier.serves() : new BitSet();
            range.ifPresent(own -> carrier.serves().stream()
                    .filter(stop -> own.test(visits.get(stop)))
                    .forEach(serves::set));
            Shift shift = working.isMovable(vehicle)
                    ? carrier.shift()
                    : carrier.shift().withPinned(Integer.MAX_VALUE);
            carriers.set(
                    index,
                    new RouteData.Carrier(carrier.depot(), carrier.endDepot(), shift, carrier.capacity(), serves));
        }
        return new RouteData(
                data.tasks(), carriers, data.travel(), data.delay(), data.distance(), data.idle(), data.rules());
    }

    /** The change from the routes that it has to these. */
    PlanChange changeTo(int[][] routes) {
        int[][] now = routes();
        for (int vehicle = 0; vehicle < routes.length; vehicle++) {
            if (!Arrays.equals(now[vehicle], routes[vehicle])) {
                set(vehicle, routes[vehicle]);
            }
        }
        return takePending();
    }

    Score<?> score() {
        return working.score();
    }

    /** Changes the plan for good, and returns its score. */
    Score<?> apply(int[][] routes) {
        working.apply(changeTo(routes));
        return score();
    }

    @Override
    public void set(int vehicle, int[] stops) {
        pending.put(vehicle, stops);
    }

    @Override
    public double[] levels() {
        if (!pending.isEmpty()) {
            working.apply(takePending());
        }
        return score().toLevelDoubles();
    }

    private PlanChange takePending() {
        var change = new PlanChange();
        pending.forEach(
                (vehicle, stops) -> change.setList(vehicles.get(vehicle), access.visitsOf(working.plan(), stops)));
        pending.clear();
        return change;
    }
}
