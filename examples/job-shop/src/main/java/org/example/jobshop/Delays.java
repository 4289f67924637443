package org.example.jobshop;

import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import org.gammafold.core.TimeSimulation;
import org.gammafold.core.UncertainTime;
import org.gammafold.core.risk.Law;
import org.gammafold.timefold.RobustSolver;

/** Says why a plan can end late, and how often it does on random days. It is optional, and not in robust.diff. */
@Singleton
public class Delays {

    @Inject
    RobustSolver<Shop> solver;

    void print(@Observes Shop plan) {
        Shop explained = solver.explain(plan);
        UncertainTime finish = explained.operations.stream()
                .map(operation -> operation.end)
                .reduce(UncertainTime::notBefore)
                .orElseThrow();
        System.out.println("The shop ends at " + finish + ", if " + finish.mishaps());

        var days =
                new TimeSimulation().deadline("Finish", finish, finish.worst()).run(Law.fullDeviation(0.1), 10_000, 1);
        System.out.println("If one operation in ten overruns, it ends no later on "
                + Math.round(100 * days.allOnTime().value()) + " % of days");
    }
}
