package org.gammafold.models.routing.internal.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import org.gammafold.core.Robustness;
import org.gammafold.core.set.Bands;
import org.gammafold.core.set.BoundedEllipsoid;
import org.gammafold.core.set.Budget;
import org.gammafold.core.set.CappedEllipsoid;
import org.gammafold.core.set.CategoryBudgets;
import org.gammafold.core.set.Ellipsoid;
import org.gammafold.core.set.Globalized;
import org.gammafold.core.set.GlobalizedSize;
import org.gammafold.core.set.GrowingBudget;
import org.gammafold.core.set.Knapsacks;
import org.gammafold.core.set.Reserve;
import org.gammafold.core.set.RiskBudget;
import org.gammafold.core.set.Scenarios;
import org.gammafold.core.set.UncertaintySet;
import org.gammafold.models.NumberSizes;
import org.gammafold.models.routing.RouteGoal;
import org.gammafold.models.routing.RoutingAccess;
import org.gammafold.models.routing.RoutingPlan;
import org.gammafold.models.routing.RoutingPlans;
import org.gammafold.models.routing.TravelMatrix;
import org.gammafold.models.routing.Vehicle;
import org.gammafold.models.routing.Visit;
import org.gammafold.models.routing.internal.proof.plan.FleetProblem;
import org.gammafold.models.routing.internal.proof.plan.PlanBuilders;
import org.gammafold.models.routing.internal.schedule.Goal;

/**
 * Small routing problems that use every feature of the model, with legs that break the triangle inequality. Times and
 * loads reach 10^15, and legs the greatest value that they may have.
 */
final class RandomDays {

    private static final int PLACES = 14;
    private static final long LARGEST_LEG_FACTOR = Integer.MAX_VALUE / 30;
    private static final List<UncertaintySet> SETS = List.of(
            new Budget(1),
            new Budget(1.3),
            new Budget(3),
            new Ellipsoid(1.7),
            new CappedEllipsoid(1.5),
            new Globalized(3, 0, Reserve.parse("quadratic:3")),
            new Globalized(3, 0, Reserve.parse("table:9,10,30")),
            new GlobalizedSize(2, 1, 2, Reserve.parse("linear:25")),
            new CategoryBudgets(2, Map.of("north", 0.5)),
            new Knapsacks(2, Map.of("north", 0.7), Map.of("south", 1.5), Map.of()),
            new Bands(1, List.of(new Bands.Band(0.5, 2))),
            new GrowingBudget(0.5, 0.3),
            new RiskBudget(0.2),
            new BoundedEllipsoid(1.5, Map.of("north", 0.4)),
            new Scenarios(1, Map.of("storm", Map.of("north", 1.0, "south", 0.3), "fog", Map.of("south", 0.8))));

    final Random random;
    final RouteGoal routeGoal;
    final Goal goal;

    private final long timeFactor;
    private final long loadFactor;

    RandomDays(long seed, Goal.Kind kind) {
        random = new Random(seed);
        RouteGoal plain =
                switch (kind) {
                    case HARD_WINDOWS -> RouteGoal.DISTANCE;
                    case DUE_TIMES -> RouteGoal.DUE_TIME_LATENESS;
                    case FLEET_LATENESS -> RouteGoal.FLEET_LATENESS;
                    case ROUTE_LATENESS -> RouteGoal.ROUTE_LATENESS;
                };
        boolean hard = kind == Goal.Kind.HARD_WINDOWS;
        boolean weighted = !hard && random.nextBoolean();
        routeGoal = weighted ? plain.thenDistance(3) : plain;
        goal = new Goal(kind, hard ? 0 : weighted ? 3 : 1, hard || weighted ? 1 : 0);
        timeFactor = random.nextBoolean() ? 1 : NumberSizes.factor(random, 3e12);
        loadFactor = NumberSizes.factor(random, 1e13);
    }

