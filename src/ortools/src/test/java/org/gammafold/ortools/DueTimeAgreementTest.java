package org.gammafold.ortools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gammafold.core.Deadline;
import org.gammafold.core.set.Budget;
import org.gammafold.exact.ExactOptions;
import org.gammafold.exact.linear.DueTime;
import org.gammafold.exact.linear.DueTimeEnumeration;
import org.gammafold.exact.linear.Expression;
import org.gammafold.exact.linear.LinearModel;
import org.gammafold.exact.linear.LinearSolver;
import org.gammafold.exact.linear.Solution;
import org.gammafold.exact.linear.UncertainTerms;
import org.gammafold.exact.linear.Variable;
import org.junit.jupiter.api.Test;

/** The feasible set is a short list of schedules, so brute force is a loop over it. */
class DueTimeAgreementTest {

    private static final LinearSolver SOLVER = LinearSolver.of(new ExactOptions("ortools", 1, 0));
    private static final int JOBS = 3;

    private final LinearModel model = new LinearModel();
    private final List<DueTime> jobs = new ArrayList<>();

    @Property(seed = "1", tries = 60)
    void subproblemsCounterpartAndBruteForceAgree(@ForAll long seed) {
        new DueTimeAgreementTest().agree(new Random(seed));
    }

    private void agree(Random random) {
        int[][] schedules = IntStream.range(0, 5)
                .mapToObj(unused -> random.ints(JOBS, 0, 30).toArray())
                .toArray(int[][]::new);
        describe(
                schedules,
                random.ints(JOBS, 5, 30).toArray(),
                random.ints(JOBS, 0, 20).toArray());
        var budget = new Budget(random.nextInt(2 * JOBS + 1) / 2.0);
        double least = Double.POSITIVE_INFINITY;
        for (int[] times : schedules) {
            least = Math.min(least, worstLateness(times, 0, budget.gamma()));
        }

        Solution enumerated = new DueTimeEnumeration(model, jobs, SOLVER).solve(budget, Deadline.none());
        int[] chosen = jobs.stream()
                .mapToInt(job -> (int) enumerated.value(job.time()))
                .toArray();

        assertThat(enumerated.status()).isEqualTo(Solution.Status.OPTIMAL);
        assertThat(enumerated.objective()).isCloseTo(least, within(1e-6));
        assertThat(worstLateness(chosen, 0, budget.gamma())).isCloseTo(least, within(1e-6));
        assertThat(counterpart(budget)).isCloseTo(least, within(1e-6));
    }

    @Test
    void theBestThresholdNeedNotBeAGivenShift() {
        describe(new int[][] {{7, 7, 0}}, new int[] {10, 10, 1}, new int[] {8, 9, 3});

        Solution solution = new DueTimeEnumeration(model, jobs, SOLVER).solve(new Budget(1), Deadline.none());

        assertThat(solution.objective()).as("the deviations are 5, 6 and 2").isEqualTo(6);
    }

    @Test
    void aSecondGammaSolvesOnlyTheSubproblemsThatDependOnIt() {
        describe(new int[][] {{9, 2, 5}, {3, 8, 6}}, new int[] {5, 5, 5}, new int[] {1, 2, 3});
        var enumeration = new DueTimeEnumeration(model, jobs, SOLVER);

        enumeration.solve(new Budget(1), Deadline.none());
        assertThat(enumeration.solves()).isEqualTo(2 * JOBS + 1);
        assertThat(enumeration.solve(new Budget(2), Deadline.none()).objective())
                .isEqualTo(8);
        assertThat(enumeration.solves()).isEqualTo(3 * JOBS + 1);
    }

    @Test
    void aStoppedEnumerationProvesNothing() {
        describe(new int[][] {{9, 2, 5}}, new int[] {5, 5, 5}, new int[] {1, 2, 3});
        var deadline = Deadline.none();
        deadline.stop();

        Solution solution = new DueTimeEnumeration(model, jobs, SOLVER).solve(new Budget(1), deadline);

        assertThat(solution.status()).isEqualTo(Solution.Status.UNKNOWN);
        assertThat(solution.wholeBound()).isEmpty();
    }

    private void describe(int[][] schedules, int[] due, int[] earlier) {
        List<Variable> chosen = IntStream.range(0, schedules.length)
                .mapToObj(unused -> model.binary("schedule"))
                .toList();
        model.equal(Expression.sum(chosen), 1);
        for (int job = 0; job < JOBS; job++) {
            var time = new Expression();
            for (int schedule = 0; schedule < schedules.length; schedule++) {
                time.add(schedules[schedule][job], chosen.get(schedule));
            }
            jobs.add(new DueTime(time, due[job], earlier[job]));
        }
    }

    private double counterpart(Budget budget) {
        var terms = new UncertainTerms();
        for (DueTime job : jobs) {
            terms.add(lateness(job.time(), job.due()), lateness(job.time(), job.due() - job.earlier()));
        }
        model.minimize(model.worstCase(terms, budget));
        return SOLVER.solve(model, Deadline.none()).objective();
    }

    private Expression lateness(Expression time, double due) {
        Variable lateness = model.integer("lateness", 0, 100);
        model.atMost(time.copy().add(-1, lateness), due);
        return Expression.of(lateness);
    }

    /** Tries every way to spend the budget, in halves, on the jobs from this one on. */
    private double worstLateness(int[] times, int job, double budget) {
        if (job == JOBS) {
            return 0;
        }
        double planned = Math.max(0, times[job] - jobs.get(job).due());
        double shifted =
                Math.max(0, times[job] - jobs.get(job).due() + jobs.get(job).earlier());
        double worst = 0;
        for (double share = 0; share <= Math.min(1, budget); share += 0.5) {
            worst = Math.max(
                    worst, planned + share * (shifted - planned) + worstLateness(times, job + 1, budget - share));
        }
        return worst;
    }
}
