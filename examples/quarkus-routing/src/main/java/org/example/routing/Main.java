package org.example.routing;

import ai.timefold.solver.core.api.solver.SolverManager;
import io.quarkus.runtime.QuarkusApplication;
import io.quarkus.runtime.annotations.QuarkusMain;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Random;

/** Plans twelve deliveries. Run it with: mvn package && java -jar target/quarkus-app/quarkus-run.jar */
@QuarkusMain
public class Main implements QuarkusApplication {

    @Inject
    SolverManager<RoutePlan, Long> solverManager;

    @Override
    public int run(String... args) throws Exception {
        RoutePlan plan = solverManager.solve(1L, problem()).getFinalBestSolution();
        for (Vehicle vehicle : plan.getVehicles()) {
            System.out.println("Route " + vehicle.getVisits() + " carries " + vehicle.getTotalDemand());
        }
        System.out.println("Score " + plan.getScore());
        return plan.getScore().isFeasible() ? 0 : 1;
    }

    private static RoutePlan problem() {
        var random = new Random(1);
        var depot = new Location(25, 25);
        var vehicles = new ArrayList<Vehicle>();
        for (int i = 0; i < 4; i++) {
            vehicles.add(new Vehicle(depot, 60));
        }
        var visits = new ArrayList<Visit>();
        for (char name = 'A'; name <= 'L'; name++) {
            var location = new Location(random.nextInt(50), random.nextInt(50));
            visits.add(new Visit(String.valueOf(name), location, 6 + 2 * random.nextInt(8), 90 + random.nextInt(120)));
        }
        return new RoutePlan(depot, vehicles, visits);
    }
}
