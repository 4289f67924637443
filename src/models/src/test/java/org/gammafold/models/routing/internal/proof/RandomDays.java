package org.gammafold.models.routing.internal.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.gammafold.core.Robustness;
import org.gammafold.core.set.Bands;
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
import org.gammafold.core.set.UncertaintySet;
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

/** Small routing problems that use every feature of the model, with legs that break the triangle inequality. */
final class RandomDays {

    private static final int PLACES = 14;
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
            new RiskBudget(0.2));

    final Random random;
    final RouteGoal routeGoal;
    final Goal goal;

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
    }

    Robustness robustness() {
        UncertaintySet set = goal.kind() == Goal.Kind.DUE_TIMES
                ? SETS.get(random.nextInt(SETS.size()))
                : new Budget(random.nextInt(7) / 2.0);
        return Robustness.of(set).withBudget("demand", random.nextInt(4) == 0 ? 2 : 1);
    }

    RoutingPlan plan(int visitCount, int vehicleCount) {
        TravelMatrix travel =
                TravelMatrix.of(PLACES, legs(25)).withDelay(legs(10)).withDistance(legs(30));
        var visits = new ArrayList<Visit>();
        boolean someOptional = random.nextBoolean();
        for (int i = 0; i < visitCount; i++) {
            Visit visit = visit("visit " + i, travel);
            visits.add(someOptional && random.nextInt(4) > 0 ? visit.optional() : visit);
        }
        var vehicles = new ArrayList<Vehicle>();
        for (int i = 0; i < vehicleCount; i++) {
            var vehicle =
                    new Vehicle("vehicle " + i, travel.location(0)).capacity(22).skills(Set.of("lift"));
            if (random.nextInt(3) == 0) {
                vehicle.endingAt(place(travel))
                        .shift(random.nextInt(20), 100 + random.nextInt(150))
                        .capacity(10 + random.nextInt(60))
                        .skills(random.nextBoolean() ? Set.of() : Set.of("lift"));
            }
            if (random.nextInt(5) == 0 && i < visitCount) {
                vehicle.visits().add(visits.get(i));
                vehicle.pin(1).resumeAt(random.nextInt(90));
            }
            vehicles.add(vehicle);
        }
        return new RoutingPlan(vehicles, visits, robustness());
    }

    PlanBuilders builders(RoutingPlan plan) {
        var access = RoutingAccess.of(RoutingPlans.routing(routeGoal));
        return new PlanBuilders(new FleetProblem(access.data(plan), access.routes(plan)), goal);
    }

    private Visit visit(String id, TravelMatrix travel) {
        boolean hard = goal.kind() == Goal.Kind.HARD_WINDOWS;
        long ready = random.nextInt(hard ? 110 : 50);
        Visit visit = new Visit(id, place(travel))
                .window(ready, ready + (hard ? 40 : 0) + random.nextInt(hard ? 90 : 25))
                .service(random.nextInt(8), sometimes(10))
                .dueEarlier(goal.kind() == Goal.Kind.DUE_TIMES ? random.nextInt(40) : sometimes(15))
                .demand(random.nextInt(8), sometimes(6))
                .category(random.nextBoolean() ? "north" : "south")
                .needing(random.nextInt(6) == 0 ? Set.of("lift") : Set.of());
        if (random.nextInt(3) == 0) {
            visit.endingAt(place(travel));
        }
        return random.nextInt(3) == 0 ? visit.dueAtEnd() : visit;
    }

    private long sometimes(int most) {
        return random.nextBoolean() ? 0 : random.nextInt(most);
    }

    private TravelMatrix.Location place(TravelMatrix travel) {
        return travel.location(random.nextInt(PLACES));
    }

    private TravelMatrix.Leg legs(int most) {
        int[] values = random.ints(PLACES * PLACES, 0, most).toArray();
        return (from, to) -> values[from * PLACES + to];
    }
}
