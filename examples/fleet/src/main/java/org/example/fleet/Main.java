package org.example.fleet;

import ai.timefold.solver.core.api.solver.SolverManager;
import io.quarkus.runtime.QuarkusApplication;
import io.quarkus.runtime.annotations.QuarkusMain;
import jakarta.inject.Inject;
import java.util.Random;

/** Plans a hundred deliveries, each of which is on time even if Γ legs of its route are slow. */
@QuarkusMain
public class Main implements QuarkusApplication {

    @Inject
    SolverManager<Day, Long> solverManager;

    @Override
    public int run(String... args) throws Exception {
        Day plan = solverManager.solve(1L, problem()).getFinalBestSolution();
        for (Van van : plan.vans) {
            if (!van.deliveries.isEmpty()) {
                System.out.println(
                        "Route " + van.deliveries.stream().map(Delivery::number).toList());
            }
        }
        System.out.println("Score " + plan.score);
        return 0;
    }

    private static Day problem() {
        var random = new Random(1);
        var day = new Day();
        for (int van = 0; van < 20; van++) {
            day.vans.add(new Van(new Place(30, 30)));
        }
        for (int number = 1; number <= 100; number++) {
            var place = new Place(random.nextInt(60), random.nextInt(60));
            long opens = 30 + random.nextInt(300);
            day.deliveries.add(new Delivery(number, place, opens, opens + 60));
        }
        return day;
    }
}
