package org.gammafold.models.routing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gammafold.core.Robustness;
import org.gammafold.core.risk.Law;

/** Small plans with shared rides, on asymmetric matrices without a triangle inequality. */
final class RandomRides {

    private RandomRides() {}

    static TravelMatrix travel(Random random, int size, int longest) {
        long[] times = random.longs((long) size * size, 1, longest).toArray();
        long[] delays = random.longs((long) size * size, -1, longest).toArray();
        return TravelMatrix.of(size, (from, to) -> from == to ? 0 : times[from * size + to])
                .withDelay((from, to) -> from == to ? 0 : Math.max(0, delays[from * size + to]));
    }

    /** One vehicle that makes all rides in a random order, with windows of at most this width near the planned times. */
    static RoutingPlan route(int rides, int width, int gamma, long seed) {
        var random = new Random(seed);
        TravelMatrix travel = travel(random, 2 * rides + 1, 4);
        var vehicle = new Vehicle("van", travel.location(0));
        List<Visit> route = vehicle.visits();
        for (int ride = 0; ride < rides; ride++) {
            var dropOff = new Visit("d" + ride, travel.location(2 * ride + 2));
            var pickup = new Visit("p" + ride, travel.location(2 * ride + 1)).rideTo(dropOff);
            int position = random.nextInt(route.size() + 1);
            route.add(position, pickup.longestRide(random.nextInt(4, 22)));
            route.add(random.nextInt(position + 1, route.size() + 1), dropOff);
        }
        long clock = 0;
        for (Visit visit : route) {
            clock += random.nextInt(2, 9);
            visit.window(clock, clock + random.nextInt(width / 2, width + 1))
                    .service(random.nextInt(2), Math.max(0, random.nextInt(-3, 3)));
        }
        vehicle.shift(0, clock + random.nextInt(6, 30)).longestRoute(clock + random.nextInt(12));
        return new RoutingPlan(List.of(vehicle), route, Robustness.gamma(gamma));
    }

    /** A problem that uses every built-in rule. The first rider is on board the first vehicle. */
    static RoutingPlan problem(int rides, int vehicleCount, int gamma, long seed) {
        var random = new Random(seed);
        TravelMatrix travel = travel(random, 9, 10);
        LateCost late = LateCost.perStop(Law.logNormal(), 10);
        List<Vehicle> vehicles = IntStream.range(0, vehicleCount)
                .mapToObj(i -> new Vehicle("v" + i, travel.location(random.nextInt(9)))
                        .shift(0, 220)
                        .places(random.nextInt(2, 4), i % 2)
                        .longestRoute(random.nextInt(120, 200))
                        .driverBreak(50, random.nextInt(70, 100), random.nextInt(3) * 8L)
                        .cost(random.nextInt(40))
                        .lateCost(late))
                .toList();
        var visits = new ArrayList<Visit>();
        for (int ride = 0; ride < rides; ride++) {
            long ready = ride == 0 ? 0 : random.nextInt(100);
            var dropOff =
                    new Visit("d" + ride, travel.location(random.nextInt(9))).window(0, ready + random.nextInt(50, 90));
            var pickup = new Visit("p" + ride, travel.location(random.nextInt(9)))
                    .rideTo(dropOff)
                    .window(ready, ready + random.nextInt(20, 50))
                    .service(2, random.nextInt(4))
                    .places(random.nextInt(1, 3), ride > 0 && random.nextInt(4) == 0 ? 1 : 0)
                    .longestRide(random.nextInt(30, 50))
                    .stayingOn("v" + random.nextInt(vehicleCount), random.nextInt(6))
                    .promised(ready + 5, random.nextInt(2));
            switch (random.nextInt(5)) {
                case 0 -> pickup.alone();
                case 1 -> pickup.optional();
                default -> {}
            }
            visits.addAll(List.of(pickup, dropOff));
        }
        vehicles.get(0).visits().add(visits.get(0));
        vehicles.get(0).pin(1).resumeAt(5);
        return new RoutingPlan(vehicles, visits, Robustness.gamma(gamma));
    }
}
