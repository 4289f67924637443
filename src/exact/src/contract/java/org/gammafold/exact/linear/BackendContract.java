package org.gammafold.exact.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.gammafold.core.Deadline;
import org.gammafold.core.set.Budget;
import org.gammafold.exact.ExactOptions;
import org.gammafold.exact.linear.Solution.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every back end must do. Each back end's module runs it. */
@Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
public abstract class BackendContract {

    private static final double INFINITY = Double.POSITIVE_INFINITY;

    protected abstract String backend();

    private Solution solve(LinearModel model, Deadline deadline) {
        return LinearSolver.of(new ExactOptions(backend(), 2, -7)).solve(model, deadline);
    }

    private Solution solve(LinearModel model) {
        return solve(model, Deadline.none());
    }

    @Test
    void solvesALinearProgramWithItsDuals() {
        var model = new LinearModel();
        Variable x = model.continuous("x", 0, INFINITY);
        Variable y = model.continuous("y", -INFINITY, INFINITY);
        Row total = model.equal(Expression.of(x).add(y), 4);
        Row most = model.atMost(Expression.of(2, x), 3);
        Row slack = model.atLeast(Expression.of(y), -10);
        model.minimize(Expression.of(x).add(3, y).add(10));

        Solution solution = solve(model);

        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(solution.objective()).isCloseTo(19, within(1e-6));
        assertThat(solution.value(x)).isCloseTo(1.5, within(1e-6));
        assertThat(solution.dual(total)).isCloseTo(3, within(1e-6));
        assertThat(solution.dual(most)).isCloseTo(-1, within(1e-6));
        assertThat(solution.dual(slack)).isCloseTo(0, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"true, 13", "false, 12.5"})
    void keepsIntegersWholeAndContinuousVariablesNot(boolean whole, double optimum) {
        var model = new LinearModel();
        Variable x = model.integer("x", -5, 5);
        Variable y = whole ? model.integer("y", 0, 9) : model.continuous("y", 0, 9);
        model.atLeast(Expression.of(2, x), -3);
        model.atLeast(Expression.of(2, y).add(x), 6);
        model.minimize(Expression.of(x).add(y).add(10));

        Solution solution = solve(model);

        assertThat(solution.objective()).isCloseTo(optimum, within(1e-6));
        assertThat(solution.wholeBound()).hasValue(13);
        assertThat(solution.value(model.objective())).isCloseTo(optimum, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"0, -12", "1, -9", "1.5, -8", "2, -7", "9, -7"})
    void protectsALimit(double gamma, double optimum) {
        var model = new LinearModel();
        var load = new UncertainTerms();
        var value = new Expression();
        int[][] items = {{5, 3, 7}, {4, 3, 6}, {3, 3, 5}};
        for (int[] item : items) {
            Variable taken = model.binary("item");
            value.add(-item[0], taken);
            load.add(taken, item[1], item[2]);
        }
        model.atMost(model.worstCase(load, new Budget(gamma)), 11);
        model.minimize(value);

        assertThat(solve(model).objective()).isCloseTo(optimum, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"integer", "mixed", "continuous"})
    void tellsInfeasibleFromUnbounded(String kind) {
        var model = new LinearModel();
        Variable x = kind.equals("continuous") ? model.continuous("x", 0, 5) : model.integer("x", 0, 5);
        Variable y = kind.equals("integer") ? model.integer("y", 0, INFINITY) : model.continuous("y", 0, INFINITY);
        model.atLeast(Expression.of(y).add(-1, x), 0);
        model.minimize(Expression.of(-1, y));
        assertThat(solve(model).status()).isEqualTo(Status.UNBOUNDED);

        model.atLeast(Expression.of(x), 6);
        assertThat(solve(model).status()).isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void solvesModelsWithoutVariables() {
        var model = new LinearModel();
        model.minimize(Expression.of(4));
        assertThat(solve(model).objective()).isEqualTo(4);

        model.atLeast(new Expression(), 1);
        assertThat(solve(model).status()).isEqualTo(Status.INFEASIBLE);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aWrongHintDoesNotChangeTheOptimum(boolean whole) {
        var model = new LinearModel();
        Variable x = model.integer("x", 0, 9);
        model.atLeast(Expression.of(x), whole ? 3 : 2.5);
        model.minimize(Expression.of(x));
        model.hint(x, 1);

        assertThat(solve(model).value(x)).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void startsFromTheHintsAndEndsAtTheTimeLimit(boolean whole) {
        LinearModel model = marketSplit(whole, true);

        Solution solution = solve(model, Deadline.after(Duration.ofSeconds(2)));

        assertThat(solution.status()).isEqualTo(Status.FEASIBLE);
        assertThat(solution.objective())
                .as("the hinted split, which no search finds")
                .isLessThan(1.5);
        assertThat(solution.bound()).isLessThan(solution.objective());
    }

    @ParameterizedTest
    @CsvSource({"true, true", "true, false", "false, true", "false, false"})
    void endsOnRequestAndLeavesNoThread(boolean whole, boolean byInterrupt) {
        var deadline = Deadline.none();
        Runnable request = byInterrupt ? Thread.currentThread()::interrupt : deadline::stop;
        LinearModel model = marketSplit(whole, false);
        LinearSolver solver = LinearSolver.of(new ExactOptions(backend(), 2, 0));
        CompletableFuture.delayedExecutor(200, TimeUnit.MILLISECONDS).execute(request);

        Solution solution = solver.solve(model, deadline);

        assertThat(Thread.interrupted()).isEqualTo(byInterrupt);
        assertThat(solution.status()).isIn(Status.FEASIBLE, Status.UNKNOWN);
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().startsWith("gammafold-exact"));
    }

    /** Cornuéjols and Dawande's problem, far beyond any solver at this size. One split misses its targets by 1. */
    public static LinearModel marketSplit(boolean whole, boolean hinted) {
        var random = new Random(1);
        var model = new LinearModel();
        List<Variable> chosen = new ArrayList<>();
        boolean[] split = new boolean[80];
        for (int item = 0; item < split.length; item++) {
            chosen.add(model.binary("item"));
            split[item] = random.nextBoolean();
            if (hinted) {
                model.hint(chosen.get(item), split[item] ? 1 : 0);
            }
        }
        var missed = new Expression();
        for (int row = 0; row < 12; row++) {
            var sum = new Expression();
            int target = row == 0 ? 1 : 0;
            for (int item = 0; item < split.length; item++) {
                int share = random.nextInt(100);
                sum.add(share, chosen.get(item));
                target += split[item] ? share : 0;
            }
            Variable under = whole ? model.integer("under", 0, 8000) : model.continuous("under", 0, 8000);
            model.equal(sum.add(under), target);
            missed.add(under);
            if (hinted) {
                model.hint(under, row == 0 ? 1 : 0);
            }
        }
        model.minimize(missed);
        return model;
    }
}
