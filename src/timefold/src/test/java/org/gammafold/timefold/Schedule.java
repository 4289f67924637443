package org.gammafold.timefold;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.entity.PlanningPin;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.ProblemFactProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gammafold.core.Robustness;

/** Jobs on machines, with uncertain costs and uncertain loads. */
@PlanningSolution
public class Schedule extends LongScored {

    static final List<Machine> MACHINES = List.of(new Machine(0, 30), new Machine(1, 30), new Machine(2, 45));

    @PlanningEntityCollectionProperty
    public List<Job> jobs = new ArrayList<>();

    @ProblemFactCollectionProperty
    @ValueRangeProvider
    public List<Machine> machines = new ArrayList<>(MACHINES);

    @ProblemFactProperty
    public Robustness robustness = Robustness.configured();

    static Schedule random(int size, Robustness robustness, long seed) {
        var random = new Random(seed);
        var schedule = new Schedule();
        schedule.robustness = robustness;
        for (int i = 0; i < size; i++) {
            var job = new Job(i, 0, 0);
            job.costs = random.longs(3, 0, 50).toArray();
            job.deviations = random.longs(3, 0, 80).toArray();
            job.load = random.nextInt(1, 12);
            schedule.jobs.add(job);
        }
        return schedule;
    }

    /** Jobs on the first machine, from pairs of a nominal and a worst cost. */
    static Schedule of(Robustness robustness, long... costs) {
        var schedule = new Schedule();
        schedule.robustness = robustness;
        for (int i = 0; i < costs.length; i += 2) {
            schedule.jobs.add(new Job(i / 2, costs[i], costs[i + 1]).on(MACHINES.get(0)));
        }
        return schedule;
    }

    static SolverConfig config(Class<? extends ConstraintProvider> constraints) {
        return new SolverConfig()
                .withSolutionClass(Schedule.class)
                .withEntityClasses(Job.class)
                .withConstraintProviderClass(constraints);
    }

    static RobustSolver<Schedule> solver() {
        return RobustSolver.create(
                config(Constraints.class).withTerminationConfig(new TerminationConfig().withMoveCountLimit(1_500L)));
    }

    /** Tries every subset of jobs, for a whole gamma. */
    long worstCostByBruteForce(int gamma) {
        return IntStream.range(0, 1 << jobs.size())
                .filter(wrong -> Integer.bitCount(wrong) <= gamma)
                .mapToLong(wrong -> jobs.stream()
                        .mapToLong(job -> (wrong >> job.id & 1) == 1 ? job.worstCost() : job.cost())
                        .sum())
                .max()
                .orElseThrow();
    }

    /** Tries every assignment, leaves the best in place and returns its cost. */
    long optimise(int gamma) {
        int[] best = IntStream.range(0, (int) Math.pow(3, jobs.size()))
                .filter(code -> assign(code).fits(gamma))
                .mapToObj(code -> new int[] {code, (int) assign(code).worstCostByBruteForce(gamma)})
                .min((a, b) -> a[1] - b[1])
                .orElseThrow();
        assign(best[0]);
        return best[1];
    }

    private boolean fits(int gamma) {
        return MACHINES.stream().allMatch(machine -> {
            long[] loads = jobs.stream()
                    .filter(job -> machine.equals(job.machine))
                    .mapToLong(job -> job.load)
                    .sorted()
                    .toArray();
            return Arrays.stream(loads).sum()
                            + Arrays.stream(loads)
                                    .skip(Math.max(0, loads.length - gamma))
                                    .sum()
                    <= machine.capacity();
        });
    }

    private Schedule assign(int code) {
        int rest = code;
        for (Job job : jobs) {
            job.machine = MACHINES.get(rest % 3);
            rest /= 3;
        }
        return this;
    }

    public record Machine(int id, long capacity) {}

    @PlanningEntity
    public static class Job {
        public int id;
        public long[] costs = {};
        public long[] deviations = {};
        public long load;

        @PlanningPin
        public boolean pinned;

        @PlanningVariable
        public Machine machine;

        public Job() {}

        Job(int id, long cost, long worst) {
            this.id = id;
            costs = new long[] {cost, cost, cost};
            deviations = new long[] {worst - cost, worst - cost, worst - cost};
        }

        Job on(Machine where) {
            machine = where;
            return this;
        }

        long cost() {
            return costs[machine.id()];
        }

        long worstCost() {
            return cost() + deviations[machine.id()];
        }

        @Override
        public String toString() {
            return "Job[id=" + id + "]";
        }
    }

    public static class Constraints implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return new Constraint[] {cost(factory), capacity(factory)};
        }

        Constraint cost(ConstraintFactory factory) {
            return Robust.terms(factory.forEach(Job.class), Job::cost, Job::worstCost)
                    .penalize(SOFT)
                    .asConstraint("Cost");
        }

        Constraint capacity(ConstraintFactory factory) {
            return Robust.terms(factory.forEach(Job.class), job -> job.load, job -> 2 * job.load)
                    .budget("load")
                    .per(job -> job.machine)
                    .atMost(Machine::capacity)
                    .penalize(HARD)
                    .asConstraint("Capacity");
        }
    }
}
