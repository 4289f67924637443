package org.gammafold.timefold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gammafold.timefold.LongScored.HARD;
import static org.gammafold.timefold.LongScored.SOFT;

import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.score.stream.Joiners;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.gammafold.core.Robustness;
import org.gammafold.core.risk.Law;
import org.gammafold.timefold.ConstraintWorstCase.Term;
import org.gammafold.timefold.Schedule.Job;
import org.gammafold.timefold.Schedule.Machine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RobustTermsTest {

    private static final RobustSolver<Schedule> SOLVER = Schedule.solver();

    private static Schedule three(double gamma) {
        return Schedule.of(Robustness.gamma(gamma), 10, 40, 20, 25, 5, 105);
    }

    @ParameterizedTest
    @CsvSource({"0, 35", "0.5, 85", "1, 135", "1.1, 138", "2, 165", "2.01, 166", "3, 170", "1e12, 170"})
    void countsTheLargestDeviations(double gamma, long cost) {
        assertThat(SOLVER.report(three(gamma)).worstCost()).isEqualTo(cost);
    }

    @Property(seed = "1", tries = 200)
    void equalsEverySubsetTried(@ForAll long seed, @ForAll @IntRange(max = 9) int gamma) {
        Schedule plan = Schedule.random(8, Robustness.gamma(gamma), seed);
        var random = new Random(seed);
        plan.jobs.forEach(job -> job.machine = Schedule.MACHINES.get(random.nextInt(3)));

        WorstCaseReport report = SOLVER.report(plan);

        assertThat(report.worstCost()).isEqualTo(plan.worstCostByBruteForce(gamma));
        assertThat(report.nominalCost()).isEqualTo(plan.worstCostByBruteForce(0));
    }

    @Test
    void reportNamesWhatGoesWrong() {
        WorstCaseReport report = SOLVER.report(three(1.5));

        ConstraintWorstCase cost = report.constraints().get(1);
        assertThat(cost.goingWrong())
                .extracting(term -> term.match() + " " + term.share())
                .containsExactly("[Job[id=2]] 1.0", "[Job[id=0]] 0.5");
        assertThat(report.summary()).contains("Cost: 35 as planned, 150 at worst", "[Job[id=2]] goes from 5 to 105");
    }

    @Test
    void limitsEachGroupUnderItsNamedBudget() {
        Schedule plan = three(0);
        plan.jobs.forEach(job -> job.load = 8L + job.id);
        plan.jobs.add(new Job(3, 0, 0).on(Schedule.MACHINES.get(1)));
        plan.jobs.get(3).load = 16;

        assertThat(SOLVER.report(plan).feasible()).isTrue();
        WorstCaseReport report = SOLVER.report(plan, Robustness.gamma(0).withBudget("load", 1));
        assertThat(report.worstScore()).isEqualTo("-9hard/-35soft");
        assertThat(report.constraints())
                .filteredOn(part -> part.limit() != null)
                .extracting(ConstraintWorstCase::worstCase)
                .containsExactly(37L, 32L);
    }

    @Test
    void simulatesAnObjectiveOrALimit() {
        Schedule plan = three(1);
        plan.jobs.forEach(job -> job.load = 8);
        WorstCaseReport report = SOLVER.report(plan);
        Law law = Law.fullDeviation(0.2);

        assertThat(report.simulate("Cost", law, 20_000, 1).cost().mean()).isCloseTo(35 + 0.2 * 135, within(1.0));
        assertThat(report.simulate("Capacity", law, 20_000, 1).allLimitsHold().value())
                .isCloseTo(0.8 * 0.8 * 0.8, within(0.012));
        assertThatThrownBy(() -> report.simulate("Price", law, 10, 1)).hasMessageContaining("[Capacity, Cost]");
    }

    @Test
    void weightOverridesApply() {
        Schedule plan = three(1);
        plan.weigh("Cost", 3);
        assertThat(SOLVER.report(plan).worstCost()).isEqualTo(3 * 135);
        plan.weigh("Cost", 0);
        assertThat(SOLVER.report(plan).worstCost()).isZero();
    }

    @Test
    void rewardsWhatIsSureToBeGained() {
        var solver = solver(factory -> Robust.terms(factory.forEach(Job.class), Job::worstCost, Job::cost)
                .reward(SOFT)
                .asConstraint("Gain"));

        WorstCaseReport report = solver.report(three(1));

        assertThat(report.nominalCost()).isEqualTo(-170);
        assertThat(report.worstCost()).isEqualTo(-70);
        assertThat(report.constraints().get(0).goingWrong())
                .extracting(Term::worst)
                .containsExactly(5L);
    }

    @Test
    void givesEachGroupItsOwnBudgetOrLimitsTheWhole() {
        Schedule plan = three(1);
        plan.jobs.get(2).machine = Schedule.MACHINES.get(1);
        Function<ConstraintFactory, UniTerms<Job>> terms =
                factory -> Robust.terms(factory.forEach(Job.class), Job::cost, Job::worstCost);

        var grouped = solver(factory ->
                terms.apply(factory).per(job -> job.machine).penalize(SOFT).asConstraint("Cost"));
        var limited = solver(
                factory -> terms.apply(factory).atMost(100).penalize(HARD).asConstraint("Limit"));

        assertThat(grouped.report(plan).worstCost()).isEqualTo(165);
        assertThat(limited.report(plan).worstScore()).isEqualTo("-35hard/0soft");
    }

    @Test
    void aStepLeavesTheTermsThatItStartedFromAsTheyWere() {
        var solver = solver(factory -> {
            UniTerms<Job> terms = Robust.terms(factory.forEach(Job.class), Job::cost, Job::worstCost);
            assertThat(terms.budget("other").category(job -> "north")).isNotSameAs(terms);
            return terms.penalize(SOFT).asConstraint("Cost");
        });

        assertThat(solver.budgetNames()).isEmpty();
        assertThat(solver.report(three(1)).constraints().get(0).terms())
                .extracting(Term::category)
                .containsOnly("");
    }

    @Test
    void worksOnEveryArity() {
        List<Function<ConstraintFactory, Terms>> arities = List.of(
                factory -> Robust.terms(
                        factory.forEach(Job.class).expand(Job::cost),
                        (job, cost) -> cost,
                        (job, cost) -> job.worstCost()),
                factory -> Robust.terms(
                        factory.forEach(Job.class).expand(Job::cost, Job::worstCost),
                        (job, cost, worst) -> cost,
                        (job, cost, worst) -> worst),
                factory -> Robust.terms(
                        factory.forEach(Job.class)
                                .join(Machine.class, Joiners.equal(job -> job.machine, machine -> machine))
                                .expand((job, machine) -> job.cost(), (job, machine) -> job.worstCost()),
                        (job, machine, cost, worst) -> cost,
                        (job, machine, cost, worst) -> worst));
        for (int i = 0; i < arities.size(); i++) {
            var terms = arities.get(i);
            WorstCaseReport report = solver(
                            factory -> terms.apply(factory).penalize(SOFT).asConstraint("Cost"))
                    .report(three(1));
            assertThat(report.worstCost()).isEqualTo(135);
            assertThat(report.constraints().get(0).goingWrong().get(0).match()).hasSize(i + 2);
        }
    }

    @Test
    void robustnessSurvivesJsonInsideASolution() throws Exception {
        Schedule plan = three(0);
        plan.robustness = Robustness.gamma(1.5).withBudget("load", 1);
        var json = new ObjectMapper();

        String text = json.writeValueAsString(plan);

        assertThat(text).contains("\"robustness\":{\"budgets\":{\"load\":{\"gamma\":1.0}},\"gamma\":1.5}");
        assertThat(json.readValue(text, Schedule.class).robustness).isEqualTo(plan.robustness);
    }

    @Test
    void refusesAWorstCostBelowTheNominalOne() {
        assertThatThrownBy(() -> SOLVER.report(Schedule.of(Robustness.gamma(1), 15, 12)))
                .hasMessageStartingWith(
                        "The worst cost (12) of Job[id=0] in constraint \"Cost\" is below its nominal cost (15).");
    }

    @Test
    void refusesOverflowAndNegativePenalties() {
        long huge = Long.MAX_VALUE - 1;
        for (long[] costs : new long[][] {{huge, huge, 5, 5}, {0, huge, 0, huge}, {5, 5, 0, huge}}) {
            assertThatThrownBy(() -> SOLVER.report(Schedule.of(Robustness.gamma(2), costs)))
                    .hasStackTraceContaining("\"Cost\" overflow");
        }
        assertThatThrownBy(() -> SOLVER.report(Schedule.of(Robustness.gamma(2), -9, -8)))
                .hasStackTraceContaining("is negative");
    }

    @Test
    void refusesBadOrMissingGamma() {
        assertThatThrownBy(() -> Robustness.gamma(-1)).hasMessageContaining("(-1.0) must be");
        assertThatThrownBy(() -> Robustness.gamma(Double.NaN)).hasMessageContaining("(NaN) must be");
        assertThatThrownBy(() -> SOLVER.report(Schedule.of(null, 1, 2))).hasStackTraceContaining("-Dgammafold.gamma=1");
        assertThatThrownBy(() -> SOLVER.report(three(1), Robustness.gamma(1).withBudget("laod", 2)))
                .hasMessageContaining("\"laod\"")
                .hasMessageContaining("[load]");
    }

    private static RobustSolver<Schedule> solver(Function<ConstraintFactory, Constraint> constraint) {
        Single.constraint = constraint;
        return RobustSolver.create(Schedule.config(Single.class));
    }

    public static class Single implements ConstraintProvider {
        static Function<ConstraintFactory, Constraint> constraint;
        private final Function<ConstraintFactory, Constraint> own = constraint;

        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return new Constraint[] {own.apply(factory)};
        }
    }
}
