package org.gammafold.models.routing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.gammafold.core.Robustness;

/** Small plans that use every feature, on asymmetric matrices without a triangle inequality. */
final class RandomPlans {

    static final List<RouteGoal> GOALS = List.of(
            RouteGoal.DISTANCE,
            RouteGoal.DUE_TIME_LATENESS,
            RouteGoal.FLEET_LATENESS,
            RouteGoal.ROUTE_LATENESS,
            RouteGoal.FLEET_LATENESS.thenDistance(1000));

    private RandomPlans() {}

    static RoutingPlan problem(int visitCount, int vehicleCount, int gamma, long seed) {
        var random = new Random(seed);
        int size = 8;
        long[] times = random.longs((long) size * size, 1, 20).toArray();
        long[] delays = random.longs((long) size * size, -5, 15).toArray();
        TravelMatrix travel = TravelMatrix.of(size, (from, to) -> times[from * size + to])
                .withDelay((from, to) -> Math.max(0, delays[from * size + to]))
                .withDistance((from, to) -> times[to * size + from] + 3);
        var visits = new ArrayList<Visit>();
        for (int i = 0; i < visitCount; i++) {
            long ready = random.nextInt(90);
            var visit = new Visit("s" + i, travel.location(random.nextInt(size)))
                    .window(ready, ready + random.nextInt(20, 90))
                    .service(random.nextInt(8), Math.max(0, random.nextInt(-10, 10)))
                    .dueEarlier(Math.max(0, random.nextInt(-20, 25)))
                    .demand(random.nextInt(5), random.nextInt(4));
            switch (random.nextInt(6)) {
                case 0 -> visit.endingAt(travel.location(random.nextInt(size)));
                case 1 -> visit.endingAt(travel.location(random.nextInt(size))).dueAtEnd();
                case 2 -> visit.optional();
                case 3 -> visit.needing(Set.of("lift"));
                default -> {}
            }
            visits.add(visit);
        }
        List<Vehicle> vehicles = IntStream.range(0, vehicleCount)
                .mapToObj(i -> new Vehicle("v" + i, travel.location(random.nextInt(size)))
                        .endingAt(travel.location(random.nextInt(size)))
                        .shift(random.nextInt(10), random.nextInt(130, 260))
                        .resumeAt(random.nextInt(30))
                        .capacity(random.nextInt(10, 25))
                        .skills(i == 0 ? Set.of("lift") : Set.of()))
                .toList();
        return new RoutingPlan(vehicles, visits, Robustness.gamma(gamma));
    }

    static RoutingPlan dealt(int visitCount, int vehicleCount, int gamma, long seed) {
        RoutingPlan plan = problem(visitCount, vehicleCount, gamma, seed);
        var random = new Random(seed);
        plan.visits()
                .forEach(visit -> plan.vehicles()
                        .get(random.nextInt(vehicleCount))
                        .visits()
                        .add(visit));
        plan.vehicles()
                .forEach(vehicle -> vehicle.pin(random.nextInt(vehicle.visits().size() + 1)));
        return plan;
    }
}
