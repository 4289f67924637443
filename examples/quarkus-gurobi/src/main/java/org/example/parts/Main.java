package org.example.parts;

import io.quarkus.runtime.QuarkusApplication;
import io.quarkus.runtime.annotations.QuarkusMain;
import jakarta.inject.Inject;
import java.util.List;
import org.gammafold.timefold.RobustResult;
import org.gammafold.timefold.RobustSolver;

/** Buys three parts and proves the choice optimal: with Gurobi if it is licensed, and otherwise with OR-Tools. */
@QuarkusMain
public class Main implements QuarkusApplication {

    @Inject
    RobustSolver<Basket> solver;

    @Override
    public int run(String... args) {
        var basket = new Basket();
        basket.parts = List.of(
                new Part("Frame", new Offer("the market", 100, 190), new Offer("the works", 130, 140)),
                new Part("Motor", new Offer("the market", 200, 230), new Offer("the works", 240, 240)),
                new Part("Wheels", new Offer("the market", 50, 75), new Offer("the works", 60, 65)));

        RobustResult<Basket> result = solver.solve(basket);
        System.out.println(result.status() + " at " + result.report().worstCost() + ": " + result.plan().parts);
        return 0;
    }
}
