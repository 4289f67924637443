package org.example.crews;

import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.util.List;
import org.gammafold.core.Robustness;
import org.gammafold.timefold.RobustResult;
import org.gammafold.timefold.RobustSolver;

/** Gives five repairs to the company's own crew or to a dearer contractor. Run it with: mvn compile exec:java */
public class Main {

    public static void main(String[] args) {
        SolverConfig config = new SolverConfig()
                .withSolutionClass(Day.class)
                .withEntityClasses(Job.class)
                .withConstraintProviderClass(DayConstraints.class)
                .withTerminationConfig(new TerminationConfig().withMoveCountLimit(5_000L));
        List<Crew> crews = List.of(new Crew("Own crew", 480, 1), new Crew("Contractor", 480, 2));
        List<Job> jobs = List.of(
                new Job("Boiler", 120, 180),
                new Job("Roof", 150, 270),
                new Job("Drain", 60, 90),
                new Job("Door", 45, 50),
                new Job("Wiring", 90, 120));

        RobustSolver<Day> solver = RobustSolver.create(config);
        RobustResult<Day> result = solver.solve(new Day(crews, jobs, Robustness.gamma(1)));
        System.out.println(result.report().summary());

        for (RobustResult<Day> each :
                solver.sweep(result.plan(), List.of(0.0, 1.0, 2.0)).results()) {
            List<Job> contracted = each.plan().getJobs().stream()
                    .filter(job -> job.getCrew().equals(crews.get(1)))
                    .toList();
            System.out.println("Gamma " + each.robustness().set().gamma() + ": the contractor gets " + contracted);
        }
    }
}
