package org.gammafold.benchmarks.stock;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.gammafold.core.Robustness;
import org.gammafold.timefold.Robust;
import org.jspecify.annotations.Nullable;

/** Jobs on machines, with uncertain costs and uncertain loads against a capacity: a generalised assignment. */
@PlanningSolution
public final class StockAssignment {

    private static final int JOBS_PER_MACHINE = 8;
    private static final long CAPACITY = 130;

    @PlanningEntityCollectionProperty
    public List<Job> jobs = new ArrayList<>();

    @ValueRangeProvider
    public List<Integer> machines = new ArrayList<>();

    @ProblemFactProperty
    public Robustness robustness = Robustness.gamma(0);

    @PlanningScore
    public @Nullable HardSoftLongScore score;

    /** One job on each machine may load a third more. */
    public static StockAssignment generate(int size, Robustness robustness, long seed) {
        var random = new Random(seed);
        var plan = new StockAssignment();
        plan.robustness = robustness.withBudget("load", 1);
        int machines = size / JOBS_PER_MACHINE;
        for (int i = 0; i < size; i++) {
            var job = new Job();
            job.cost = random.longs(machines, 100, 1000).toArray();
            job.extraCost = random.longs(machines, 0, 2000).toArray();
            job.load = random.longs(machines, 5, 26).toArray();
            plan.jobs.add(job);
            if (i < machines) {
                plan.machines.add(i);
            }
        }
        return plan;
    }

    public static SolverConfig config() {
        return new SolverConfig()
                .withSolutionClass(StockAssignment.class)
                .withEntityClasses(Job.class)
                .withConstraintProviderClass(Constraints.class);
    }

    @PlanningEntity
    public static final class Job {
        long[] cost = {};
        long[] extraCost = {};
        long[] load = {};

        @PlanningVariable
        public @Nullable Integer machine;

        long here(long[] byMachine) {
            return machine == null ? 0 : byMachine[machine];
        }
    }

    public static final class Constraints implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return new Constraint[] {
                Robust.terms(factory.forEach(Job.class), job -> job.here(job.load), job -> job.here(job.load) * 4 / 3)
                        .budget("load")
                        .per(job -> job.machine)
                        .atMost(machine -> CAPACITY)
                        .penalize(HardSoftLongScore.ONE_HARD)
                        .asConstraint("Capacity"),
                Robust.terms(
                                factory.forEach(Job.class),
                                job -> job.here(job.cost),
                                job -> job.here(job.cost) + job.here(job.extraCost))
                        .penalize(HardSoftLongScore.ONE_SOFT)
                        .asConstraint("Cost")
            };
        }
    }
}
