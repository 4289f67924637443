package org.example.jobshop;

import ai.timefold.solver.core.api.solver.SolverManager;
import io.quarkus.runtime.QuarkusApplication;
import io.quarkus.runtime.annotations.QuarkusMain;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.nio.file.Path;

/** Plans the shop in shop.txt, or in each file that is given. */
@QuarkusMain
public class Main implements QuarkusApplication {

    @Inject
    SolverManager<Shop, Long> solverManager;

    @Inject
    Event<Shop> planned;

    @Override
    public int run(String... args) throws Exception {
        for (String file : args.length == 0 ? new String[] {"shop.txt"} : args) {
            Shop plan = solverManager.solve(1L, ShopFile.read(Path.of(file))).getFinalBestSolution();
            plan.machines.forEach(machine -> System.out.println("Machine " + machine.id + ": " + machine.operations));
            System.out.println("Score " + plan.score);
            planned.fire(plan);
        }
        return 0;
    }
}
