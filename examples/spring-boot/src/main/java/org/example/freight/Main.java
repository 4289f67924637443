package org.example.freight;

import ai.timefold.solver.core.api.solver.SolverManager;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gammafold.timefold.RobustSolver;
import org.springframework.boot.CommandLineRunner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

/** Picks a carrier for each load in quotes.txt. */
@SpringBootApplication
public class Main {

    public static void main(String[] args) {
        SpringApplication.run(Main.class, args).close();
    }

    @Bean
    CommandLineRunner plan(SolverManager<Freight, Long> solverManager, RobustSolver<Freight> robustSolver) {
        return args -> {
            Freight problem = Freight.of(Files.readAllLines(Path.of("quotes.txt")));
            Freight plan = solverManager.solve(1L, problem).getFinalBestSolution();
            System.out.println(plan.loads);
            System.out.println(robustSolver.report(plan).summary());
        };
    }
}