    Robustness robustness() {
        UncertaintySet set = goal.kind() == Goal.Kind.DUE_TIMES
                ? SETS.get(random.nextInt(SETS.size()))
                : new Budget(random.nextInt(7) / 2.0);
        return Robustness.of(set).withBudget("demand", random.nextInt(4) == 0 ? 2 : 1);
    }

    RoutingPlan plan(int visitCount, int vehicleCount) {
        long legFactor = Math.min(timeFactor, LARGEST_LEG_FACTOR);
        LongUnaryOperator legTime = value -> value * legFactor + random.nextLong(legFactor);
        TravelMatrix travel = TravelMatrix.of(PLACES, legs(25, legTime))
                .withDelay(legs(10, legTime))
                .withDistance(legs(30, NumberSizes.blowUp(random, NumberSizes.factor(random, LARGEST_LEG_FACTOR))));
        var visits = new ArrayList<Visit>();
        boolean roomy = random.nextInt(4) == 0;
        boolean someOptional = random.nextBoolean();
        for (int i = 0; i < visitCount; i++) {
            Visit visit = visit("visit " + i, travel, roomy);
            visits.add(someOptional && random.nextInt(4) > 0 ? visit.optional() : visit);
        }
        var vehicles = new ArrayList<Vehicle>();
        for (int i = 0; i < vehicleCount; i++) {
            var vehicle = new Vehicle("vehicle " + i, travel.location(0))
                    .capacity(22 * loadFactor)
                    .skills(Set.of("lift"));
            if (random.nextInt(3) == 0) {
                vehicle.endingAt(place(travel))
                        .shift(time(random.nextInt(20)), time(100 + random.nextInt(150)))
                        .capacity(load(10 + random.nextInt(60)))
                        .skills(random.nextBoolean() ? Set.of() : Set.of("lift"));
            }
            if (random.nextInt(5) == 0 && i < visitCount) {
                vehicle.visits().add(visits.get(i));
                vehicle.pin(1).resumeAt(time(random.nextInt(90)));
            }
            vehicles.add(vehicle);
        }
        return new RoutingPlan(vehicles, visits, robustness());
    }

    PlanBuilders builders(RoutingPlan plan) {
        var access = RoutingAccess.of(RoutingPlans.routing(routeGoal));
        return new PlanBuilders(new FleetProblem(access.data(plan), access.routes(plan)), goal);
    }

    private Visit visit(String id, TravelMatrix travel, boolean roomy) {
        boolean hard = goal.kind() == Goal.Kind.HARD_WINDOWS;
        long ready = time(random.nextInt(hard ? 110 : 50));
        Visit visit = new Visit(id, place(travel))
                .window(ready, ready + time(hard || roomy ? 40 + random.nextInt(90) : random.nextInt(25)))
                .service(time(random.nextInt(8)), time(sometimes(10)))
                .dueEarlier(time(goal.kind() == Goal.Kind.DUE_TIMES ? random.nextInt(40) : sometimes(15)))
                .demand(load(random.nextInt(8)), load(sometimes(6)))
                .category(random.nextBoolean() ? "north" : "south")
                .needing(random.nextInt(6) == 0 ? Set.of("lift") : Set.of());
        if (random.nextInt(3) == 0) {
            visit.endingAt(place(travel));
        }
        return random.nextInt(3) == 0 ? visit.dueAtEnd() : visit;
    }

    private long time(long value) {
        return value * timeFactor + random.nextLong(Math.min(3, timeFactor));
    }

    private long load(long value) {
        return value * loadFactor + random.nextLong(Math.min(3, loadFactor));
    }

    private long sometimes(int most) {
        return random.nextBoolean() ? 0 : random.nextInt(most);
    }

    private TravelMatrix.Location place(TravelMatrix travel) {
        return travel.location(random.nextInt(PLACES));
    }

    private TravelMatrix.Leg legs(int most, LongUnaryOperator size) {
        long[] values = random.longs(PLACES * PLACES, 0, most).map(size).toArray();
        return (from, to) -> values[from * PLACES + to];
    }
}
