package org.gammafold.timefold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gammafold.core.Robustness;
import org.gammafold.core.set.Bands;
import org.gammafold.core.set.BoundedEllipsoid;
import org.gammafold.core.set.Budget;
import org.gammafold.core.set.CappedEllipsoid;
import org.gammafold.core.set.CategoryBudgets;
import org.gammafold.core.set.Deviations;
import org.gammafold.core.set.Ellipsoid;
import org.gammafold.core.set.Globalized;
import org.gammafold.core.set.GlobalizedSize;
import org.gammafold.core.set.GrowingBudget;
import org.gammafold.core.set.GrowingKnapsacks;
import org.gammafold.core.set.Knapsacks;
import org.gammafold.core.set.Reserve;
import org.gammafold.core.set.RiskBudget;
import org.gammafold.core.set.Scenarios;
import org.gammafold.core.set.UncertaintySet;
import org.gammafold.timefold.Schedule.Job;
import org.gammafold.timefold.Schedule.Machine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** One model under every uncertainty set, in its objective and in its limits. A move can change a term's category. */
class EverySetTest {

    static Stream<UncertaintySet> enumerable() {
        return Stream.of(
                new Budget(2.5),
                new GrowingBudget(0.5, 0.3),
                new Ellipsoid(1.5),
                new CappedEllipsoid(1.7),
                new BoundedEllipsoid(1.7, Map.of("north", 0.4)),
                new GrowingKnapsacks(new Knapsacks(0.5, Map.of("north", 2.0)), Map.of("south", 0.3), Map.of()),
                new Globalized(4, 1, Reserve.quadratic(2.5)),
                new Bands(1, List.of(new Bands.Band(0.5, 1.5), new Bands.Band(0.2, 2))),
                new CategoryBudgets(2.5, Map.of("north", 0.5, "south", 2.0)),
                new Knapsacks(2.5, Map.of("north", 2.0, "south", 0.7)),
                new Knapsacks(
                        3,
                        Map.of("north", 2.0),
                        Map.of("south", 0.8),
                        Map.of("rain", new Knapsacks.Knapsack(1, Map.of("south", 0.6)))));
    }

    static Stream<UncertaintySet> directOnly() {
        return Stream.of(
                new RiskBudget(0.2),
                new Scenarios(1, Map.of("storm", Map.of("north", 1.0, "south", 0.3), "flood", Map.of("south", 0.9))),
                new Globalized(4, Reserve.table(8, 9, 30, 31)),
                new GlobalizedSize(2, 1, 2, Reserve.quadratic(70)));
    }

    @ParameterizedTest
    @MethodSource({"enumerable", "directOnly"})
    void passesFullAssertAndReportsItsWorstCase(UncertaintySet set) {
        SolverConfig config = config(400).withEnvironmentMode(EnvironmentMode.FULL_ASSERT);

        Schedule plan =
                SolverFactory.<Schedule>create(config).buildSolver().solve(Schedule.random(10, Robustness.of(set), 1));

        WorstCaseReport report = RobustSolver.<Schedule>create(config(1)).report(plan);
        assertThat(-plan.score.softScore()).isEqualTo(worstCost(plan, set)).isEqualTo(report.worstCost());
        assertThat(plan.score.toString()).isEqualTo(report.worstScore());
        assertThat(report.worstCost()).isGreaterThan(report.nominalCost());
    }

    @ParameterizedTest
    @MethodSource("enumerable")
    void enumerationReachesTheOptimumOfBruteForce(UncertaintySet set) {
        Schedule problem = Schedule.random(4, Robustness.of(set), 2);
        problem.jobs.forEach(job -> job.load = 1);

        RobustResult<Schedule> result = RobustSolver.<Schedule>create(config(200))
                .withStrategy(Strategy.ENUMERATE)
                .solve(problem);

        assertThat(result.oracleCalls()).isPositive();
        assertThat(result.report().worstCost()).isEqualTo(optimum(problem, set, 0));
    }

    @ParameterizedTest
    @MethodSource("directOnly")
    void enumerationRefusesAndNamesWhatWorks(UncertaintySet set) {
        RobustSolver<Schedule> solver =
                RobustSolver.<Schedule>create(config(200)).withStrategy(Strategy.ENUMERATE);
        assertThatThrownBy(() -> solver.solve(Schedule.random(4, Robustness.of(set), 2)))
                .hasMessageContaining("Use the direct strategy");
    }

    @Test
    void aTermThatCannotDeviateStillCounts() {
        Schedule plan = Schedule.of(Robustness.of(new GrowingBudget(0, 0.25)), 10, 50, 10, 10);
        assertThat(RobustSolver.<Schedule>create(config(1)).report(plan).worstCost())
                .isEqualTo(20 + 40 / 2);
    }

    private static SolverConfig config(long moves) {
        return Schedule.config(Regional.class).withTerminationConfig(new TerminationConfig().withMoveCountLimit(moves));
    }

    private static long optimum(Schedule plan, UncertaintySet set, int job) {
        if (job == plan.jobs.size()) {
            return worstCost(plan, set);
        }
        long least = Long.MAX_VALUE;
        for (Machine machine : Schedule.MACHINES) {
            plan.jobs.get(job).on(machine);
            least = Math.min(least, optimum(plan, set, job + 1));
        }
        return least;
    }

    private static long worstCost(Schedule plan, UncertaintySet set) {
        var deviations = Deviations.of(
                plan.jobs.stream()
                        .mapToLong(job -> job.worstCost() - job.cost())
                        .toArray(),
                plan.jobs.stream()
                        .map(job -> job.machine.id() == 0 ? "north" : "south")
                        .toArray(String[]::new));
        return plan.jobs.stream().mapToLong(Job::cost).sum()
                + set.worstCase(deviations).extra();
    }

    public static class Regional implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return new Constraint[] {
                Robust.terms(factory.forEach(Job.class), Job::cost, Job::worstCost)
                        .category(job -> job.machine.id() == 0 ? "north" : "south")
                        .penalize(LongScored.SOFT)
                        .asConstraint("Cost"),
                Robust.terms(factory.forEach(Job.class), job -> job.load, job -> 2 * job.load)
                        .category(job -> job.id % 2 == 0 ? "north" : "south")
                        .per(job -> job.machine)
                        .atMost(Machine::capacity)
                        .penalize(LongScored.HARD)
                        .asConstraint("Capacity")
            };
        }
    }
}
